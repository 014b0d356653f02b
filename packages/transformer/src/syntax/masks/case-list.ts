// A payload has the syntax of a tuple type, so `case a, b(x: number)` becomes
// `case:{ a, b:[x: number]};`.
import type { Edits } from '../../text/edits.js'
import type { Guess, Spelling } from './spelling.js'
import type { Token, Tokens } from './tokens.js'

export const caseList: Spelling = {
  guess: (tokens, { cases, variants: [first = Infinity] }) =>
    cases.flatMap(
      ({ offset, owner }) => (owner === 'other' && offset > first && guessAt(tokens, offset)) || [],
    ),
  judge(ts, [, member, owner], found) {
    if (!member || !owner || !found.keywordVariants.has(owner)) return 'fails'
    if (ts.isPropertyDeclaration(member) && member.type) found.caseLists.add(member.type)
    return 'holds'
  },
}

function guessAt(tokens: Tokens, offset: number): Guess | undefined {
  const { SyntaxKind } = tokens.ts
  const endsMember = (next: Token): boolean =>
    next.onNewLine ||
    next.start === next.end ||
    [SyntaxKind.SemicolonToken, SyntaxKind.CloseBraceToken].includes(next.kind)
  /** What follows a label, or the parameters of a method. */
  const goesOn = ({ kind }: Token): boolean =>
    [SyntaxKind.ColonToken, SyntaxKind.DotToken, SyntaxKind.OpenBraceToken].includes(kind)

  // After a trailing comma the next member may begin like a case, so the longest list that ends well counts.
  let list: { end: number; next: Token; parentheses: number } | undefined
  const parentheses: [Token, Token][] = []
  let name = tokens.after(offset + 'case'.length)
  while (tokens.isWord(name) || name.kind === SyntaxKind.StringLiteral) {
    let last = name
    let next = tokens.after(last.end)
    if (next.kind === SyntaxKind.OpenParenToken) {
      const close = tokens.closingParenthesis(next)
      if (!close) break
      parentheses.push([next, close])
      next = tokens.after((last = close).end)
    }
    const hasComma = next.kind === SyntaxKind.CommaToken
    if (hasComma) next = tokens.after((last = next).end)
    if (endsMember(next) && !goesOn(next))
      list = { end: last.end, next, parentheses: parentheses.length }
    if (!hasComma) break
    name = next
  }
  if (!list) return undefined

  const { end, next } = list
  parentheses.length = list.parentheses
  const mask = (edits: Edits): void => {
    edits.insert(offset + 'case'.length, ':{')
    for (const [open, close] of parentheses) {
      edits.replace(open, ':[')
      edits.replace(close, ']')
    }
    edits.insert(end, next.kind === SyntaxKind.SemicolonToken ? '}' : '};')
  }
  return { spelling: caseList, offset, mask }
}
