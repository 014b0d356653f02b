import type TypeScript from 'typescript'
import { catalogue } from '../diagnostics/catalogue.js'
import { type Options, readOptions } from '../options.js'
import { lowerProgram, needsLowering } from '../program/lower-program.js'
import { warningPrinter } from '../program/warnings.js'
import { classicTransformer, type Factory } from './classic.js'

/** What ts-patch and ttypescript hand to an emit-time transformer. */
export interface Extras {
  readonly ts?: typeof TypeScript
  /** The part of TypeScript that is running: `tsc` for `tspc`. */
  readonly library?: string
  readonly diagnostics?: readonly TypeScript.Diagnostic[]
  addDiagnostic?(diagnostic: TypeScript.Diagnostic): unknown
  removeDiagnostic?(index: number): void
}

/** A transformer, which also serves as a whole set of custom transformers. */
export type Transformer = Factory & { before: Factory[] }

/**
 * An emit-time transformer, for builds that only transpile.
 *
 * @example
 * ts.transpileModule(text, { transformers: { before: [casework()] } })
 */
export function plugin(program?: TypeScript.Program, config?: Options, extras?: Extras): Transformer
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
): TypeScript.Program
export function plugin(
  ...args:
    | [TypeScript.Program?, Options?, Extras?]
    | [TypeScript.Program, TypeScript.CompilerHost | undefined, Options, { ts: typeof TypeScript }]
): Transformer | TypeScript.Program {
  if (args.length === 4) {
    const [program, host, config, { ts }] = args
    return lowerProgram(
      ts,
      program,
      host,
      readOptions(config),
      warningPrinter(ts, program.getCompilerOptions()),
    )
  }
  const [program, config, extras = {}] = args
  const options = readOptions(config)
  const factory =
    program && extras.ts && extras.library === 'tsc'
      ? refuse(extras.ts, program, options, extras)
      : classicTransformer({ ts: extras.ts, program, options })
  return Object.assign(factory, { before: [factory] })
}

/** `tspc` has already checked the user's text as it stands, which no emit can make good. */
function refuse(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  options: Options,
  extras: Extras,
): Factory {
  const { code, message } = catalogue.notProgramTransformer
  const { diagnostics = [] } = extras
  if (needsLowering(ts, program, options)) {
    // Its errors come from misreading that text, and would bury the one that helps.
    for (let index = diagnostics.length - 1; index >= 0; index--) {
      const file = diagnostics[index]!.file
      if (file && program.getSourceFile(file.fileName)) extras.removeDiagnostic?.(index)
    }
  }
  if (!diagnostics.some((each) => each.code === code)) {
    const nowhere = { file: undefined, start: undefined, length: undefined }
    const category = ts.DiagnosticCategory.Error
    extras.addDiagnostic?.({ ...nowhere, category, code, messageText: message() })
  }
  return () => (file) => file
}
