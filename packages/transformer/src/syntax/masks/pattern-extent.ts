// Where a pattern ends that no colon follows.
import type { Edits } from '../../text/edits.js'
import { slice } from '../../text/span.js'
import { isRange, maskRange } from './range.js'
import type { Token, Tokens } from './tokens.js'

export interface PatternExtent {
  readonly end: number
  /** Masks its ranges and its leading dots. */
  readonly maskParts: (edits: Edits) => void
}

const afterAnOperand = ['.', '|', '===', '!', '(', '[', 'as', 'satisfies', 'instanceof']
const beforeAnOperand = ['.', '-', '(', '[', '{']

/** The pattern that starts after `offset`. It is empty, or lacks an operand, while it is being typed. */
export function patternExtent(tokens: Tokens, offset: number): PatternExtent {
  const { SyntaxKind } = tokens.ts
  const parts: Token[] = []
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
    if ((text === '.' || isRange(token)) && !afterOperand) parts.push(token)
    end = token.end
    depthBefore = depth + Number('([{'.includes(text))
    previous = text
  }
  return { end, maskParts: (edits) => maskEach(edits, parts) }
}

/** @param parts ranges, and leading dots, which get a `_` before them */
export function maskEach(edits: Edits, parts: readonly Token[]): void {
  for (const part of parts) {
    if (isRange(part)) maskRange(edits, part)
    else edits.insert(part.start, ' _')
  }
}

/** Whether a word can only begin a statement or a label. */
export const isStatementWord = (word: string): boolean =>
  /^(const|let|var|if|else|for|while|do|return|throw|try|break|continue|export|case|default)$/.test(
    word,
  )
