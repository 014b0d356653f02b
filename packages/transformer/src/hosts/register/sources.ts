// Which TypeScript file a specifier means.
import fs from 'node:fs'

export const sourceExtensions = ['.ts', '.tsx', '.mts', '.cts']

export const isSource = (fileName: string): boolean =>
  sourceExtensions.some((extension) => fileName.endsWith(extension))

const sourcesOf: Record<string, string[]> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
}

const isFile = (fileName: string): boolean =>
  fs.existsSync(fileName) && fs.statSync(fileName).isFile()

/** The source that `target` would be compiled from: `x.ts` for `x.js`, for `x` and for `x/index`. */
export function sourceFor(target: string): string | undefined {
  const extension = /\.\w+$/.exec(target)?.[0] ?? ''
  const stem = target.slice(0, target.length - extension.length)
  const candidates =
    sourcesOf[extension]?.map((each) => stem + each) ??
    (isFile(target) ? [] : ['.ts', '.tsx', '/index.ts', '/index.tsx'].map((each) => target + each))
  return candidates.find(isFile)
}

export const isPath = (specifier: string): boolean => /^(\.\.?(\/|$)|\/)/.test(specifier)
