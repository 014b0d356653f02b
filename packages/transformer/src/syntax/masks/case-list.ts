// A payload has the syntax of a tuple type, so `case a, b(x: number)` becomes
// `case:{ a, b:[x: number]};`.
import type { Edits } from '../../text/edits.js'
import type { Guess, Spelling } from './spelling.js'
import type { Token, Tokens } from './tokens.js'
import { variantKeyword } from './variant-keyword.js'

export const caseList: Spelling = {
  when: 'first',
  guess(tokens, { earlier }) {
    const first = earlier.find(({ spelling }) => spelling === variantKeyword)?.offset
    if (first === undefined) return []
    const taken = new Set(earlier.map(({ offset }) => offset))
    return tokens
      .caseKeywords()
      .filter((at) => at > first && !taken.has(at))
      .flatMap((at) => guessAt(tokens, at) ?? [])
  },
  judge(ts, [, member, owner], found) {
    if (!member || !owner || !found.keywordVariants.has(owner)) return 'fails'
    if (ts.isPropertyDeclaration(member) && member.type) found.caseLists.add(member.type)
    return 'holds'
  },
}

function guessAt(tokens: Tokens, offset: number): Guess | undefined {
  const { SyntaxKind } = tokens.ts
  const parentheses: [Token, Token][] = []
  let end = offset + 'case'.length
  let next: Token
  for (let name = tokens.after(end); ; name = tokens.after(next.end)) {
    if (!tokens.isWord(name) && name.kind !== SyntaxKind.StringLiteral) return undefined
    end = name.end
    next = tokens.after(end)
    if (next.kind === SyntaxKind.OpenParenToken) {
      const close = tokens.closingParenthesis(next)
      if (!close) return undefined
      parentheses.push([next, close])
      end = close.end
      next = tokens.after(end)
    }
    if (next.kind !== SyntaxKind.CommaToken) break
  }
  const isLabel = [SyntaxKind.ColonToken, SyntaxKind.DotToken].includes(next.kind)
  const endsMember = [SyntaxKind.SemicolonToken, SyntaxKind.CloseBraceToken].includes(next.kind)
  if (isLabel || !(next.onNewLine || endsMember || next.start === next.end)) return undefined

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
