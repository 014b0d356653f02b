import { contains, indexAtOrBefore, type Span, spanOf } from './span.js'

/**
 * Why a piece of generated text exists, where that decides what TypeScript's errors in it mean:
 * - `exit`: the `break` that ends an arm, unreachable when the arm ends in a call that never returns
 * - `backstop`: the check that makes stock `tsc` reject a missing case, which Casework reports itself
 * - `test`: reads and compares part of a subject
 * - `alternative`: a test on one side of `|`, which an earlier label may already have ruled out
 * - `operand`: a class, a constant or a qualifier that a pattern names, whose errors are the user's
 * - `assumption`: tells the checker what the tests have shown, and never runs
 * - `leaving`: checks that the call which ends an `else` never returns
 * - `passing`: the `return` of a `try`
 */
export type Role =
  'passing' | 'exit' | 'leaving' | 'backstop' | 'test' | 'alternative' | 'operand' | 'assumption'

export interface Segment {
  readonly generated: Span
  /** What a copy was copied from, or the construct that produced any other text. */
  readonly source: Span
  /**
   * - `kept`: the user's text, in its place or after a `try` of its statement
   * - `copy`: the user's text, repeated inside generated text
   * - `name`: stands for the name at `source`, as `"some"` does for `some`
   * - `generated`: anything else
   */
  readonly kind: 'kept' | 'copy' | 'name' | 'generated'
  readonly role?: Role | undefined
}

export const isVerbatim = (segment: Segment): boolean =>
  segment.kind === 'kept' || segment.kind === 'copy'

const kinds = ['kept', 'copy', 'name', 'generated'] as const
const roles = [
  undefined,
  'exit',
  'leaving',
  'backstop',
  'test',
  'alternative',
  'operand',
  'assumption',
  'passing',
] as const

/**
 * Maps offsets both ways between the user's text and generated text. A build holds one for every
 * file, so it keeps its segments in columns, and makes objects of them only when asked.
 */
export class SpanMap {
  /** Where each segment starts in the generated text, and last where that text ends. */
  private readonly starts: number[] = [0]
  /** For kept text, just its start. */
  private readonly sources: (Span | number)[] = []
  /** Each segment's kind and role, as one number. */
  private readonly tags: number[] = []
  private listed: readonly Segment[] | undefined
  /** The segment that was last looked up: the next is mostly the same, or its neighbour. */
  private recent = 0

  /** Adds the next `length` characters of generated text. */
  append(length: number, source: Span, kind: Segment['kind'], role?: Role): void {
    const { starts, sources, tags } = this
    const count = tags.length
    const end = starts[count]! + length
    const tag = kinds.indexOf(kind) + kinds.length * roles.indexOf(role)
    if (kind === 'generated' && tags[count - 1] === tag && sources[count - 1] === source) {
      starts[count] = end
      return
    }
    starts.push(end)
    sources.push(kind === 'kept' ? source.start : source)
    tags.push(tag)
  }

  /** In order, covering the generated text with no gap. */
  get segments(): readonly Segment[] {
    return (this.listed ??= this.tags.map((_, index) => this.segment(index)))
  }

  /** The segment that holds a generated offset; the last one for the end of the text. */
  segmentAt(offset: number): Segment | undefined {
    const index = this.indexAt(offset)
    return index < 0 ? undefined : (this.listed?.[index] ?? this.segment(index))
  }

  /** Where a generated offset came from. Generated text leads to the start of its construct. */
  toSource(offset: number): number {
    const index = this.indexAt(offset)
    const source = this.sources[index] ?? 0
    const into = offset - (this.starts[index] ?? 0)
    if (typeof source === 'number') return source + into
    if (this.isVerbatim(index)) return source.start + into
    return offset < this.starts[index + 1]! ? source.start : source.end
  }

  /** As `toSource`, for the end of a range: generated text leads to the end of its construct. */
  toSourceEnd(offset: number): number {
    const index = this.indexAt(offset - 1)
    const source = this.sources[index]
    if (typeof source !== 'object') return (source ?? 0) + offset - (this.starts[index] ?? 0)
    return this.isVerbatim(index) ? source.start + offset - this.starts[index]! : source.end
  }

  /** Whether the user's own text, kept or copied, ends exactly at this generated offset. */
  endsVerbatim(offset: number): boolean {
    const index = this.indexAt(offset - 1)
    return index >= 0 && this.starts[index + 1] === offset && this.isVerbatim(index)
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

  private indexAt(offset: number): number {
    const { starts, recent } = this
    const last = this.tags.length - 1
    let index = recent
    if (index > 0 && offset < starts[index]!) index--
    else if (index < last && offset >= starts[index + 1]!) index++
    if (index > last || offset < starts[index]! || offset >= starts[index + 1]!)
      index = Math.min(indexAtOrBefore(starts, offset), last)
    this.recent = Math.max(index, 0)
    return index
  }

  private isVerbatim(index: number): boolean {
    const kind = this.kindOf(index)
    return kind === 'kept' || kind === 'copy'
  }

  private kindOf(index: number): Segment['kind'] {
    return kinds[this.tags[index]! % kinds.length]!
  }

  private segment(index: number): Segment {
    const [start, end, source] = [
      this.starts[index]!,
      this.starts[index + 1]!,
      this.sources[index]!,
    ]
    return {
      generated: spanOf(start, end),
      source: typeof source === 'number' ? spanOf(source, source + end - start) : source,
      kind: this.kindOf(index),
      role: roles[Math.floor(this.tags[index]! / kinds.length)],
    }
  }
}
