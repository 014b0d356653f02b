// `transform: { '\\.tsx?$': '@casework/transformer/jest' }`
import { createRequire } from 'node:module'
import type { TsJestTransformer, TsJestTransformerOptions } from 'ts-jest'
import { resolveFrom, versionOf } from '../../load-typescript.js'
import type { Options } from '../../options.js'
import { UncheckedTransformer } from './unchecked.js'

/** ts-jest does not run on TypeScript 7, unless it is given another compiler. */
const hasTsJest = (options?: TsJestTransformerOptions): boolean =>
  !!resolveFrom(__dirname, 'ts-jest') &&
  (!!options?.compiler || !(Number.parseInt(versionOf('typescript', process.cwd()) ?? '') >= 7))

/** Takes ts-jest's options, and Casework's beside them. */
function createTransformer(
  options?: TsJestTransformerOptions & Options,
): Pick<TsJestTransformer, 'process' | 'getCacheKey'> {
  if (!hasTsJest(options)) return new UncheckedTransformer(options)
  const checking: typeof import('./checking.js') = createRequire(__filename)('./checking.js')
  return new checking.CheckingTransformer(options)
}

// Written this way, Node also finds the name for `import`.
export = { createTransformer }
