// The comparisons that a range stands for, for every printer.
//
//   1..<10      typeof v === "number"                     v >= 1 && v < 10
//   'a'..='z'   typeof v === "string" && v.length === 1   v >= "a" && v <= "z"
import type { RangeEnd, RangePattern } from '../syntax/model.js'
import { lastCodePoint, placeOf } from '../syntax/ranges.js'

/** The text before and after the value. */
export type Around = readonly [before: string, after: string]

export const typeNameOf = ({ of }: RangePattern): string => (of === 'character' ? 'string' : of)

/** Whether it holds characters of two code units, which `<` does not compare by code point. */
const isWide = ({ of, high }: RangePattern): boolean =>
  of === 'character' && (!high || String(high.value).length > 1)

/** What a value of the right type must pass before it is compared with the ends. */
export const sizeTests = (range: RangePattern): Around[] =>
  range.of === 'character' && !isWide(range) ? [['', '.length === 1']] : []

export function endTests(range: RangePattern, spell: (end: RangeEnd) => string): Around[] {
  const { low, high, includesHigh } = range
  if (!isWide(range)) {
    const tests = [
      low && ` >= ${spell(low)}`,
      high && ` ${includesHigh ? '<=' : '<'} ${spell(high)}`,
    ]
    return tests.flatMap((each): Around[] => (each ? [['', each]] : []))
  }
  const pointOf = (end: RangeEnd): number => Number(placeOf(end.value, 'character'))
  const ends = [
    low ? pointOf(low) : 0,
    high ? pointOf(high) - Number(!includesHigh) : lastCodePoint,
  ]
  return [[`/^[${ends.map((each) => `\\u{${each.toString(16)}}`).join('-')}]$/u.test(`, ')']]
}
