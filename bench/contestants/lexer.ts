const isDigit = (c: string): boolean => c is '0'..='9'
const isInName = (c: string): boolean => c is 'a'..='z' | 'A'..='Z' | '0'..='9' | '_'

export function lex(text: string): number {
  let digest = 0
  for (let at = 0; at < text.length;) {
    let kind: number
    switch (text.charAt(at++)) {
      case ' ' | '\n':
        continue
      case 'a'..='z' | 'A'..='Z' | '_':
        while (isInName(text.charAt(at))) at++
        kind = 1
      case '0'..='9':
        while (isDigit(text.charAt(at))) at++
        kind = 2
      default:
        kind = 3
    }
    digest = (Math.imul(digest, 31) + kind * at) | 0
  }
  return digest
}
