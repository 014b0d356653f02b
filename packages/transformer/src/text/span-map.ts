import { contains, lastAtOrBefore, type Span, spanOf } from './span.js'

/**
 * Why a piece of generated text exists, where that decides what TypeScript's errors in it mean:
 * - `exit`: the `break` that ends an arm, unreachable when the arm ends in a call that never returns
 * - `backstop`: the check that makes stock `tsc` reject a missing case, which Casework reports itself
 * - `test`: reads and compares part of a subject
 * - `alternative`: a test on one side of `|`, which an earlier label may already have ruled out
 */
export type Role = 'exit' | 'backstop' | 'test' | 'alternative'

export interface Segment {
  readonly generated: Span
  /** What a copy was copied from, or the construct that produced any other text. */
  readonly source: Span
  /**
   * - `kept`: the user's text, in its place
   * - `copy`: the user's text, repeated inside generated text
   * - `name`: stands for the name at `source`, as `"some"` does for `some`
   * - `generated`: anything else
   */
  readonly kind: 'kept' | 'copy' | 'name' | 'generated'
  readonly role?: Role | undefined
}

export const isVerbatim = (segment: Segment): boolean =>
  segment.kind === 'kept' || segment.kind === 'copy'

/** Maps offsets both ways between the user's text and generated text. */
export class SpanMap {
  /** @param segments in order, covering the generated text with no gap */
  constructor(readonly segments: readonly Segment[]) {}

  /** The segment that holds a generated offset; the last one for the end of the text. */
  segmentAt(offset: number): Segment | undefined {
    return this.segments[lastAtOrBefore(this.segments, offset, (each) => each.generated.start)]
  }

  /** Where a generated offset came from. Generated text leads to the start of its construct. */
  toSource(offset: number): number {
    const segment = this.segmentAt(offset)
    if (!segment) return offset
    if (isVerbatim(segment)) return segment.source.start + offset - segment.generated.start
    return offset < segment.generated.end ? segment.source.start : segment.source.end
  }

  /** As `toSource`, for the end of a range: generated text leads to the end of its construct. */
  toSourceEnd(offset: number): number {
    const segment = this.segmentAt(offset - 1)
    if (!segment) return offset
    return isVerbatim(segment) ? this.toSource(offset - 1) + 1 : segment.source.end
  }

  toSourceSpan(span: Span): Span {
    const start = this.toSource(span.start)
    if (span.end <= span.start) return spanOf(start)
    const end = this.toSourceEnd(span.end)
    // Generated text may hold copies in any order.
    return spanOf(start, end > start ? end : (this.segmentAt(span.start)?.source.end ?? start))
  }

  /** Every generated offset that stands for this offset in the user's text, the kept one first. */
  toGenerated(offset: number): number[] {
    return this.segments
      .filter((segment) => segment.kind !== 'generated' && contains(segment.source, offset))
      .sort((left, right) => Number(right.kind === 'kept') - Number(left.kind === 'kept'))
      .map((segment) =>
        isVerbatim(segment)
          ? segment.generated.start + offset - segment.source.start
          : segment.generated.start,
      )
  }
}
