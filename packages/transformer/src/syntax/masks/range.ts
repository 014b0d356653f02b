// A range is read as one token, since the scanner takes `1..=9` for `1.`, `.`, `=` and `9`. It is masked as
// `_[1][9]`, with a `_` for an end that is left out.
import type { Edits } from '../../text/edits.js'
import { slice, type Span, spanOf } from '../../text/span.js'
import type { Token, Tokens } from './tokens.js'

export interface RangeToken extends Token {
  readonly operator: Span
}

export const isRange = (token: Token): token is RangeToken => 'operator' in token

const operators = /\.\.[.=<]?/y
/** After `500..`, any other word on the line is the name of a method, as in `500..toFixed()`. */
const wordsAfterPattern = /^(?:if|as|satisfies|instanceof)$/

/** Whether two dots that are no spread stand at this offset, or one before it. */
export const isInRangeOperator = (text: string, offset: number): boolean =>
  text[offset + 1] === '.' || text[offset - 1] === '.'

/** The range that begins with this token, in any spelling that may have been meant as one. */
export function rangeFrom(tokens: Tokens, first: Token): RangeToken | undefined {
  const { text, ts } = tokens
  const lowEnd = endOfLiteral(tokens, first)
  // The scanner gives the first dot of `1..` to the number.
  const isGlued = lowEnd !== undefined && text.startsWith('..', lowEnd - 1)
  const start =
    lowEnd === undefined ? first.start : isGlued ? lowEnd - 1 : tokens.plain(lowEnd).start
  operators.lastIndex = start
  const [written] = operators.exec(text) ?? []
  if (!written) return undefined

  const operator = spanOf(start, start + written.length)
  const next = tokens.plain(operator.end)
  const needsEnd = /[=<]/.test(written)
  const highEnd = needsEnd || !next.onNewLine ? endOfLiteral(tokens, next) : undefined
  if (highEnd === undefined) {
    const isMethod =
      tokens.isWord(next) &&
      !next.onNewLine &&
      (next.start === operator.end || !wordsAfterPattern.test(slice(text, next)))
    if (needsEnd || isMethod || lowEnd === undefined) return undefined
  } else if (written === '...' && lowEnd === undefined && /['"`]/.test(text[next.start]!)) {
    return undefined
  }
  return { ...first, kind: ts.SyntaxKind.NumericLiteral, end: highEnd ?? operator.end, operator }
}

function endOfLiteral(tokens: Tokens, first: Token): number | undefined {
  const { SyntaxKind } = tokens.ts
  const token = first.kind === SyntaxKind.MinusToken ? tokens.plain(first.end) : first
  const isLiteral =
    (token.kind >= SyntaxKind.FirstLiteralToken && token.kind <= SyntaxKind.LastLiteralToken) ||
    slice(tokens.text, token) === 'Infinity'
  return isLiteral ? token.end : undefined
}

export function maskRange(edits: Edits, { start, end, operator }: RangeToken): void {
  edits.insert(start, start < operator.start ? ' _[' : ' _[_')
  edits.replace(operator, '][')
  edits.insert(end, operator.end < end ? ']' : '_]')
}
