// A lexer that compares characters by hand. `lexer.ts` is the same with ranges.
const isDigit = (c: string): boolean => c >= '0' && c <= '9'
const isInName = (c: string): boolean =>
  (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c === '_'

/** Gives a digest of the kinds and the ends of the tokens. */
export function lex(text: string): number {
  let digest = 0
  for (let at = 0; at < text.length;) {
    const c = text.charAt(at++)
    let kind: number
    if (c === ' ' || c === '\n') continue
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c === '_') {
      while (isInName(text.charAt(at))) at++
      kind = 1
    } else if (c >= '0' && c <= '9') {
      while (isDigit(text.charAt(at))) at++
      kind = 2
    } else kind = 3
    digest = (Math.imul(digest, 31) + kind * at) | 0
  }
  return digest
}
