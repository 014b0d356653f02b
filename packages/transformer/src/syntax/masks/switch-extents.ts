import type TypeScript from 'typescript'
import { type Span, spanOf } from '../../text/span.js'
import { parseErrorsOf } from '../../typescript-internals.js'

/**
 * Where each `switch` at these offsets ends. Only a parser can tell, since an arm may hold JSX or
 * a regular expression. Each is parsed as a statement on its own, the last first, so that those
 * inside it are known already and can be blanked out.
 */
export function switchExtents(
  ts: typeof TypeScript,
  text: string,
  offsets: readonly number[],
  parse: (text: string) => TypeScript.SourceFile,
): Span[] {
  const extents: Span[] = []
  const excerpt = (start: number, end: number): string => {
    let result = ''
    for (let index = extents.length - 1; index >= 0 && extents[index]!.start < end; index--) {
      const inner = extents[index]!
      if (inner.start < start + result.length) continue
      // `{}` is both a statement and an expression.
      result +=
        text.slice(start + result.length, inner.start) + '{}'.padEnd(inner.end - inner.start)
    }
    return result + text.slice(start + result.length, end)
  }

  const prefix = 'async function*_(){'
  for (const start of offsets.toReversed()) {
    for (let size = 512; ; size *= 4) {
      const file = parse(prefix + excerpt(start, start + size))
      const [wrapper] = file.statements
      const statement = wrapper && ts.isFunctionDeclaration(wrapper) && wrapper.body?.statements[0]
      if (!statement || !ts.isSwitchStatement(statement)) break
      const { caseBlock } = statement
      const hasBraces =
        caseBlock.pos < caseBlock.clauses.pos && caseBlock.clauses.end < caseBlock.end
      const isSound = hasBraces && (parseErrorsOf(file)[0]?.start ?? Infinity) >= statement.end
      // A fault may come of the excerpt's end, unless the parser left the switch long before that.
      const nearsEnd = statement.end > file.endOfFileToken.pos / 2
      if (!isSound && nearsEnd && start + size < text.length) continue
      if (hasBraces) extents.push(spanOf(start, start + statement.end - prefix.length))
      break
    }
  }
  return extents.reverse()
}
