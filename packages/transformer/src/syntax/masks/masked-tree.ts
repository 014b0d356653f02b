// Parses a file whose few non-standard spellings are masked as standard ones. A scan of the tokens
// says where the masks go, and the tree checks each. What only a parser can tell takes a second parse.
import type TypeScript from 'typescript'
import { parseErrorsOf } from '../../typescript-internals.js'
import { Tree } from '../tree.js'
import { caseList } from './case-list.js'
import { constElse } from './const-else.js'
import { constPattern } from './const-pattern.js'
import { declarationArm } from './declaration-arm.js'
import { isTest } from './is-test.js'
import { parenthesizedLabel } from './parenthesized-label.js'
import { patternLabel } from './pattern-label.js'
import { scanSites } from './scan.js'
import { applyMasks, type Guess, type MaskedNodes, type Retry, type Spelling } from './spelling.js'
import { switchExpression } from './switch-expression.js'
import { Tokens } from './tokens.js'
import { tryOperator } from './try-operator.js'
import { variantKeyword } from './variant-keyword.js'

/** Each is masked, and judged, after those before it. */
const spellings: readonly Spelling[] = [
  variantKeyword,
  patternLabel,
  caseList,
  parenthesizedLabel,
  isTest,
  constElse,
  constPattern,
  switchExpression,
  declarationArm,
  tryOperator,
]

export interface MaskedTree extends MaskedNodes {
  readonly tree: Tree
  readonly hasMasks: boolean
}

interface Attempt extends MaskedTree {
  readonly refuted: Guess[]
  readonly toRetry: [number, Retry][]
}

/** Valid source settles in two rounds. Broken source need not, and has its errors anyway. */
const maximumRounds = 6

const noNodes = (): MaskedNodes => ({
  keywordVariants: new Set(),
  caseLists: new Set(),
  wrappers: new Set(),
  singles: [],
  tries: [],
})

export function parseMasked(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
  parsed?: TypeScript.SourceFile,
): MaskedTree {
  // Each spelling that needs a mask is a syntax error without it, but for `500.. if (a)`, which reads as a call.
  if (parsed && parseErrorsOf(parsed).length === 0 && !/\d\.\.\s+if\b/.test(text))
    return { tree: new Tree(ts, text, parsed), hasMasks: false, ...noNodes() }

  const parse = (source: string): TypeScript.SourceFile =>
    ts.createSourceFile(fileName, source, {
      languageVersion: ts.ScriptTarget.Latest,
      jsDocParsingMode: ts.JSDocParsingMode?.ParseNone,
    })
  const tokens = new Tokens(ts, text)
  const sites = scanSites(ts, text, fileName.endsWith('x'))
  const [refuted, retried] = [new Set<number>(), new Map<number, Retry>()]
  const guess = (broken?: Tree): Guess[] =>
    spellings
      .flatMap((each) => each.guess(tokens, sites, { retried, broken }))
      .filter(({ offset }) => !refuted.has(offset))

  let [guesses, broken] = [guess(), undefined as Tree | undefined]
  for (let round = 1; round <= maximumRounds; round++) {
    const result = attempt(ts, text, guesses, parse)
    if (round === 1 && parseErrorsOf(result.tree.file).length > 0) broken = result.tree
    // Where masks were lacking, the tree is no judge of those that had good reason.
    const isLacking = round === 1 && !!broken && guess(broken).length > guesses.length
    const wrong = result.refuted.filter(({ isDoubtful }) => isDoubtful || !isLacking)
    if (!isLacking && wrong.length + result.toRetry.length === 0) return result
    for (const { offset } of wrong) refuted.add(offset)
    for (const [offset, retry] of result.toRetry) retried.set(offset, retry)
    guesses = guess(broken)
  }
  return attempt(ts, text, [], parse)
}

function attempt(
  ts: typeof TypeScript,
  text: string,
  guesses: readonly Guess[],
  parse: (text: string) => TypeScript.SourceFile,
): Attempt {
  const { code, map, landed } = applyMasks(text, guesses)
  const tree = new Tree(ts, text, parse(code), map)
  const result: Attempt = {
    tree,
    hasMasks: guesses.length > 0,
    ...noNodes(),
    refuted: [],
    toRetry: [],
  }
  const tokens = new Tokens(ts, code)
  for (const guess of guesses) {
    const at = landed.get(guess.offset)
    const path = at === undefined ? undefined : tree.pathAt(at)
    const verdict =
      !path || isInText(tokens, path[0]!, at!)
        ? 'fails'
        : guess.spelling.judge(ts, path, result, guess)
    if (verdict === 'fails') result.refuted.push(guess)
    else if (verdict !== 'holds') result.toRetry.push([guess.offset, verdict])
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
