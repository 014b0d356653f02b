// Parses a file whose few non-standard spellings are masked as standard ones. Masks are guessed,
// the result is parsed, and guesses that the tree refutes are withdrawn, until all that stay hold.
import type TypeScript from 'typescript'
import { parseErrorsOf } from '../../typescript-internals.js'
import { type Path, Tree } from '../tree.js'
import { caseList } from './case-list.js'
import { constElse } from './const-else.js'
import { isTest } from './is-test.js'
import { parenthesizedLabel } from './parenthesized-label.js'
import { patternLabel } from './pattern-label.js'
import { applyMasks, type Guess, type MaskedNodes, type Spelling } from './spelling.js'
import { switchExpression } from './switch-expression.js'
import { Tokens } from './tokens.js'
import { variantKeyword } from './variant-keyword.js'

/** Each is guessed, and judged, after those before it. */
const spellings: readonly Spelling[] = [
  variantKeyword,
  patternLabel,
  caseList,
  parenthesizedLabel,
  isTest,
  constElse,
  switchExpression,
]

export interface MaskedTree extends MaskedNodes {
  readonly tree: Tree
  readonly hasMasks: boolean
}

interface Attempt extends MaskedTree {
  /** The offsets of refuted guesses that are in a comment or a literal, and of the other refuted ones. */
  readonly inText: number[]
  readonly misplaced: number[]
  readonly toRetry: [number, Path][]
}

/** Valid source settles in three or four rounds. Broken source need not, and has its errors anyway. */
const maximumRounds = 12

const noNodes = (): MaskedNodes => ({
  keywordVariants: new Set(),
  caseLists: new Set(),
  wrappers: new Set(),
  singles: [],
})

export function parseMasked(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
  parsed?: TypeScript.SourceFile,
): MaskedTree {
  // Each spelling that needs a mask is a syntax error without it.
  if (parsed && parseErrorsOf(parsed).length === 0)
    return { tree: new Tree(ts, text, parsed), hasMasks: false, ...noNodes() }

  const parse = (source: string): TypeScript.SourceFile =>
    ts.createSourceFile(fileName, source, {
      languageVersion: ts.ScriptTarget.Latest,
      jsDocParsingMode: ts.JSDocParsingMode?.ParseNone,
    })
  const tokens = new Tokens(ts, text)
  const [refuted, retried] = [new Set<number>(), new Map<number, Path>()]
  const made = new Map<Spelling, Guess[]>()
  const standingGuesses = (broken: Tree | undefined): Guess[] =>
    spellings.reduce((earlier: Guess[], spelling) => {
      if (spelling.when !== 'first' && !broken) return earlier
      if (spelling.when === 'eachRound' || !made.has(spelling))
        made.set(spelling, spelling.guess(tokens, { earlier, refuted, retried, broken, parse }))
      return [...earlier, ...made.get(spelling)!.filter(({ offset }) => !refuted.has(offset))]
    }, [])

  let broken: Tree | undefined
  for (let round = 1; ; round++) {
    const result = attempt(ts, text, standingGuesses(broken), parse)
    if (!broken && parseErrorsOf(result.tree.file).length > 0) {
      // Until its switch expressions are masked, the tree is no judge of the other guesses.
      broken = result.tree
      continue
    }
    // A guess in a comment may have masked code, and so have broken guesses that are right.
    const wrong = result.inText.length > 0 ? result.inText : result.misplaced
    if (wrong.length + result.toRetry.length === 0) return result
    if (round >= maximumRounds) return attempt(ts, text, [], parse)
    for (const offset of wrong) refuted.add(offset)
    for (const [offset, path] of result.toRetry) retried.set(offset, path)
  }
}

function attempt(
  ts: typeof TypeScript,
  text: string,
  guesses: readonly Guess[],
  parse: (text: string) => TypeScript.SourceFile,
): Attempt {
  const offsets = guesses.map((guess) => guess.offset)
  const { code, map, landed } = applyMasks(text, guesses, offsets)
  const tree = new Tree(ts, text, parse(code), map)
  const hasMasks = guesses.length > 0
  const result: Attempt = { tree, hasMasks, ...noNodes(), inText: [], misplaced: [], toRetry: [] }
  const tokens = new Tokens(ts, code)
  for (const { spelling, offset } of guesses) {
    const at = landed.get(offset)
    const path = at === undefined ? undefined : tree.pathAt(at)
    if (!path || isInText(tokens, path[0]!, at!)) {
      result.inText.push(offset)
      continue
    }
    const verdict = spelling.judge(ts, path, result)
    if (verdict === 'fails') result.misplaced.push(offset)
    if (verdict === 'retry') result.toRetry.push([offset, path])
  }
  return result
}

/** Whether no token starts at this offset: it is in a comment, a literal or JSX text. */
function isInText(tokens: Tokens, node: TypeScript.Node, offset: number): boolean {
  const { ts } = tokens
  if (
    node.kind >= ts.SyntaxKind.FirstLiteralToken &&
    node.kind <= ts.SyntaxKind.LastTemplateToken
  ) {
    return true
  }
  // Between a node's children there is nothing but keywords, punctuation and comments.
  let position = node.pos
  ts.forEachChild(node, (child) => {
    if (child.end <= offset) position = child.end
    return child.end > offset
  })
  let token = tokens.after(position)
  while (token.end <= offset && token.end > token.start) token = tokens.after(token.end)
  return token.start !== offset
}
