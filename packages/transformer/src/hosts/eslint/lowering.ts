// The one lowering of each file that both the linter and the checker behind its typed rules see.
import { createRequire } from 'node:module'
import path from 'node:path'
import type TypeScript from 'typescript'
import { lazy } from '../../lazy.js'
import { resolveFrom } from '../../load-typescript.js'
import { type LoweredFile, lowerFile } from '../../lower/lower-file.js'
import { pluginOptions } from '../../options.js'
import { isLowerable } from '../../syntax/parse.js'
import { mayNeedLowering } from '../../syntax/quick-test.js'
import { isCheckOn } from '../../tsconfig.js'
import { Projects } from '../nearest-project.js'

const projects = new Projects()
const known = new Map<string, { text: string; lowered: LoweredFile | undefined }>()

/** Lowers any text as if it were this file's. */
export function lowerAs(text: string, fileName: string): LoweredFile | undefined {
  if (!isLowerable(fileName) || !mayNeedLowering(text)) return undefined
  const { ts, compilerOptions } = projects.of(fileName)
  const hints = { noImplicitAny: isCheckOn(ts, compilerOptions, 'noImplicitAny'), isLinted: true }
  return lowerFile(ts, text, fileName, pluginOptions(compilerOptions.plugins), hints)
}

export function lowerForLint(text: string, fileName: string): LoweredFile | undefined {
  const key = path.resolve(fileName)
  const earlier = known.get(key)
  const entry = earlier?.text === text ? earlier : { text, lowered: lowerAs(text, fileName) }
  known.set(key, entry)
  return entry.lowered
}

/**
 * Has typescript-eslint's programs read the files that are not being linted lowered too. It takes no
 * host, so this replaces `readFile` on the `sys` of its TypeScript, in this process alone.
 */
export const readLowered = lazy(() => {
  const tools = ['typescript-eslint', '@typescript-eslint/parser']
  const tool = tools.map((name) => resolveFrom(process.cwd(), name)).find(Boolean)
  const { sys }: Partial<typeof TypeScript> = tool ? createRequire(tool)('typescript') : {}
  if (!sys) return
  const { readFile } = sys
  sys.readFile = (fileName, encoding) => {
    const text = readFile(fileName, encoding)
    return text && (lowerForLint(text, fileName)?.code ?? text)
  }
})
