// The values that a range is over.
import type { RangeKind } from './model.js'

export const lastCodePoint = 0x10ffff

/** The place of a value among those of a kind of range, if it is one of them. */
export function placeOf(value: unknown, kind: RangeKind): number | bigint | undefined {
  if (kind !== 'character') return typeof value === kind ? (value as number | bigint) : undefined
  const point = typeof value === 'string' ? value.codePointAt(0) : undefined
  return point !== undefined && String.fromCodePoint(point) === value ? point : undefined
}
