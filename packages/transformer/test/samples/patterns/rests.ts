// A rest anywhere in an array pattern.
import { Maybe, typed } from '../declarations/shared.js'

const ends = (list: readonly number[]): string => switch (list) {
  case []: 'none'
  case [only]: `${only}`
  case [first, ...middle, last]: `${first + typed<number>()(last)} around ${typed<number[]>()(middle)}`
}
console.log(ends([1]), ends([1, 2]), ends([1, 2, 3, 4])) // => 1 3 around  5 around 2,3

function settle(steps: Maybe<string | null>[]): unknown[] {
  return [switch (steps) {
    case [..._, some(text!), none()] | [..._, some(text!)]: text.length
    case [...init, some(_)] if init.length > 1: init.length
    case [..._, _]: 'other'
    case []: 'empty'
  }]
}
console.log([[Maybe.some('ab'), Maybe.none], [Maybe.some('a')], [Maybe.none, Maybe.none, Maybe.some(null)], [Maybe.none], []].flatMap(settle).join()) // => 2,1,2,other,empty

const tuple = (row: [string, ...number[], boolean]): unknown[] =>
  switch (row) { case [...init, true]: typed<[string, ...number[]]>()(init); case [_, ..._, last]: [typed<false>()(last)] }
const several = (a: number, b: string, c: boolean): unknown[] => switch ([a, b, c]) { case [...init, true]: init; case [..._, text, false]: [text] }
const last = (value: unknown): unknown => switch (value) { case [..._, n satisfies number]: n + 1; default: null }
console.log(tuple(['a', 1, true]), tuple(['a', false]), several(1, 'b', true), several(1, 'b', false), last([0, 1]), last('ab')) // => [ 'a', 1 ] [ false ] [ 1, 'b' ] [ 'b' ] 2 null
