// Moves the nodes of Babel's tree from the lowered text to the user's.
import { Lines } from '../../text/lines.js'
import type { Mapped } from '../../text/source-map.js'
import { spanOf } from '../../text/span.js'
import { coverageHints, isNode, type Node } from '../coverage/hints.js'

/** @param isUserCode whether the user's text has code at an offset that coverage is to count */
export function moveToSource(
  file: object,
  { text, code, map }: Mapped,
  isUserCode: (offset: number) => boolean,
): object {
  const isUsers = (offset: number): boolean =>
    /\S/.test(code[offset]!) &&
    map.segmentAt(offset)!.kind !== 'generated' &&
    isUserCode(map.toSource(offset))
  const hints = coverageHints(file, {
    beginsWithUserCode: ({ start }) => isUsers(start),
    holdsUserCode({ start, end }) {
      for (let offset = start; offset < end; offset++) if (isUsers(offset)) return true
      return false
    },
  })
  const lines = new Lines(text)
  const position = (index: number): object => {
    const { line, column } = lines.locate(index)
    return { line: line + 1, column, index }
  }
  // A comment is listed by the file, and by the nodes around it.
  const nodes = new Set([file].filter(isNode))
  for (const node of nodes) {
    for (const child of Object.values(node).flat()) if (isNode(child)) nodes.add(child)
    const hint = hints.get(node)
    // Babel does not print a comment that is marked to be ignored.
    if (hint)
      ((node as Node & { leadingComments?: object[] }).leadingComments ??= []).push({
        type: 'CommentBlock',
        value: hint,
        ignore: true,
      })
    const { start, end } = map.toSourceSpan(spanOf(node.start, node.end))
    Object.assign(node, {
      start,
      end,
      loc: { ...node.loc, start: position(start), end: position(end) },
    })
  }
  return file
}
