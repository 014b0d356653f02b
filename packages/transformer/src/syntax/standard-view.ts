// All that the editor's formatter, Prettier and ESLint know of the syntax: a text as standard
// TypeScript, which of its nodes stand for Casework's spellings, and the names that those declare.
import type TypeScript from 'typescript'
import { catalogue, type Problem } from '../diagnostics/catalogue.js'
import type { SpanMap } from '../text/span-map.js'
import { type Span, spanOf } from '../text/span.js'
import { parseErrorsOf } from '../typescript-internals.js'
import { parseMasked } from './masks/masked-tree.js'
import type { Name, ParsedFile, Pattern } from './model.js'
import { parse } from './parse.js'
import { bindingsOf, partsOf } from './pattern-parts.js'
import { mayNeedLowering } from './quick-test.js'
import type { Tree } from './tree.js'

/**
 * | Spelling | Stands as | The offset is the start of |
 * | --- | --- | --- |
 * | `variant` | a class | its body |
 * | `cases` | `case:{ a, b:[T] }` | the type literal |
 * | `switch` | a function around the switch | the switch |
 * | `guard` | `pattern , guard` | the comma |
 * | `dot` | `_.name` | the `_` |
 * | `range` | `_[low][high]` | the `][` |
 * | `is` | `subject instanceof(pattern)` | the operator |
 * | `constElse` | `if((pattern)==(subject)){}else` | the `if` |
 * | `constPattern` | `const{[(pattern)]:{}}=subject` | the `const` |
 * | `try` | `void operand` | the `void` |
 * | `present` | `{ name }`, for `{ name! }` | the name |
 */
export type Mask =
  | 'variant'
  | 'cases'
  | 'switch'
  | 'guard'
  | 'dot'
  | 'range'
  | 'is'
  | 'constElse'
  | 'constPattern'
  | 'try'
  | 'present'

export interface StandardView {
  readonly code: string
  readonly map: SpanMap
  /** By offset in `code`. */
  readonly masks: ReadonlyMap<number, Mask>
  /** The lists of alternatives that hold no other pattern, in the user's text. */
  readonly shortLists: readonly Span[]
  /** With one, the rest means nothing. */
  readonly syntaxError: Problem | undefined
}

/** The masked text with its tree, for a tool that takes TypeScript's own parse. */
export interface StandardTree {
  readonly code: string
  readonly map: SpanMap
  readonly tree: Tree
  /** What a mask nests one level deeper, in `code`: switch expressions, and cases. */
  readonly wrappers: readonly Span[]
}

export function standardTree(ts: typeof TypeScript, text: string, fileName: string): StandardTree {
  const { tree, wrappers, caseLists } = parseMasked(ts, text, fileName)
  return {
    code: tree.file.text,
    // Without a parse from the caller, a tree always has them.
    map: tree.masks!,
    tree,
    wrappers: [...wrappers, ...caseLists].map((node) => spanOf(node.getStart(tree.file), node.end)),
  }
}

/** What the spellings declare, which a standard analysis of scopes misses. In the user's text. */
export interface Declarations {
  /** Each variant and each construct that holds patterns. */
  readonly constructs: readonly Span[]
  readonly variants: readonly {
    readonly name: Name
    readonly cases: readonly { readonly name: string; readonly payload: Span }[]
  }[]
  /** One for each arm. Its uses are listed where it is no block of its own. */
  readonly scopes: readonly { readonly bindings: readonly Span[]; readonly uses: readonly Span[] }[]
}

export const declarationsIn = ({ switches, variants, tries }: ParsedFile): Declarations => ({
  constructs: [...switches, ...variants, ...tries.flatMap(({ hoisted }) => hoisted)].map(
    ({ span }) => span,
  ),
  variants: variants.map(({ name, cases }) => ({
    name,
    cases: cases.map((each) => ({
      name: each.name.text,
      payload: spanOf(each.name.span.end, each.span.end),
    })),
  })),
  scopes: switches
    .flatMap(({ arms }) => arms)
    .map(({ labels, uses }) => ({
      bindings: labels.flatMap(({ pattern }) => bindingsOf(pattern)).map(({ span }) => span),
      uses: uses.map(({ span }) => span),
    })),
})

