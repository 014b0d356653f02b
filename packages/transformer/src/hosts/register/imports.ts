// `import` of TypeScript files, for both kinds of hook.
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Format, Formats } from './format.js'
import { isPath, isSource, sourceFor } from './sources.js'
import { transpile } from './transpile.js'

export const isSourceUrl = (url: string): boolean =>
  url.startsWith('file:') && isSource(new URL(url).pathname)

function sourceUrl(target: URL): string | undefined {
  const source = target.protocol === 'file:' ? sourceFor(fileURLToPath(target)) : undefined
  return source && pathToFileURL(source).href + target.search + target.hash
}

/** As for the compiler, a source file that names `x.js` means `x.ts`, even beside an old `x.js`. */
export function meantBy(specifier: string, parentURL: string | undefined): string {
  const isFromSource = parentURL !== undefined && isSourceUrl(parentURL) && isPath(specifier)
  return (isFromSource && sourceUrl(new URL(specifier, parentURL))) || specifier
}

/**
 * Node says which file it missed, also where `imports` or `exports` led to it.
 *
 * @throws the error, if no source stands for that file
 */
export function missedSource(error: unknown): string {
  const missed = error instanceof Error && 'url' in error && sourceUrl(new URL(String(error.url)))
  if (!missed) throw error
  return missed
}

/**
 * CommonJS that a hook supplies gets a `require` with no `cache`, which cannot load an ES module. So
 * the real one runs the file, and Node only scans the code after that for the names that it exports.
 */
const throughRequire =
  "module.exports = require('node:module').createRequire(__filename)(__filename); return;"

export function loadSource(
  url: string,
  formats: Formats,
): { format: Format; source: string; shortCircuit: true } {
  const fileName = fileURLToPath(url)
  const format = formats.of(fileName)
  const code = transpile(fileName, format)
  const source = format === 'module' ? code : throughRequire + code.replace(/^#!.*/, '')
  return { format, source, shortCircuit: true }
}
