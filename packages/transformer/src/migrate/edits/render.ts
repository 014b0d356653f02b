// Edits nest: a replacement is made of new strings and of excerpts of the old text, and an excerpt
// brings along the edits that lie inside it. So code can be moved and rewritten at once.
import { contains, type Span } from '../../text/span.js'

/** Old text to copy. With `indent`, lines that start with its first string get the second instead. */
export interface Excerpt extends Span {
  readonly indent?: readonly [from: string, to: string]
}

export type Part = string | Excerpt

export interface Edit extends Span {
  readonly parts: readonly Part[]
}

/** Stands for a line break whose next line must stay as it is. U+FFFF is no character. */
const pinned = '\uFFFF\uFFFF'

/** Two edits each cover a part of the other. */
export class Overlap extends Error {}

/**
 * Applies the edits, and tells which spans of the old text are in the result. The lines of `literals`
 * are never indented anew.
 *
 * @example
 * render('a + b', [{ start: 0, end: 5, parts: ['f(', { start: 4, end: 5 }, ')'] }]).text // 'f(b)'
 */
export function render(
  text: string,
  edits: readonly Edit[],
  literals: readonly Span[] = [],
): { text: string; kept: Span[] } {
  const newline = /\r?\n/.exec(text)?.[0] ?? '\n'
  const isInsertion = (edit: Edit): number => Number(edit.start === edit.end)
  // Lowering repeats some of the user's text, so one edit may have been made twice.
  const distinct = new Map(edits.map((edit) => [JSON.stringify(edit), edit]))
  const sorted = [...distinct.values()].sort(
    (a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end,
  )
  const applied = new Set<Edit>()
  const kept: Span[] = []
  const whole = { start: 0, end: text.length }

  const copy = (start: number, end: number): string => {
    kept.push({ start, end })
    if (literals.length === 0) return text.slice(start, end)
    const isInLiteral = (offset: number): boolean =>
      literals.some((literal) => contains(literal, start + offset))
    return text.slice(start, end).replace(/\n/g, (_, at) => (isInLiteral(at) ? pinned : '\n'))
  }

  function renderPart(part: Part): string {
    if (typeof part === 'string') return part.replace(/\r?\n/g, newline)
    let result = ''
    let position = part.start
    for (const edit of sorted) {
      if (edit.start > part.end) break
      if (edit.start < part.start || edit.end > part.end || applied.has(edit)) continue
      // What is added next to an excerpt is no part of it.
      const isAtEdge = edit.end === part.start || edit.start === part.end
      if (isAtEdge && part !== whole) continue
      if (edit.start < position) {
        if (edit.end > position) throw new Overlap()
        continue
      }
      applied.add(edit)
      result += copy(position, edit.start) + edit.parts.map(renderPart).join('')
      position = edit.end
    }
    result += copy(position, part.end)
    return part.indent ? reindent(result, ...part.indent) : result
  }

  return { text: renderPart(whole).replaceAll(pinned, '\n'), kept }
}

function reindent(text: string, from: string, to: string): string {
  return text.replace(/(?<=\n)[ \t]*(?![ \t\r\n])/g, (indent) =>
    indent.startsWith(from) ? to + indent.slice(from.length) : indent,
  )
}
