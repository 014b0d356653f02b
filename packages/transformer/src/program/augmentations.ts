// `declare module './api.js'` may add a member to a type that the module only re-exports. TypeScript's builder
// then does not check the users of that type again, and a switch that lost its last case would pass.
import { createHash } from 'node:crypto'
import type TypeScript from 'typescript'
import { moduleNamesOf, versionOfFile } from '../typescript-internals.js'

/** Changes whenever a file that augments a module does, or one that it imports. Empty where there is none. */
export function augmentationsKey(ts: typeof TypeScript, program: TypeScript.Program): string {
  const reached = new Set(
    program
      .getSourceFiles()
      .filter(
        (file) => versionOfFile(file) && moduleNamesOf(file).augmented.some(ts.isStringLiteral),
      ),
  )
  if (reached.size === 0) return ''
  const checker = program.getTypeChecker()
  const hash = createHash('sha1')
  for (const file of reached) {
    hash.update(`${versionOfFile(file)}\0`)
    for (const name of moduleNamesOf(file).imported)
      for (const each of checker.getSymbolAtLocation(name)?.declarations ?? [])
        reached.add(each.getSourceFile())
  }
  return `+${hash.digest('hex').slice(0, 12)}`
}
