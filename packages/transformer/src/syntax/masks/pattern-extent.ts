// Where a pattern ends that no colon follows.
import type { Edits } from '../../text/edits.js'
import { slice } from '../../text/span.js'
import type { Tokens } from './tokens.js'

export interface PatternExtent {
  readonly end: number
  /** Puts a `_` before each leading dot. */
  readonly maskDots: (edits: Edits) => void
}

const afterAnOperand = ['.', '|', '===', '!', '(', '[', 'as', 'satisfies', 'instanceof']
const beforeAnOperand = ['.', '-', '(', '[', '{']

/** The pattern that starts after `offset`. It is empty, or lacks an operand, while it is being typed. */
export function patternExtent(tokens: Tokens, offset: number): PatternExtent {
  const { SyntaxKind } = tokens.ts
  const dots: number[] = []
  let [end, depthBefore, previous] = [offset, 0, '']
  for (const token of tokens.from(offset)) {
    const { kind, depth, afterOperand, onNewLine } = token
    const text = slice(tokens.text, token)
    if (text === ';') break
    const closes = depth === 0 && depthBefore > 0
    if (depth === 0 && !closes) {
      const goesOn = afterOperand
        ? afterAnOperand.includes(text) && (!onNewLine || text === '|')
        : beforeAnOperand.includes(text) ||
          (text === '|' && previous === 'satisfies') ||
          kind <= SyntaxKind.LastLiteralToken ||
          (tokens.isWord(token) && (previous === '.' ? !onNewLine : !isStatementWord(text)))
      if (!goesOn) break
    }
    if (text === '.' && !afterOperand) dots.push(token.start)
    end = token.end
    depthBefore = depth + Number('([{'.includes(text))
    previous = text
  }
  return { end, maskDots: (edits) => dots.forEach((at) => edits.insert(at, ' _')) }
}

/** Whether a word can only begin a statement or a label. */
export const isStatementWord = (word: string): boolean =>
  /^(const|let|var|if|else|for|while|do|return|throw|try|break|continue|export|case|default)$/.test(
    word,
  )
