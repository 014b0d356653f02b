// To `tsc`, its builders and ts-jest, any diagnostic of a program is a failure, whatever its
// category. So a program gives its warnings to a listener instead.
import path from 'node:path'
import type TypeScript from 'typescript'
import { isWarning } from '../diagnostics/catalogue.js'

export type Warn = (warning: TypeScript.Diagnostic) => void

export const isOwnWarning = (
  ts: typeof TypeScript,
  { code, category }: TypeScript.Diagnostic,
): boolean => isWarning(code) && category === ts.DiagnosticCategory.Warning

/** A diagnostic as `tsc` prints it. */
export function formatDiagnostic(
  ts: typeof TypeScript,
  diagnostic: TypeScript.Diagnostic,
  isPretty: boolean,
): string {
  const host: TypeScript.FormatDiagnosticsHost = {
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (name) => (ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
    getNewLine: () => '\n',
  }
  return isPretty
    ? `${ts.formatDiagnosticsWithColorAndContext([diagnostic], host)}\n`
    : ts.formatDiagnostic(diagnostic, host)
}

/** As `tsc` decides it. */
export function printsPretty(pretty: unknown): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env
  return !!(pretty ?? (!NO_COLOR && (process.stdout.isTTY || FORCE_COLOR)))
}

/** Prints beside the errors of `tsc`. In any other process the standard output may be spoken for. */
export function warningPrinter(
  ts: typeof TypeScript,
  { pretty }: TypeScript.CompilerOptions,
): Warn {
  const isCompiler = /^tsp?c(\.js)?$/.test(path.basename(process.argv[1] ?? ''))
  return (warning) => {
    const text = formatDiagnostic(ts, warning, printsPretty(pretty))
    if (isCompiler) ts.sys.write(text)
    else process.stderr.write(text)
  }
}
