// The comparisons that a range stands for, for every printer.
//
//   1..<10      typeof v === "number"                     v >= 1 && v < 10
//   'a'..='z'   typeof v === "string" && v.length === 1   v >= "a" && v <= "z"
import type { RangeEnd, RangePattern } from '../syntax/model.js'
import { placeOf } from '../syntax/model-ranges.js'

/** The text around each mention of the value. */
export type Around = readonly string[]

export const typeNameOf = ({ of }: RangePattern): string => (of === 'character' ? 'string' : of)

/** Whether it holds characters of two code units, which `<` does not compare by code point. */
const isWide = ({ of, high }: RangePattern): boolean =>
  of === 'character' && (!high || String(high.value).length > 1)

/** What a value of the right type must pass before it is compared with the ends. */
export const sizeTests = (range: RangePattern): Around[] =>
  range.of !== 'character'
    ? []
    : [
        isWide(range)
          ? ['', '.length === (', '.codePointAt(0)! > 0xffff ? 2 : 1)']
          : ['', '.length === 1'],
      ]

export function endTests(range: RangePattern, spell: (end: RangeEnd) => string): Around[] {
  const compare = (operator: string, end: RangeEnd | undefined): Around[] => {
    if (!end) return []
    return isWide(range)
      ? [['', `.codePointAt(0)! ${operator} 0x${placeOf(end.value, 'character')!.toString(16)}`]]
      : [['', ` ${operator} ${spell(end)}`]]
  }
  return [...compare('>=', range.low), ...compare(range.includesHigh ? '<=' : '<', range.high)]
}
