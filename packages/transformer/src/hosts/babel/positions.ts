// Moves the nodes of Babel's tree from the lowered text to the user's.
import { Lines } from '../../text/lines.js'
import type { Mapped } from '../../text/source-map.js'
import type { SpanMap } from '../../text/span-map.js'
import { spanOf } from '../../text/span.js'

interface Node {
  readonly type: string
  start: number
  end: number
  loc: object
  readonly alternate?: Node | null
  leadingComments?: object[]
}

const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null | undefined)?.start === 'number' && 'loc' in (value as Node)

export function moveToSource(file: object, { text, map }: Mapped): object {
  const lines = new Lines(text)
  const position = (index: number): object => {
    const { line, column } = lines.locate(index)
    return { line: line + 1, column, index }
  }
  // A comment is listed by the file, and by the nodes around it.
  const nodes = new Set([file].filter(isNode))
  for (const node of nodes) {
    for (const child of Object.values(node).flat()) if (isNode(child)) nodes.add(child)
    const hint = coverageHint(node, map, text)
    // Babel does not print a comment that is marked to be ignored.
    if (hint)
      (node.leadingComments ??= []).push({ type: 'CommentBlock', value: hint, ignore: true })
    const { start, end } = map.toSourceSpan(spanOf(node.start, node.end))
    Object.assign(node, {
      start,
      end,
      loc: { ...node.loc, start: position(start), end: position(end) },
    })
  }
  return file
}

/** Coverage is not to count the tests and the last `throw` that no input of the user's can reach. */
function coverageHint(node: Node, map: SpanMap, text: string): string | undefined {
  const counts = /Statement$|^(SwitchCase|Class(Private)?Method|(Logical|Conditional)Expression)$/
  if (!counts.test(node.type) || map.segmentAt(node.start)?.kind === 'kept') return undefined
  for (let offset = node.start; offset < node.end;) {
    const { kind, source, generated } = map.segmentAt(offset)!
    if (kind === 'kept' && text.slice(source.start, source.end).trim() !== '')
      return node.type === 'IfStatement' && !node.alternate ? 'istanbul ignore else' : undefined
    offset = generated.end
  }
  return 'istanbul ignore next'
}
