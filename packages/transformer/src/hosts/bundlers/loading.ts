// What the plugins for esbuild and for Bun share: both let one plugin load each file.
import fs from 'node:fs'

export type Loader = 'ts' | 'tsx'

export const loaderFor = (fileName: string): Loader => (fileName.endsWith('.tsx') ? 'tsx' : 'ts')

/** Undefined where another plugin has made the path up. */
export function readIfThere(fileName: string): string | undefined {
  try {
    return fs.readFileSync(fileName, 'utf8')
  } catch {
    return undefined
  }
}
