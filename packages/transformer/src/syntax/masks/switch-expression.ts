// Each switch is wrapped in `function*_(){...}`, which is valid both as a statement and as an
// expression, so that the tree tells which it is.
import type TypeScript from 'typescript'
import type { Edits } from '../../text/edits.js'
import { contains, type Span } from '../../text/span.js'
import { switchOfArm } from '../block-arms.js'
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
    const extents = switchExtents(ts, code, offsets, parse).map((each) => map.toSourceSpan(each))
    const awaiting = needingAsync(text, extents)
    return extents.map((extent): Guess => {
      const { start, end } = extent
      const parent = retried.get(start)?.[3]
      // In a block, the parenthesis must not continue the statement before it.
      const [open, close] = parent ? [ts.isBlock(parent) ? ';(' : '(', ')'] : ['', '']
      const mask = (edits: Edits): void => {
        edits.insert(start, `${open}${awaiting.has(extent) ? 'async ' : ''}function*_(){`)
        edits.replace({ start: end - 1, end }, `}}${close}`)
      }
      return { spelling: switchExpression, offset: start, mask }
    })
  },

  judge(ts, path, { wrappers }) {
    const [node, , wrapper, parent] = path
    if (!ts.isSwitchStatement(node!) || !wrapper || !parent) return 'fails'
    const isExpression = ts.isFunctionExpression(wrapper)
    // There the wrapper reads as a declaration, and needs parentheses.
    const isArm = wrappers.has(switchOfArm(ts, path.slice(2))?.[2] ?? node)
    if (!isExpression && !isArm && !isDefaultExport(ts, wrapper)) return 'fails'
    wrappers.add(wrapper)
    return isExpression ? 'holds' : 'retry'
  },
}

/**
 * TypeScript parses an async function expression twice, so nested ones take exponential time. And it
 * reads `await` as an operator in any function, where a word follows on the same line.
 */
function needingAsync(text: string, extents: readonly Span[]): Set<Span | undefined> {
  const doubtful = [...occurrences(text, 'await')].filter(
    (at) => !/^await +(?!using\b)[\w$]/.test(text.slice(at, at + 20)),
  )
  return new Set(doubtful.map((at) => extents.findLast((each) => contains(each, at))))
}

const isDefaultExport = (ts: typeof TypeScript, node: TypeScript.Node): boolean =>
  ts.isFunctionDeclaration(node) &&
  !!node.modifiers?.some((modifier) => modifier.kind === ts.SyntaxKind.DefaultKeyword)
