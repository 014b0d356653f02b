// `const some(x) = m else return` becomes `if(( some(x) )==( m )){}else return`.
import { slice, spanOf } from '../../text/span.js'
import { isStatementWord, patternExtent } from './pattern-extent.js'
import type { Guess, Spelling } from './spelling.js'
import type { Token, Tokens } from './tokens.js'

export const constElse: Spelling = {
  guess: (tokens, { constElses }) =>
    constElses.flatMap(({ offset, elseOffset }) => guessAt(tokens, offset, elseOffset) ?? []),
  judge(ts, path, { singles }) {
    const [node] = path
    if (!ts.isIfStatement(node!) || !node.elseStatement) return 'fails'
    const test = node.expression
    if (!ts.isBinaryExpression(test) || !ts.isParenthesizedExpression(test.left)) return 'fails'
    singles.push(path)
    return 'holds'
  },
}

function guessAt(tokens: Tokens, offset: number, elseOffset: number): Guess | undefined {
  const keyword = spanOf(offset, offset + 'const'.length)
  const { end, maskParts } = patternExtent(tokens, keyword.end)
  const equals = tokens.after(end)
  // In `const port!= value`, the scanner joins the two.
  if (!/^!?=$/.test(slice(tokens.text, equals)) || equals.end > elseOffset) return undefined
  return {
    spelling: constElse,
    offset,
    mask(edits) {
      edits.replace(keyword, 'if((')
      maskParts(edits)
      edits.replace(spanOf(equals.end - 1, equals.end), ')==(')
      edits.insert(elseOffset, ')){}')
    },
  }
}

/** The `else` that ends the expression at an offset, if one does. */
export function elseAfter(tokens: Tokens, offset: number): Token | undefined {
  let previous = ''
  for (const token of tokens.from(offset)) {
    if (token.depth > 0) continue
    const text = slice(tokens.text, token)
    const isName =
      previous === '.' ||
      previous === '?.' ||
      (previous === 'as' && text === 'const') ||
      text === 'try'
    if (text === ';' || (!isName && isStatementWord(text)))
      return text === 'else' ? token : undefined
    previous = text
  }
  return undefined
}
