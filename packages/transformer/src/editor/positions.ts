// Moves cursors and ranges between the user's text and the text that TypeScript sees.
import type TypeScript from 'typescript'
import type { Mapped } from '../text/source-map.js'
import { isVerbatim, type Segment } from '../text/span-map.js'
import { contains, slice, type Span, spanOf } from '../text/span.js'

export const fromTextSpan = ({ start, length }: TypeScript.TextSpan): Span =>
  spanOf(start, start + length)

export const toTextSpan = ({ start, end }: Span): TypeScript.TextSpan => ({
  start,
  length: end - start,
})

/** Whether a cursor is in a range, or at either end of it. */
export const touches = (span: Span, offset: number): boolean =>
  span.start <= offset && offset <= span.end

const isWordCharacter = (character: string): boolean =>
  /[\p{ID_Continue}$\ud800-\udfff]/u.test(character)

/** An offset in the generated text that stands for one in the user's. */
export interface MappedOffset {
  readonly offset: number
  readonly segment: Segment
}

/** The places of the character at `character`, each as a cursor at `cursor`. */
export const mappedOffsetsOf = (
  { map }: Mapped,
  character: number,
  cursor = character,
): MappedOffset[] =>
  map.toGenerated(character).map((offset) => {
    const segment = map.segmentAt(offset)!
    return { segment, offset: isVerbatim(segment) ? offset + cursor - character : offset }
  })

/** The places of a cursor, which belongs to the word that it touches. */
export function mappedOffsetsAt(mapped: Mapped, cursor: number): MappedOffset[] {
  const { text } = mapped
  const endsWord = isWordCharacter(text.charAt(cursor - 1)) && !isWordCharacter(text.charAt(cursor))
  const places = mappedOffsetsOf(mapped, endsWord ? cursor - 1 : cursor, cursor)
  return places.length > 0 || endsWord ? places : mappedOffsetsOf(mapped, cursor - 1, cursor)
}

const firstKept = (places: readonly MappedOffset[]): number | undefined =>
  places.find(({ segment }) => segment.kind === 'kept')?.offset

/** A cursor in text that stays in its place: after anything that is generated right there. */
export const keptOffset = (mapped: Mapped, cursor: number): number | undefined =>
  firstKept([...mappedOffsetsOf(mapped, cursor), ...mappedOffsetsOf(mapped, cursor - 1, cursor)])

/** As `keptOffset`, for the end of a selection: before anything that is generated right there. */
export const keptEnd = (mapped: Mapped, cursor: number): number | undefined =>
  firstKept([...mappedOffsetsOf(mapped, cursor - 1, cursor), ...mappedOffsetsOf(mapped, cursor)])

/** Any cursor: in replaced text, it goes to the start of the replacement. */
export const nearestOffset = (mapped: Mapped, cursor: number): number =>
  mappedOffsetsOf(mapped, cursor)[0]?.offset ??
  mapped.map.segments.find(({ source }) => contains(source, cursor))?.generated.start ??
  mapped.code.length

/** Any range, in the user's text: generated text gives the construct that produced it. */
export const toUserSpan = (
  mapped: Mapped | undefined,
  span: TypeScript.TextSpan,
): TypeScript.TextSpan => (mapped ? toTextSpan(mapped.map.toSourceSpan(fromTextSpan(span))) : span)

/** A range that is the user's own text, whole. */
export function verbatimSpan({ map }: Mapped, span: Span): Span | undefined {
  const segment = [span.start, span.start - 1]
    .map((offset) => map.segmentAt(offset))
    .find((each) => each && isVerbatim(each) && span.end <= each.generated.end)
  if (!segment) return undefined
  const shift = segment.source.start - segment.generated.start
  return spanOf(span.start + shift, span.end + shift)
}

export const withoutQuotes = (text: string, span: Span): Span =>
  /['"`]/.test(text.charAt(span.start)) ? spanOf(span.start + 1, span.end - 1) : span

/** Where the user wrote the name at this range; undefined if only lowering did. Neither has quotes. */
export function writtenName(mapped: Mapped, span: Span): Span | undefined {
  const segment = mapped.map.segmentAt(span.start)
  if (!segment || isVerbatim(segment)) return mapped.map.toSourceSpan(span)
  const written = withoutQuotes(mapped.text, segment.source)
  // A string in a pattern is generated anew, as part of its test.
  const standsForIt = segment.kind === 'name' || written !== segment.source
  return standsForIt && slice(mapped.text, written) === slice(mapped.code, span)
    ? written
    : undefined
}

/** The items without those whose key an earlier one has. */
export function distinct<Item>(items: readonly Item[], key: (item: Item) => unknown): Item[] {
  const seen = new Set<unknown>()
  return items.filter((item) => seen.size < seen.add(key(item)).size)
}
