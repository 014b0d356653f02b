// A switch expression is wrapped in `function*_(){...}`. That is valid both as a statement and as an
// expression, so where the scan is in doubt, the tree tells which it is.
import type TypeScript from 'typescript'
import type { Edits } from '../../text/edits.js'
import { contains, type Span } from '../../text/span.js'
import { switchOfArm } from '../block-arms.js'
import { occurrences } from '../tree.js'
import type { Guess, Spelling } from './spelling.js'

export const switchExpression: Spelling = {
  guess({ text }, { switches }, { retried }) {
    const expressions = switches.filter(({ place }) => place !== 'statement')
    const awaiting = needingAsync(text, expressions)
    return expressions.map((site): Guess => {
      const { start, end, place } = site
      // At the start of a statement the wrapper reads as a declaration, and needs parentheses. In a
      // block, they must not continue the statement before it.
      const isInBlock = place === 'lastInArm' || retried.get(start) === 'inBlock'
      const isEnclosed =
        place === 'arm' ||
        isInBlock ||
        retried.has(start) ||
        /\bdefault\s*$/.test(text.slice(Math.max(0, start - 20), start))
      const [open, close] = isEnclosed ? [isInBlock ? ';(' : '(', ')'] : ['', '']
      const mask = (edits: Edits): void => {
        edits.insert(start, `${open}${awaiting.has(site) ? 'async ' : ''}function*_(){`)
        edits.replace({ start: end - 1, end }, `}}${close}`)
      }
      const isArm = place === 'arm' || place === 'lastInArm'
      return {
        spelling: switchExpression,
        offset: start,
        mask,
        isDoubtful: place === 'doubtful',
        isArm,
      }
    })
  },

  judge(ts, path, { wrappers }, guess) {
    const [node, , wrapper, parent] = path
    if (!ts.isSwitchStatement(node!) || !wrapper || !parent) return 'fails'
    const isArmAt = (index: number): boolean =>
      wrappers.has(switchOfArm(ts, path.slice(index))?.[2] ?? node)
    const isExpression = ts.isFunctionExpression(wrapper)
    // The parentheses would make an expression of any statement.
    if (guess.isArm && ts.isExpressionStatement(path[4] ?? node) && !isArmAt(4)) return 'fails'
    if (!isExpression && !isArmAt(2) && !isDefaultExport(ts, wrapper)) return 'fails'
    wrappers.add(wrapper)
    return isExpression ? 'holds' : ts.isBlock(parent) ? 'inBlock' : 'retry'
  },
}

/**
 * TypeScript parses an async function expression twice, so nested ones take exponential time. And it
 * reads `await` as an operator in any function, where a word follows on the same line.
 */
function needingAsync(text: string, extents: readonly Span[]): Set<Span | undefined> {
  const doubtful = [...occurrences(extents.length > 0 ? text : '', 'await')].filter(
    (at) => !/^await +(?!using\b)[\w$]/.test(text.slice(at, at + 20)),
  )
  return new Set(doubtful.map((at) => extents.findLast((each) => contains(each, at))))
}

const isDefaultExport = (ts: typeof TypeScript, node: TypeScript.Node): boolean =>
  ts.isFunctionDeclaration(node) &&
  !!node.modifiers?.some((modifier) => modifier.kind === ts.SyntaxKind.DefaultKeyword)
