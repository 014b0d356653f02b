import { indentAt, startsLine } from '../../text/lines.js'
import type { CommentRange, Node } from 'typescript'
import type { Span } from '../../text/span.js'
import type { Compiler } from '../project/project.js'
import type { Edit } from './render.js'

/** The comments on the lines above a node, and on its own line before it. */
export const commentsBefore = (ts: Compiler, node: Node): CommentRange[] =>
  ts.getLeadingCommentRanges(node.getSourceFile().text, node.pos) ?? []

export const commentsAfter = (ts: Compiler, node: Node): CommentRange[] =>
  ts.getTrailingCommentRanges(node.getSourceFile().text, node.end) ?? []

/** The comments right above a statement; one that stands apart is about more than the statement. */
export function attachedComments(ts: Compiler, node: Node): CommentRange[] {
  const { text } = node.getSourceFile()
  const all = commentsBefore(ts, node)
  const apart = all.findLastIndex(({ end }) => /^[ \t]*\r?\n\s*\n/.test(text.slice(end, end + 200)))
  return all.slice(apart + 1)
}

/**
 * Puts each comment that the edits would drop in front of the edit that drops it, so that no rewrite
 * has to think of every place where a comment may stand.
 */
export function keepComments(text: string, edits: readonly Edit[], dropped: Span[]): Edit[] {
  const innermostFirst = edits.toSorted((a, b) => a.end - a.start - (b.end - b.start))
  const owners = dropped.map(({ start, end }) =>
    innermostFirst.find((edit) => edit.start <= start && end <= edit.end),
  )
  return edits.map((edit) => {
    const comments = dropped
      .filter((_, index) => owners[index] === edit)
      .map(({ start, end }) => text.slice(start, end))
    if (comments.length === 0) return edit
    return { ...edit, parts: [...comments.map((one) => placed(one, text, edit)), ...edit.parts] }
  })
}

function placed(comment: string, text: string, { start }: Edit): string {
  if (startsLine(text, start)) {
    const ahead = /^[ \t]*/.exec(text.slice(start))?.[0]
    return `${ahead}${comment}\n${indentAt(text, start)}`
  }
  // In the middle of a line a break could end a statement, as it does after `return`.
  const inline = comment.startsWith('//')
    ? `/*${comment.slice(2).replaceAll('*/', '* /')} */`
    : comment
  return `${inline.replace(/\s*\n\s*\*?(?!\/)/g, '').replace(/\s*\n\s*/, ' ')} `
}
