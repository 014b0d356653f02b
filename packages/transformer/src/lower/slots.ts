// The user's guards and bodies stay where they are, so a match is printed into the gaps between them.
import type { Label } from '../syntax/model.js'
import { type Code, type Edits, from } from '../text/edits.js'
import { type Span, spanOf } from '../text/span.js'

export class Slots {
  private current: Code[] = []
  private next = 0

  constructor(
    private readonly edits: Edits,
    private readonly labels: readonly Label[],
  ) {}

  write(...pieces: Code[]): void {
    this.current.push(...pieces)
  }

  /** What is written next takes the place of this text. */
  replace(span: Span, owner = span): void {
    this.edits.replace(span, from(owner, (this.current = [])))
  }

  /** Goes on to the last label that starts at or before an offset: to all of it, but for its guard. */
  moveTo(offset: number): void {
    for (let label; (label = this.labels[this.next]) && label.span.start <= offset; this.next++) {
      const { span, guard, pattern } = label
      this.replace(spanOf(span.start, guard?.start ?? span.end), pattern.span)
    }
  }

  afterGuard({ span, guard, pattern }: Label): void {
    if (guard) this.replace(spanOf(guard.end, span.end), pattern.span)
  }
}
