// `case .some(x) if x > 0:` becomes `case _.some(x) && x > 0:`.
import type { Edits } from '../../text/edits.js'
import { slice } from '../../text/span.js'
import { maskEach } from './pattern-extent.js'
import { isRange } from './range.js'
import type { Guess, Spelling } from './spelling.js'
import type { Token, Tokens } from './tokens.js'

export const patternLabel: Spelling = {
  guess: (tokens, { cases }) =>
    cases.flatMap(({ offset, owner }) => (owner !== 'other' && guessAt(tokens, offset)) || []),
  judge: (ts, [node]) => (ts.isCaseClause(node!) ? 'holds' : 'fails'),
}

const outerPunctuation = ['.', '|', '-', '===', '!']
const innerPunctuation = [...outerPunctuation, ',', ':', '...']

function guessAt(tokens: Tokens, offset: number): Guess | undefined {
  const { SyntaxKind } = tokens.ts
  const operators = [
    SyntaxKind.AsKeyword,
    SyntaxKind.SatisfiesKeyword,
    SyntaxKind.InstanceOfKeyword,
  ]
  const parts: Token[] = []
  let guard: Token | undefined
  let depth = 0
  let lastEnd = 0
  let afterOperand = false
  let afterDot = false
  for (let token = tokens.after(offset + 'case'.length); ; token = tokens.after(token.end)) {
    const { kind } = token
    if (kind === SyntaxKind.EndOfFileToken) break
    if (kind === SyntaxKind.ColonToken && depth === 0 && parts.length === 0) return undefined
    if (afterOperand && depth === 0 && kind === SyntaxKind.IfKeyword) {
      // On a new line, after `case a`, this may also be a method of a variant, named `if`.
      guard = token
      break
    }
    if (kind <= SyntaxKind.LastLiteralToken || tokens.isWord(token)) {
      if (afterOperand && !operators.includes(kind)) {
        // `1..` and a name on the next line are a call of a method.
        if (tokens.isWord(token) && parts.at(-1)?.end === lastEnd) parts.pop()
        break
      }
      if (isRange(token)) parts.push(token)
      lastEnd = token.end
      if (kind === SyntaxKind.CaseKeyword && !afterDot && depth === 0) break
      afterOperand = !afterOperand
      afterDot = false
      continue
    }
    const text = slice(tokens.text, token)
    const closes = ')]}'.includes(text)
    afterDot = text === '.'
    if (afterDot && !afterOperand) parts.push(token)
    if ('([{'.includes(text)) depth++
    else if (closes) depth--
    else if (!(depth > 0 ? innerPunctuation : outerPunctuation).includes(text)) break
    if (depth < 0) break
    afterOperand = closes || (afterOperand && text === '!')
  }
  if (parts.length === 0 && !guard) return undefined

  const mask = (edits: Edits): void => {
    maskEach(edits, parts)
    if (guard) edits.replace(guard, '&&')
  }
  return { spelling: patternLabel, offset, mask }
}
