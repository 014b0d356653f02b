// Ranges cut the values of their kind into pieces that no pattern of a column tells apart, as rustc's do.
// After `0..=9` and `5..<20` the pieces are below 0, 0, between 0 and 5, 5, and so on. One value stands for each.
import type { RangeKind, RangePattern } from '../../syntax/model.js'
import { lastCodePoint, placeOf } from '../../syntax/model-ranges.js'
import type { Head, RangeShape } from './shapes.js'

type Place = number | bigint

export const rangeShape = ({ of, low, high, includesHigh }: RangePattern): RangeShape => ({
  kind: 'range',
  of,
  low: placeOf(low?.value, of),
  high: placeOf(high?.value, of),
  includesHigh,
})

export const valueAt = (place: Place, kind: RangeKind): string | Place =>
  kind === 'character' ? String.fromCodePoint(Number(place)) : place

export function holds({ of, low, high, includesHigh }: RangeShape, value: unknown): boolean {
  const place = placeOf(value, of)
  return (
    place !== undefined &&
    (low === undefined || place >= low) &&
    (high === undefined || (includesHigh ? place <= high : place < high))
  )
}

export interface Piece {
  readonly value: string | Place
  /** The whole of the piece, for a kind of integers. */
  readonly range: RangeShape
}

/** In order. Together they hold every value of the kind, but for `NaN`. */
export function piecesOf(kind: RangeKind, heads: readonly Head[]): Piece[] {
  const named = heads.flatMap((head) =>
    head.kind === 'value'
      ? [placeOf(head.value, kind)]
      : head.kind === 'range' && head.of === kind
        ? [head.low, head.high]
        : [],
  )
  const limits = { number: [-Infinity, Infinity], character: [0, lastCodePoint], bigint: [] }[kind]
  const cuts = [...new Set([...limits, ...named])]
    .filter((each) => each !== undefined)
    .sort((left, right) => (left < right ? -1 : 1))
  const piece = (place: Place, low: Place | undefined, high: Place | undefined): Piece => ({
    value: valueAt(place, kind),
    range: { kind: 'range', of: kind, low, high, includesHigh: true },
  })
  const pieces = cuts.flatMap((cut, index) => {
    const next = cuts[index + 1]
    const inner =
      next === undefined
        ? cut
        : kind === 'number'
          ? between(Number(cut), Number(next))
          : step(cut, 1)
    const gap =
      next !== undefined && cut < inner && inner < next ? [piece(inner, inner, step(next, -1))] : []
    return [piece(cut, cut, cut), ...gap]
  })
  if (kind !== 'bigint') return pieces
  const [before, after] = [step(cuts[0]!, -1), step(cuts.at(-1)!, 1)]
  return [piece(before, undefined, before), ...pieces, piece(after, after, undefined)]
}

const step = (place: Place, by: number): Place =>
  typeof place === 'bigint' ? place + BigInt(by) : place + by

const between = (low: number, high: number): number =>
  low === -Infinity ? -Number.MAX_VALUE : high === Infinity ? Number.MAX_VALUE : low / 2 + high / 2
