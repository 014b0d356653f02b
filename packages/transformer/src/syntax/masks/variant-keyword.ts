// `variant Shape {` becomes `class   Shape {`.
import { spanOf } from '../../text/span.js'
import type { Guess, Spelling } from './spelling.js'
import type { Tokens } from './tokens.js'

export const variantKeyword: Spelling = {
  guess: (tokens, { variants }) => variants.flatMap((at) => guessAt(tokens, at) ?? []),
  judge(ts, [node], found) {
    if (!ts.isClassLike(node!)) return 'fails'
    found.keywordVariants.add(node)
    return 'holds'
  },
}

function guessAt(tokens: Tokens, offset: number): Guess | undefined {
  const { SyntaxKind } = tokens.ts
  const keyword = spanOf(offset, offset + 'variant'.length)
  const name = tokens.after(keyword.end)
  if (name.onNewLine || tokens.text[offset - 1] === '@') return undefined
  const isOperator = /^(as|satisfies|in|instanceof|of|is|extends|implements)$/.test(
    tokens.text.slice(name.start, name.end),
  )
  const opensDeclaration = [
    SyntaxKind.OpenBraceToken,
    SyntaxKind.LessThanToken,
    SyntaxKind.ImplementsKeyword,
    SyntaxKind.ExtendsKeyword,
  ].includes(tokens.after(name.end).kind)
  const isUnnamedDefault =
    name.kind === SyntaxKind.OpenBraceToken &&
    tokens.text
      .slice(Math.max(0, offset - 20), offset)
      .trimEnd()
      .endsWith('export default')
  if (!isUnnamedDefault && !(tokens.isWord(name) && !isOperator && opensDeclaration))
    return undefined
  return { spelling: variantKeyword, offset, mask: (edits) => edits.replace(keyword, 'class  ') }
}
