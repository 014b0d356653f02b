// Parses a file whose few non-standard spellings are masked as standard ones. Masks are guessed,
// the result is parsed, and guesses that the tree refutes are withdrawn, until all that stay hold.
import type TypeScript from 'typescript'
import { Edits, mark } from '../../text/edits.js'
import type { SpanMap } from '../../text/span-map.js'
import { parseErrorsOf } from '../../typescript-internals.js'
import { occurrences, type Path, Tree } from '../tree.js'
import { type Guess, guessMasks, guessParenthesizedLabels } from './guesses.js'
import { switchExtents } from './switch-extents.js'
import { Tokens } from './tokens.js'

export interface MaskedTree {
  readonly tree: Tree
  readonly hasMasks: boolean
  /** The classes that the user wrote as `variant`. */
  readonly keywordVariants: ReadonlySet<TypeScript.Node>
  /** The functions that wrap a switch expression. */
  readonly wrappers: ReadonlySet<TypeScript.Node>
}

interface Attempt extends MaskedTree {
  readonly map: SpanMap
  /** Refuted guesses that are in a comment or a literal, and the other refuted ones. */
  readonly inText: Guess[]
  readonly misplaced: Guess[]
  /** Wrappers that read as declarations where an expression must stand. */
  readonly needParentheses: number[]
}

/** Valid source settles in three or four rounds. Broken source need not, and has its errors anyway. */
const maximumRounds = 12

export function parseMasked(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
  parsed?: TypeScript.SourceFile,
): MaskedTree {
  // Each spelling that needs a mask is a syntax error without it.
  if (parsed && parseErrorsOf(parsed).length === 0) {
    const tree = new Tree(ts, text, parsed)
    return { tree, hasMasks: false, keywordVariants: new Set(), wrappers: new Set() }
  }

  const parse = (source: string): TypeScript.SourceFile =>
    ts.createSourceFile(fileName, source, {
      languageVersion: ts.ScriptTarget.Latest,
      jsDocParsingMode: ts.JSDocParsingMode?.ParseNone,
    })
  const attempt = (guesses: readonly Guess[]): Attempt => judge(ts, text, guesses, parse)
  const tokens = new Tokens(ts, text)
  let guesses = guessMasks(tokens)
  let switches: number[] | undefined
  const parenthesized = new Set<number>()

  for (let round = 1; ; round++) {
    const wrappers = switches?.length ? wrap(ts, text, guesses, switches, parenthesized, parse) : []
    const result = attempt([...guesses, ...wrappers])
    const hasErrors = parseErrorsOf(result.tree.file).length > 0
    if (hasErrors && !switches) {
      // Until its switch expressions are masked, the tree is no judge of the other guesses.
      switches = [...occurrences(text, 'switch')].filter((at) => opensSwitch(tokens, at))
      guesses = [...guesses, ...guessParenthesizedLabels(tokens)]
      if (switches.length > 0) continue
    }
    // A guess in a comment may have masked code, and so have broken guesses that are right.
    const refuted = new Set(
      (result.inText.length > 0 ? result.inText : result.misplaced).map((guess) => guess.offset),
    )
    if (refuted.size + result.needParentheses.length === 0) return result
    if (round >= maximumRounds) return attempt([])
    for (const offset of result.needParentheses) parenthesized.add(offset)
    guesses = guesses.filter((guess) => !refuted.has(guess.offset))
    switches = switches?.filter((offset) => !refuted.has(offset))
  }
}

const opensSwitch = (tokens: Tokens, offset: number): boolean =>
  tokens.after(offset + 'switch'.length).kind === tokens.ts.SyntaxKind.OpenParenToken

/**
 * Wraps each switch in a function, which is valid both as a statement and as an expression, so
 * that the tree tells which it is.
 */
function wrap(
  ts: typeof TypeScript,
  text: string,
  guesses: readonly Guess[],
  switches: readonly number[],
  parenthesized: ReadonlySet<number>,
  parse: (text: string) => TypeScript.SourceFile,
): Guess[] {
  const { code, map, landed } = applyMasks(text, guesses, switches)
  const offsets = switches.flatMap((offset) => landed.get(offset) ?? [])
  return switchExtents(ts, code, offsets, parse).map((extent): Guess => {
    const { start, end } = map.toSourceSpan(extent)
    const [open, close] = parenthesized.has(start) ? ['(', ')'] : ['', '']
    const mask = (edits: Edits): void => {
      edits.insert(start, `${open}async function*_(){`)
      edits.replace({ start: end - 1, end }, `}}${close}`)
    }
    return { kind: 'switch', offset: start, mask }
  })
}

/** Also finds where the keyword at each of `offsets` lands in the masked text. */
function applyMasks(
  text: string,
  guesses: readonly Guess[],
  offsets: readonly number[],
): { code: string; map: SpanMap; landed: Map<number, number> } {
  const edits = new Edits(text)
  const landed = new Map<number, number>()
  for (const guess of guesses) guess.mask(edits)
  for (const offset of offsets) {
    edits.insert(
      offset,
      mark((at) => landed.set(offset, at)),
    )
  }
  return { ...edits.apply(), landed }
}

function judge(
  ts: typeof TypeScript,
  text: string,
  guesses: readonly Guess[],
  parse: (text: string) => TypeScript.SourceFile,
): Attempt {
  const offsets = guesses.map((guess) => guess.offset)
  const { code, map, landed } = applyMasks(text, guesses, offsets)
  const tree = new Tree(ts, text, parse(code), map)
  const keywordVariants = new Set<TypeScript.Node>()
  const wrappers = new Set<TypeScript.Node>()
  const inText: Guess[] = []
  const misplaced: Guess[] = []
  const needParentheses: number[] = []

  const holds = ({ kind, offset }: Guess, [node, ...ancestors]: Path): boolean => {
    if (kind === 'label') return ts.isCaseClause(node!)
    if (kind === 'cases') return keywordVariants.has(ancestors[1]!)
    if (kind === 'variant') return ts.isClassLike(node!) && !!keywordVariants.add(node)
    const [, wrapper, parent, , , , outerWrapper] = ancestors
    if (!ts.isSwitchStatement(node!) || !wrapper || !parent) return false
    if (!ts.isFunctionExpression(wrapper)) {
      const isArm = ts.isCaseOrDefaultClause(parent) && wrappers.has(outerWrapper!)
      if (!isArm && !isDefaultExport(ts, wrapper)) return false
      needParentheses.push(offset)
    }
    return !!wrappers.add(wrapper)
  }

  const tokens = new Tokens(ts, code)
  for (const guess of guesses) {
    const offset = landed.get(guess.offset)
    const path = offset === undefined ? undefined : tree.pathAt(offset)
    if (!path || isInText(tokens, path[0]!, offset!)) inText.push(guess)
    else if (!holds(guess, path)) misplaced.push(guess)
  }
  const hasMasks = guesses.length > 0
  return { tree, map, hasMasks, keywordVariants, wrappers, inText, misplaced, needParentheses }
}

const isDefaultExport = (ts: typeof TypeScript, node: TypeScript.Node): boolean =>
  ts.isFunctionDeclaration(node) &&
  !!node.modifiers?.some((modifier) => modifier.kind === ts.SyntaxKind.DefaultKeyword)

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
