// Errors as text, for hosts that have no compiler to print them.
import { Lines } from '../text/lines.js'
import type { Diagnostic } from './located.js'

/** The line of an error, with the error underlined. */
function codeFrame({ line, column, length }: Diagnostic, text: string): string {
  const source = new Lines(text.replace(/^\uFEFF/, '')).textOf(line - 1)
  const indent = source.slice(0, column - 1).replace(/[^\t]/g, ' ')
  const underline = '~'.repeat(Math.max(1, Math.min(length, source.length - indent.length)))
  return `${line} ${source}\n${' '.repeat(String(line).length)} ${indent}${underline}`
}

/** The errors of one file, as `tsc --pretty` lays them out. */
export const formatDiagnostics = (diagnostics: readonly Diagnostic[], text: string): string =>
  diagnostics
    .map((each) => {
      const { fileName, line, column, code, message } = each
      return `${fileName}:${line}:${column} - error TS${code}: ${message}\n\n${codeFrame(each, text)}\n`
    })
    .join('\n')

/** Ends a host's run on errors in the user's text. */
export class SourceError extends Error {
  override name = 'SourceError'

  constructor(diagnostics: readonly Diagnostic[], text: string) {
    super(formatDiagnostics(diagnostics, text))
    // Where Casework noticed the mistake is of no use to the user.
    this.stack = `${this.name}: ${this.message}`
  }
}