const isOfPattern = (code: number): boolean =>
  Math.floor(code / 100) === 8802 &&
  code !== catalogue.misplacedTry.code &&
  code !== catalogue.tryOutsideFunction.code

/** Undefined for a text that is standard already, whether or not it parses. */
export function standardView(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
): StandardView | undefined {
  if (!mayNeedLowering(text)) return undefined
  const { tree, keywordVariants, caseLists, wrappers, singles, tries, hasMasks } = parseMasked(
    ts,
    text,
    fileName,
  )
  const { file } = tree
  // Without a parse from the caller, a tree always has them.
  const map = tree.masks!
  const masks = new Map<number, Mask>()
  const parsed = hasMasks || parseErrorsOf(file).length > 0 ? parse(ts, text, fileName) : undefined
  // Parentheses that a tool adds would settle, unasked, what such a pattern was meant to be.
  const syntaxError =
    parsed?.syntaxErrors[0] ?? parsed?.problems.find(({ code }) => isOfPattern(code))
  if (syntaxError) return { code: file.text, map, masks, shortLists: [], syntaxError }

  const startOf = (node: TypeScript.Node): number => node.getStart(file)
  for (const node of keywordVariants)
    if (ts.isClassLike(node)) masks.set(node.members.pos - 1, 'variant')
  for (const node of caseLists) masks.set(startOf(node), 'cases')
  for (const node of wrappers)
    if (ts.isFunctionExpression(node)) masks.set(startOf(node.body.statements[0]!), 'switch')
  for (const [node] of singles) {
    if (ts.isBinaryExpression(node!)) masks.set(startOf(node.operatorToken), 'is')
    else masks.set(startOf(node!), ts.isIfStatement(node!) ? 'constElse' : 'constPattern')
  }
  for (const [node] of tries) masks.set(startOf(node!), 'try')

  // Neither change moves any text.
  const characters = file.text.split('')
  for (const { kind, generated, source } of map.segments) {
    const written = kind === 'generated' ? file.text.slice(generated.start, generated.end) : ''
    if (written === ' _') masks.set(generated.start + 1, 'dot')
    if (written === '][' && text.startsWith('..', source.start)) masks.set(generated.start, 'range')
    if (written === '&&' && text.slice(source.start, source.end) === 'if') {
      masks.set(generated.start, 'guard')
      characters.splice(generated.start, 2, ',', ' ')
    }
  }
  for (const [name, mark] of presentMarks(tree)) {
    masks.set(name, 'present')
    characters[mark] = ' '
  }
  const { switches = [] } =
    (parsed ?? (/\bcase\b[^;]*?[^|]\|[^|]/.test(text) && parse(ts, text, fileName))) || {}
  const shortLists = switches.flatMap(({ arms }) =>
    arms.flatMap(({ labels }) => labels.flatMap(({ pattern }) => shortListsIn(pattern))),
  )
  if (!hasMasks && masks.size + shortLists.length === 0) return undefined
  return { code: characters.join(''), map, masks, shortLists, syntaxError: undefined }
}

const shortListsIn = (pattern: Pattern): Span[] =>
  pattern.kind === 'or' && pattern.alternatives.every((each) => partsOf(each).length === 0)
    ? [pattern.span]
    : partsOf(pattern).flatMap(shortListsIn)

/** TypeScript's parser takes `{ name! }`, and leaves it to the checker to object. */
function* presentMarks(tree: Tree): Generator<[name: number, mark: number]> {
  const { ts, file } = tree
  for (const { index } of file.text.matchAll(/!(?=\s*[,}/])/g)) {
    const property = tree.pathAt(index).slice(0, 2).find(ts.isShorthandPropertyAssignment)
    if (property?.end === index + 1) yield [property.name.getStart(file), index]
  }
}
