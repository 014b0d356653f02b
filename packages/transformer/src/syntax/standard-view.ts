// A text as standard TypeScript, for tools with a TypeScript parser of their own: the masked text, and
// which of its nodes stand for Casework's spellings.
import type TypeScript from 'typescript'
import type { Problem } from '../diagnostics/catalogue.js'
import type { SpanMap } from '../text/span-map.js'
import { parseErrorsOf } from '../typescript-internals.js'
import { parseMasked } from './masks/masked-tree.js'
import { parse } from './parse.js'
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
 * | `is` | `subject instanceof(pattern)` | the operator |
 * | `constElse` | `if((pattern)==(subject)){}else` | the `if` |
 * | `present` | `{ name }`, for `{ name! }` | the name |
 */
export type Mask = 'variant' | 'cases' | 'switch' | 'guard' | 'dot' | 'is' | 'constElse' | 'present'

export interface StandardView {
  readonly code: string
  readonly map: SpanMap
  /** By offset in `code`. */
  readonly masks: ReadonlyMap<number, Mask>
  /** With one, the rest means nothing. */
  readonly syntaxError: Problem | undefined
}

const isOfPattern = (code: number): boolean => Math.floor(code / 100) === 8802

/** Undefined for a text that is standard already, whether or not it parses. */
export function standardView(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
): StandardView | undefined {
  if (!mayNeedLowering(text)) return undefined
  const { tree, keywordVariants, caseLists, wrappers, singles, hasMasks } = parseMasked(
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
  if (syntaxError) return { code: file.text, map, masks, syntaxError }

  const startOf = (node: TypeScript.Node): number => node.getStart(file)
  for (const node of keywordVariants)
    if (ts.isClassLike(node)) masks.set(node.members.pos - 1, 'variant')
  for (const node of caseLists) masks.set(startOf(node), 'cases')
  for (const node of wrappers)
    if (ts.isFunctionExpression(node)) masks.set(startOf(node.body.statements[0]!), 'switch')
  for (const [node] of singles) {
    if (ts.isBinaryExpression(node!)) masks.set(startOf(node.operatorToken), 'is')
    else masks.set(startOf(node!), 'constElse')
  }

  // Neither change moves any text.
  const characters = file.text.split('')
  for (const { kind, generated, source } of map.segments) {
    const written = kind === 'generated' ? file.text.slice(generated.start, generated.end) : ''
    if (written === ' _') masks.set(generated.start + 1, 'dot')
    if (written === '&&' && text.slice(source.start, source.end) === 'if') {
      masks.set(generated.start, 'guard')
      characters.splice(generated.start, 2, ',', ' ')
    }
  }
  for (const [name, mark] of presentMarks(tree)) {
    masks.set(name, 'present')
    characters[mark] = ' '
  }
  if (!hasMasks && masks.size === 0) return undefined
  return { code: characters.join(''), map, masks, syntaxError: undefined }
}

/** TypeScript's parser takes `{ name! }`, and leaves it to the checker to object. */
function* presentMarks(tree: Tree): Generator<[name: number, mark: number]> {
  const { ts, file } = tree
  for (const { index } of file.text.matchAll(/!(?=\s*[,}/])/g)) {
    const property = tree.pathAt(index).slice(0, 2).find(ts.isShorthandPropertyAssignment)
    if (property?.end === index + 1) yield [property.name.getStart(file), index]
  }
}
