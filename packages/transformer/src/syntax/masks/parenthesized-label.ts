// `case (p):` loses its parentheses, or TypeScript may take `(p): return {` for an arrow function.
import type { Edits } from '../../text/edits.js'
import type { Sites } from './sites.js'
import type { Guess, Learnt, Spelling } from './spelling.js'
import type { Tokens } from './tokens.js'

export const parenthesizedLabel: Spelling = {
  guess,
  judge: (ts, [node]) => (ts.isCaseClause(node!) ? 'holds' : 'fails'),
}

function guess(tokens: Tokens, { cases }: Sites, { broken }: Learnt): Guess[] {
  const { OpenParenToken, ColonToken } = tokens.ts.SyntaxKind
  return cases.flatMap(({ offset, owner }): Guess[] => {
    // A text that is standard, and parses, must get no mask.
    if (owner === 'other' || (owner === 'statement' && !broken)) return []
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
