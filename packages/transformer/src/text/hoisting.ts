// Lets a part of a statement be written out before the rest, while that part keeps its lines:
//
//   «statement» f(«part» const t = g(); «end part» t «end statement», 1)   gives   const t = g(); f(t, 1)
//
// The start of the statement waits until its last part is out. Its line breaks and comments do not wait.
import { lineBreaks } from './lines.js'
import type { Role, Segment } from './span-map.js'
import { lastAtOrBefore, type Span, spanOf } from './span.js'

export type HoistMark = 'statement' | 'part' | 'end part' | 'end statement'

type Write = (text: string, source: Span, kind: Segment['kind'], role?: Role) => void

interface Text {
  readonly text: string
  readonly source: Span
  readonly kind: Segment['kind']
  readonly role?: Role | undefined
  /** Whether it is the line breaks of text that was replaced. */
  readonly stays?: boolean
}

type Item = Text | (() => void)

export class Hoisting {
  /** What waits, for each statement and part that is open. */
  private readonly open: { readonly isStatement: boolean; items: Item[] }[] = []

  /** @param comments in order, those that cannot move to another line */
  constructor(
    private readonly write: Write,
    private readonly comments: readonly Span[],
  ) {}

  push(text: string, source: Span, kind: Segment['kind'], role?: Role): void {
    if (this.open.length === 0) this.write(text, source, kind, role)
    else this.add([{ text, source, kind, role }])
  }

  pushBreaks(text: string, source: Span): void {
    this.add([{ text, source, kind: 'generated', stays: true }])
  }

  /** Runs an action when the text before it is written. */
  then(action: () => void): void {
    this.add([action])
  }

  mark(mark: HoistMark): void {
    const { open } = this
    if (mark === 'statement' || mark === 'part')
      return void open.push({ isStatement: mark === 'statement', items: [] })
    const items = open.pop()?.items ?? []
    if (mark === 'end statement') return this.add(items)
    const waiting = open.splice(
      Math.max(
        0,
        open.findLastIndex(({ isStatement }) => isStatement),
      ),
    )
    for (const each of waiting) {
      const pieces = each.items.flatMap((item) => this.split(item))
      const stays = (item: Item): boolean => typeof item !== 'function' && !!item.stays
      this.add(pieces.filter(stays))
      each.items = pieces.filter((item) => !stays(item))
    }
    this.add(items)
    open.push(...waiting)
  }

  /** Writes what still waits, as it may in a text with errors. */
  finish(): void {
    while (this.open.length > 0) this.mark('end statement')
  }

  private add(items: readonly Item[]): void {
    const top = this.open.at(-1)
    for (const item of items) {
      if (top) top.items.push(item)
      else if (typeof item === 'function') item()
      else this.write(item.text, item.source, item.kind, item.role)
    }
  }

  /** Cuts the user's text at each comment and line break, and puts a space in its place. */
  private split(item: Item): Item[] {
    if (typeof item === 'function' || item.kind !== 'kept' || item.stays) return [item]
    const { text, source } = item
    const first = Math.max(
      0,
      lastAtOrBefore(this.comments, source.start, ({ start }) => start),
    )
    const last = lastAtOrBefore(this.comments, source.end - 1, ({ start }) => start)
    const breaks = [...text.matchAll(lineBreaks)].map(({ index, 0: found }) => {
      const indent = /^[ \t]*/.exec(text.slice(index + found.length))![0]
      return spanOf(source.start + index, source.start + index + found.length + indent.length)
    })
    const staying = [...this.comments.slice(first, last + 1), ...breaks].sort(
      (left, right) => left.start - right.start,
    )
    const pieces: Text[] = []
    let position = source.start
    const take = (end: number, stays: boolean): void => {
      const span = spanOf(position, Math.min(end, source.end))
      if (span.end <= position) return
      pieces.push({
        ...item,
        text: text.slice(span.start - source.start, span.end - source.start),
        source: span,
        stays,
      })
      if (stays) pieces.push({ text: ' ', source: spanOf(span.end), kind: 'generated' })
      position = span.end
    }
    for (const { start, end } of staying) {
      take(start, false)
      take(end, true)
    }
    take(source.end, false)
    return pieces
  }
}
