// The program's trees are of lowered text, and edits are made to the user's. The two differ only in
// files that already hold Casework syntax.
import type { Identifier, Node, SourceFile } from 'typescript'
import { inUserWords } from '../../diagnostics/wording.js'
import { loweredOf } from '../../program/lower-program.js'
import { parseMasked } from '../../syntax/masks/masked-tree.js'
import type { Path, Tree } from '../../syntax/tree.js'
import { isVerbatim } from '../../text/span-map.js'
import type { Span } from '../../text/span.js'
import type { Compiler } from '../project/project.js'
import { descendants } from '../project/snapshot.js'
import { layoutOf, type Layout } from './layout.js'

/** Whether the user wrote the start of this node, and not the compiler. */
export function isUsers(node: Node): boolean {
  const segment = loweredOf(node.getSourceFile())?.map.segmentAt(node.getStart())
  return !segment || isVerbatim(segment)
}

/** Where the start or end of a range is in the user's text; nowhere if inside generated text. */
export function toUser(
  file: SourceFile,
  offset: number,
  side: 'start' | 'end',
): number | undefined {
  const map = loweredOf(file)?.map
  if (!map) return offset
  const [before, after] = [map.segmentAt(offset - 1), map.segmentAt(offset)]
  const [inner, outer] = side === 'start' ? [after, before] : [before, after]
  if (inner && isVerbatim(inner)) return inner.source.start + offset - inner.generated.start
  if (outer?.kind === 'kept') return outer.source.start + offset - outer.generated.start
  // The compiler ends a statement with `;` before it adds its import to the line.
  const endsStatement = before?.generated.start === offset - 1 && file.text[offset - 1] === ';'
  return endsStatement ? toUser(file, offset - 1, side) : undefined
}

/** A name as the user wrote it. Lowering gives some bindings a suffix. */
export function writtenName(name: Identifier): string {
  const lowered = loweredOf(name.getSourceFile())
  return lowered ? inUserWords(name.text, lowered.generatedNames) : name.text
}

/** A file as the user wrote it. */
export interface UserText {
  readonly text: string
  readonly tree: Tree
  /** Each `is` and `const ... else` in the tree. */
  readonly singles: readonly Path[]
  readonly layout: Layout
  readonly comments: readonly Span[]
  /** The strings and templates that hold a line break. */
  readonly literals: readonly Span[]
}

const known = new WeakMap<SourceFile, UserText>()

export function userText(ts: Compiler, file: SourceFile): UserText {
  const found = known.get(file) ?? read(ts, file)
  known.set(file, found)
  return found
}

function read(ts: Compiler, file: SourceFile): UserText {
  const lowered = loweredOf(file)
  const text = lowered?.text ?? file.text
  const { tree, singles } = parseMasked(ts, text, file.fileName, lowered ? undefined : file)
  const masked = tree.file
  const nodes = descendants(masked)
  const quoted = nodes.filter(
    (node) => ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node),
  )
  // Between those, two slashes or a slash and a star can only open a comment.
  const edges = quoted.flatMap((node) => [
    ts.isJsxText(node) ? node.pos : node.getStart(masked),
    node.end,
  ])
  const comments = [0, ...edges].flatMap((start, at) =>
    at % 2 === 1
      ? []
      : [...masked.text.slice(start, edges[at]).matchAll(/\/\/.*|\/\*[^]*?\*\//g)].map(
          ({ 0: comment, index }) => tree.unmask(start + index, start + index + comment.length),
        ),
  )
  const literals = quoted
    .filter((node) => !ts.isJsxText(node) && tree.textOf(node).includes('\n'))
    .map((node) => tree.span(node))
  return { text, tree, singles, layout: layoutOf(ts, masked, nodes), comments, literals }
}
