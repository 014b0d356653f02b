// `import` of TypeScript files. Node runs these on a thread of their own.
import type { LoadHook, ResolveHook } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { isPath, isSource, sourceFor } from './sources.js'
import { formatOf, transpile } from './transpile.js'

const isSourceUrl = (url: string): boolean =>
  url.startsWith('file:') && isSource(new URL(url).pathname)

function sourceUrl(target: URL): string | undefined {
  const source = target.protocol === 'file:' ? sourceFor(fileURLToPath(target)) : undefined
  return source && pathToFileURL(source).href + target.search + target.hash
}

let entry: string | undefined

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context
  // As for the compiler, a source file that names `x.js` means `x.ts`, even beside an old `x.js`.
  const isFromSource = parentURL !== undefined && isSourceUrl(parentURL) && isPath(specifier)
  const source = isFromSource ? sourceUrl(new URL(specifier, parentURL)) : undefined
  try {
    const resolved = await next(source ?? specifier, context)
    if (parentURL === undefined) entry = resolved.url
    return resolved
  } catch (error) {
    // Node says which file it missed, also where `imports` or `exports` led to it.
    const missed = error instanceof Error && 'url' in error && sourceUrl(new URL(String(error.url)))
    if (!missed) throw error
    return next(missed, context)
  }
}

export const load: LoadHook = (url, context, next) => {
  if (!isSourceUrl(url)) return next(url, context)
  const fileName = fileURLToPath(url)
  const format = formatOf(fileName)
  // With no source Node leaves a file to `require`, but cannot tell the names that it exports.
  const source = format === 'commonjs' && url === entry ? undefined : transpile(fileName, format)
  return { format, source, shortCircuit: true }
}
