import type TypeScript from 'typescript'
import { SourceError } from '../diagnostics/code-frame.js'
import type { Diagnostic } from '../diagnostics/located.js'
import { Lines } from '../text/lines.js'

/**
 * For a file with nothing to lower, where nobody else would report what TypeScript found in it.
 *
 * @throws SourceError when there are `errors`
 */
export function refuseSyntaxErrors(
  ts: typeof TypeScript,
  errors: readonly TypeScript.Diagnostic[],
  fileName: string,
  text: string,
): void {
  if (errors.length === 0) return
  const lines = new Lines(text)
  const located = errors.map(({ code, messageText, start = 0, length = 0 }): Diagnostic => {
    const { line, column } = lines.locate(start)
    const message = ts.flattenDiagnosticMessageText(messageText, '\n')
    return { fileName, code, message, start, length, line: line + 1, column: column + 1 }
  })
  throw new SourceError(located, text)
}
