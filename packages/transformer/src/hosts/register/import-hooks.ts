// For a Node with no `registerHooks`. It runs these on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module'
import { fileURLToPath } from 'node:url'
import { Formats, type Launch } from './format.js'
import { isSourceUrl, loadSource, meantBy, missedSource } from './imports.js'

let formats: Formats
let entry: string | undefined

export const initialize: InitializeHook<Launch> = (launch) => {
  formats = new Formats(launch)
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    const resolved = await next(meantBy(specifier, context.parentURL), context)
    if (context.parentURL === undefined) entry = resolved.url
    return resolved
  } catch (error) {
    return next(missedSource(error), context)
  }
}

export const load: LoadHook = (url, context, next) => {
  if (!isSourceUrl(url) || !formats.isOurs(fileURLToPath(url))) return next(url, context)
  // With no source, Node leaves the file to `require`, and makes it `require.main`.
  const isMain = url === entry && formats.of(fileURLToPath(url)) === 'commonjs'
  return isMain ? { format: 'commonjs', shortCircuit: true } : loadSource(url, formats)
}
