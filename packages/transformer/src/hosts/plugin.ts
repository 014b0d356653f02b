import type TypeScript from 'typescript'
import { type Options, readOptions } from '../options.js'
import { lowerProgram } from '../program/lower-program.js'

/**
 * The ts-patch program transformer.
 *
 * @example
 * "plugins": [{ "transform": "@casework/transformer", "transformProgram": true }]
 */
export function plugin(
  program: TypeScript.Program,
  host: TypeScript.CompilerHost | undefined,
  config: Options,
  extras: { ts: typeof TypeScript },
): TypeScript.Program {
  return lowerProgram(extras.ts, program, host, readOptions(config))
}
