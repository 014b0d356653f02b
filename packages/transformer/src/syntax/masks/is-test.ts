// `m is .some(x)` becomes `m instanceof( _.some(x))`.
import { spanOf } from '../../text/span.js'
import { parseErrorsOf } from '../../typescript-internals.js'
import { occurrences, type Tree } from '../tree.js'
import { patternExtent } from './pattern-extent.js'
import type { Guess, Spelling } from './spelling.js'
import type { Tokens } from './tokens.js'

export const isTest: Spelling = {
  when: 'onErrors',
  guess(tokens, { broken }) {
    const isSuspect = suspects(broken!)
    return [...occurrences(tokens.text, 'is')]
      .filter((at) => followsOperand(tokens.text, at) && isSuspect(at))
      .flatMap((at) => guessAt(tokens, at) ?? [])
  },
  judge(ts, [, ...path], { singles }) {
    const [node] = path
    if (!node || !ts.isBinaryExpression(node) || node.left.pos === node.left.end) return 'fails'
    if (!ts.isParenthesizedExpression(node.right)) return 'fails'
    singles.push(path)
    return 'holds'
  },
}

/** Whether something that may end an operand stands before this offset, on its line. */
export function followsOperand(text: string, offset: number): boolean {
  let at = offset - 1
  while (text[at] === ' ' || text[at] === '\t') at--
  return /[^\s.,;:({[=&|?<*%^~@#]/.test(text.charAt(at))
}

/**
 * As a name, in a type predicate or in a comment, `is` gives no syntax error. So a test is where an
 * error is, or where the parser, once lost, has taken code for text or for a signature.
 */
function suspects(tree: Tree): (offset: number) => boolean {
  const { ts, file } = tree
  const errors = parseErrorsOf(file)
  const starts = new Set(errors.map(({ start }) => start))
  const ends = new Set(errors.map(({ start, length }) => start + length))
  return (offset) => {
    const at = tree.masks?.toGenerated(offset)[0] ?? offset
    const path = tree.pathAt(at)
    const [node, owner] = [path[0]!, path[1]]
    if (starts.has(at) || (ends.has(node.pos) && node.getStart(file) === at)) return true
    const isText =
      ts.isJsxText(node) || ts.isTemplateLiteralToken(node) || ts.isRegularExpressionLiteral(node)
    const from = isText ? 0 : ts.isTypePredicateNode(node) ? owner!.pos : at
    return errors.some(({ start }) => from <= start && start < at)
  }
}

function guessAt(tokens: Tokens, offset: number): Guess | undefined {
  const { EqualsGreaterThanToken, OpenBraceToken } = tokens.ts.SyntaxKind
  const keyword = spanOf(offset, offset + 'is'.length)
  const { end, maskDots } = patternExtent(tokens, keyword.end)
  const next = tokens.after(end)
  // Those follow a type predicate.
  if (next.kind === EqualsGreaterThanToken || (next.kind === OpenBraceToken && !next.onNewLine))
    return undefined
  return {
    spelling: isTest,
    offset,
    mask(edits) {
      edits.replace(keyword, 'instanceof(')
      maskDots(edits)
      edits.insert(end, ')')
    },
  }
}
