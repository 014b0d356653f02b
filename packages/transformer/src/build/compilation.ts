// The steps of one build, in `tsc`'s order, for both engines.
import type TypeScript from 'typescript'
import { isOwnWarning } from '../program/warnings.js'
import { exitCodes } from './request.js'
import type { OptionValues } from './settings.js'

type Diagnostics = readonly TypeScript.Diagnostic[]

/** A program of either compiler, whose diagnostics are in terms of the user's text. */
export interface Compilation {
  readonly options: OptionValues
  readonly configErrors: Diagnostics
  syntactic(): Diagnostics
  /** Those of the options, and the others that belong to no source file. */
  global(): Diagnostics
  semantic(): Diagnostics
  /** Those that `semantic` came upon. */
  warnings(): Diagnostics
  declaration(): Diagnostics
  /** Writes the outputs, unless `noEmit` or `noEmitOnError` forbids it. */
  emit(errors: Diagnostics): { readonly emitSkipped: boolean; readonly diagnostics: Diagnostics }
}

export const couldNotWrite = 5033

export interface Outcome {
  readonly diagnostics: Diagnostics
  readonly exitCode: number
}

/** As in `tsc`, the errors of one step hide those of the next, which they would only muddle. */
export function compile(compilation: Compilation): Outcome {
  const { noEmit, noEmitOnError, declaration, composite } = compilation.options
  let found = compilation.syntactic()
  if (found.length === 0) found = compilation.global()
  if (found.length === 0) found = compilation.semantic()
  // Otherwise emitting reports these.
  if (found.length === 0 && (noEmit || noEmitOnError) && (declaration || composite))
    found = compilation.declaration()

  const errors = [...compilation.configErrors, ...found]
  const emitted = compilation.emit(errors)
  const diagnostics = [...errors, ...emitted.diagnostics, ...compilation.warnings()]
  if (errors.length + emitted.diagnostics.length === 0)
    return { diagnostics, exitCode: exitCodes.success }
  return {
    diagnostics,
    exitCode:
      emitted.emitSkipped && !noEmit ? exitCodes.outputsSkipped : exitCodes.outputsGenerated,
  }
}

export const noErrors: Outcome = { diagnostics: [], exitCode: exitCodes.success }

/** Without TypeScript's errors about types. Those that kept it from checking at all stay. */
export function withOnlyPatterns(
  ts: typeof TypeScript,
  { diagnostics, exitCode }: Outcome,
): Outcome {
  const kept = diagnostics.filter(
    ({ code, file }) => code < 2000 || code >= 880000 || !file || file.fileName.endsWith('.json'),
  )
  const fails = kept.some((each) => !isOwnWarning(ts, each))
  return { diagnostics: kept, exitCode: fails ? exitCode : exitCodes.success }
}

/** The outcome of a build that these errors keep from starting. */
export const notStarted = (diagnostics: Diagnostics): Outcome => ({
  diagnostics,
  exitCode: exitCodes.outputsSkipped,
})
