// Each switch is wrapped in `async function*_(){...}`, which is valid both as a statement and as an
// expression, so that the tree tells which it is.
import type TypeScript from 'typescript'
import type { Edits } from '../../text/edits.js'
import { occurrences } from '../tree.js'
import { applyMasks, type Guess, type Spelling } from './spelling.js'
import { switchExtents } from './switch-extents.js'

export const switchExpression: Spelling = {
  when: 'eachRound',

  guess(tokens, { earlier, refuted, retried, parse }) {
    const { ts, text } = tokens
    const keywords = [...occurrences(text, 'switch')].filter(
      (at) =>
        !refuted.has(at) &&
        tokens.after(at + 'switch'.length).kind === ts.SyntaxKind.OpenParenToken,
    )
    if (keywords.length === 0) return []
    const { code, map, landed } = applyMasks(text, earlier, keywords)
    const offsets = keywords.flatMap((offset) => landed.get(offset) ?? [])
    return switchExtents(ts, code, offsets, parse).map((extent): Guess => {
      const { start, end } = map.toSourceSpan(extent)
      const [open, close] = retried.has(start) ? ['(', ')'] : ['', '']
      const mask = (edits: Edits): void => {
        edits.insert(start, `${open}async function*_(){`)
        edits.replace({ start: end - 1, end }, `}}${close}`)
      }
      return { spelling: switchExpression, offset: start, mask }
    })
  },

  judge(ts, [node, , wrapper, parent, , , , outerWrapper], { wrappers }) {
    if (!ts.isSwitchStatement(node!) || !wrapper || !parent) return 'fails'
    const isExpression = ts.isFunctionExpression(wrapper)
    // There the wrapper reads as a declaration, and needs parentheses.
    const isArm = ts.isCaseOrDefaultClause(parent) && wrappers.has(outerWrapper!)
    if (!isExpression && !isArm && !isDefaultExport(ts, wrapper)) return 'fails'
    wrappers.add(wrapper)
    return isExpression ? 'holds' : 'retry'
  },
}

const isDefaultExport = (ts: typeof TypeScript, node: TypeScript.Node): boolean =>
  ts.isFunctionDeclaration(node) &&
  !!node.modifiers?.some((modifier) => modifier.kind === ts.SyntaxKind.DefaultKeyword)
