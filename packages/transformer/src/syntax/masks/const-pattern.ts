// `const some(x) = m`, with no `else`, becomes `const{[( some(x) )]:{}}= m`, which declares nothing.
import type TypeScript from 'typescript'
import { slice, spanOf } from '../../text/span.js'
import { patternExtent } from './pattern-extent.js'
import type { Guess, Spelling } from './spelling.js'
import type { Tokens } from './tokens.js'

export const constPattern: Spelling = {
  guess: (tokens, { constants, constElses }) =>
    constants.flatMap((offset) =>
      constElses.some((each) => each.offset === offset) ? [] : (guessAt(tokens, offset) ?? []),
    ),
  judge(ts, path, { singles }) {
    const [list, statement] = path
    if (
      !ts.isVariableDeclarationList(list!) ||
      !ts.isVariableStatement(statement!) ||
      statement.modifiers
    )
      return 'fails'
    if (!list.declarations[0]?.initializer) return 'fails'
    singles.push(path.slice(1))
    return 'holds'
  },
}

/** The pattern, in its parentheses, and the subject of such a statement. */
export function constPatternParts({
  declarationList,
}: TypeScript.VariableStatement): [TypeScript.Expression, TypeScript.Expression] {
  const { name, initializer } = declarationList.declarations[0]!
  const key = (name as TypeScript.ObjectBindingPattern).elements[0]!
    .propertyName as TypeScript.ComputedPropertyName
  return [key.expression, initializer!]
}

function guessAt(tokens: Tokens, offset: number): Guess | undefined {
  const keyword = spanOf(offset, offset + 'const'.length)
  const { end, maskParts } = patternExtent(tokens, keyword.end)
  if (slice(tokens.text, tokens.after(end)) !== '=' || !hasTest(tokens, keyword.end, end))
    return undefined
  return {
    spelling: constPattern,
    offset,
    mask(edits) {
      edits.insert(keyword.end, '{[(')
      maskParts(edits)
      edits.insert(end, ')]:{}}')
    },
  }
}

/** Whether some token could not stand where it does in a standard name or destructuring. */
function hasTest(tokens: Tokens, start: number, end: number): boolean {
  const { SyntaxKind } = tokens.ts
  const open: string[] = []
  let [previous, isTest] = ['', false]
  for (const token of tokens.from(start)) {
    if (token.start >= end) break
    const text = slice(tokens.text, token)
    const isKey = open.at(-1) === '{' && (previous === '{' || previous === ',')
    // Any expression may follow in a default or a computed key, and no pattern has either.
    if (text === '=' || (isKey && text === '[')) return false
    if (text === '[' || text === '{') open.push(text)
    else if (text === ']' || text === '}') open.pop()
    else if (tokens.isWord(token))
      isTest ||=
        (!isKey && /^(true|false|null)$/.test(text)) ||
        (token.afterOperand && /^(as|satisfies|instanceof)$/.test(text))
    else if (token.kind <= SyntaxKind.LastLiteralToken) isTest ||= !isKey
    // TypeScript parses `const name!` itself.
    else isTest ||= !/^(,|:|\.\.\.)$/.test(text) && (text !== '!' || open.length > 0)
    previous = text
  }
  return isTest
}
