// Errors as people and tools outside a compiler read them.
import type { LoweredFile } from '../lower/lower-file.js'
import { Lines } from '../text/lines.js'
import type { Problem } from './catalogue.js'
import { reconcile } from './reconcile.js'

/** An error in the user's text. */
export interface Diagnostic {
  readonly fileName: string
  /** Casework's codes are listed in the docs; the others are TypeScript's syntax errors. */
  readonly code: number
  readonly message: string
  /** A UTF-16 offset. */
  readonly start: number
  readonly length: number
  /** Counted from one. */
  readonly line: number
  /** Counted from one. */
  readonly column: number
}

/** The errors that need no types. Half-typed source has syntax errors, and all else is noise. */
export function loweringDiagnostics(lowered: LoweredFile, fileName: string): Diagnostic[] {
  const { text, parsed } = lowered
  const problems: readonly Problem[] =
    parsed.syntaxErrors.length > 0
      ? parsed.syntaxErrors
      : reconcile(text, lowered, [], (none: never) => none, parsed.problems).problems
  return locate(problems, text, fileName)
}

export function locate(problems: readonly Problem[], text: string, fileName: string): Diagnostic[] {
  if (problems.length === 0) return []
  const lines = new Lines(text)
  return problems
    .toSorted((left, right) => left.span.start - right.span.start)
    .map(({ code, message, span: { start, end } }) => {
      const { line, column } = lines.locate(start)
      return {
        fileName,
        code,
        message,
        start,
        length: end - start,
        line: line + 1,
        column: column + 1,
      }
    })
}
