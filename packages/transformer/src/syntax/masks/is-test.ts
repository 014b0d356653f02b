// `m is .some(x)` becomes `m instanceof( _.some(x))`. Where it may be a type predicate, it first becomes
// `m |  some`, which is both a type and an expression.
import { spanOf } from '../../text/span.js'
import { parseErrorsOf } from '../../typescript-internals.js'
import type { Tree } from '../tree.js'
import { patternExtent } from './pattern-extent.js'
import type { Guess, Spelling } from './spelling.js'
import type { Tokens } from './tokens.js'

export const isTest: Spelling = {
  guess(tokens, { tests }, { broken, retried }) {
    const isSuspect = broken ? suspects(broken) : () => false
    return tests
      .filter(
        ({ offset, role }) =>
          role !== 'other' || (followsOperand(tokens.text, offset) && isSuspect(offset)),
      )
      .flatMap(
        ({ offset, role }) =>
          guessAt(tokens, offset, role === 'doubtful' && !retried.has(offset)) ?? [],
      )
  },
  judge(ts, [own, ...path], { singles }, { isDoubtful }) {
    if (isDoubtful) return ts.isUnionTypeNode(own!) ? 'fails' : 'retry'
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

/** As a name, or in a type predicate, `is` gives no syntax error. So a test that the scan missed is where one is. */
function suspects(tree: Tree): (offset: number) => boolean {
  const { file } = tree
  const errors = parseErrorsOf(file)
  const starts = new Set(errors.map(({ start }) => start))
  const ends = new Set(errors.map(({ start, length }) => start + length))
  return (offset) => {
    const at = tree.masks?.toGenerated(offset)[0] ?? offset
    const [node] = tree.pathAt(at)
    return starts.has(at) || (ends.has(node!.pos) && node!.getStart(file) === at)
  }
}

function guessAt(tokens: Tokens, offset: number, mayBePredicate: boolean): Guess | undefined {
  const { EqualsGreaterThanToken, OpenBraceToken } = tokens.ts.SyntaxKind
  const keyword = spanOf(offset, offset + 'is'.length)
  const { end, maskParts } = patternExtent(tokens, keyword.end)
  const next = tokens.after(end)
  // Those follow a type predicate.
  if (next.kind === EqualsGreaterThanToken || (next.kind === OpenBraceToken && !next.onNewLine))
    return undefined
  // No type has a case with fields, or begins with a dot.
  if (
    mayBePredicate &&
    !/^\s*(\.|[\w$.]+\()/.test(tokens.text.slice(keyword.end, end).replace(/^\s*import\(/, ''))
  )
    return {
      spelling: isTest,
      offset,
      isDoubtful: true,
      mask: (edits) => (edits.replace(keyword, '| '), maskParts(edits)),
    }
  return {
    spelling: isTest,
    offset,
    mask(edits) {
      edits.replace(keyword, 'instanceof(')
      maskParts(edits)
      edits.insert(end, ')')
    },
  }
}
