/** A range of UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number
  readonly end: number
}

export const spanOf = (start: number, end: number = start): Span => ({ start, end })

export const contains = (span: Span, offset: number): boolean =>
  span.start <= offset && offset < span.end

export const slice = (text: string, span: Span): string => text.slice(span.start, span.end)

/** The index of the last of these sorted offsets that is at most `target`, or -1. */
export function indexAtOrBefore(offsets: readonly number[], target: number): number {
  // Not through `lastAtOrBefore`: this is the hottest loop of a build, mostly run unoptimized.
  let low = 0
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >>> 1
    if (offsets[middle]! <= target) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** The index of the last item whose key is at most `target`, or -1. The items are sorted by key. */
export function lastAtOrBefore<Item>(
  items: readonly Item[],
  target: number,
  key: (item: Item) => number,
): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (key(items[middle]!) <= target) low = middle + 1
    else high = middle
  }
  return low - 1
}
