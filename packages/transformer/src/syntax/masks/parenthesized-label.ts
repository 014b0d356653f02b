// `case (p):` loses its parentheses, or TypeScript may take `(p): return {` for an arrow function.
import type { Edits } from '../../text/edits.js'
import { occurrences } from '../tree.js'
import type { Guess, Spelling } from './spelling.js'
import type { Tokens } from './tokens.js'

export const parenthesizedLabel: Spelling = {
  when: 'onErrors',
  guess,
  judge: (ts, [node]) => (ts.isCaseClause(node!) ? 'holds' : 'fails'),
}

function guess(tokens: Tokens): Guess[] {
  const { OpenParenToken, ColonToken } = tokens.ts.SyntaxKind
  return [...occurrences(tokens.text, 'case')].flatMap((offset): Guess[] => {
    const open = tokens.after(offset + 'case'.length)
    const isSingle = open.kind === OpenParenToken && tokens.after(open.end).kind !== OpenParenToken
    const close = isSingle && tokens.closingParenthesis(open)
    if (!close || tokens.after(close.end).kind !== ColonToken) return []
    const mask = (edits: Edits): void => {
      edits.replace(open, ' ')
      edits.replace(close, ' ')
    }
    return [{ spelling: parenthesizedLabel, offset, mask }]
  })
}
