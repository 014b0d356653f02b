// Switches that cover their types, and must be accepted.
import { Maybe, type Result, type Shape } from '../declarations/shared.js'

enum Level { Low, High }
enum Suit { Red = 'red', Black = 'black' }
enum Single { Only }
type Branded = 'a' & { brand: true }

export const booleans = (a: boolean, b: boolean): number =>
  switch ([a, b]) { case [true, _]: 1; case [_, true]: 2; case [false, false]: 3 }
export const enums = (level: Level, suit: Maybe<Suit>, single: Single): number =>
  switch ([level, suit, single]) {
    case [Level.Low, _, Single.Only]: 1
    case [Level.High, some(Suit.Red | Suit.Black), _]: 2
    case [_, none(), _]: 3
  }
export const lengths = (list: boolean[]): number =>
  switch (list) { case []: 0; case [true]: 1; case [false, ..._]: 2; case [true, _, ..._]: 3 }
export const tuples = (tuple: [1, boolean?] | [2, ...string[]] | []): number =>
  switch (tuple) { case []: 0; case [_]: 1; case [_, _, ..._]: 2 }
export const optional = (value: { flag?: boolean }): number =>
  switch (value) { case { flag: true }: 1; case { flag: false | undefined }: 0 }
export const constrained = <T extends Maybe<boolean>>(value: T): number =>
  switch (value) { case some(true): 1; case some(false): 2; case none: 0 }
export const generic = <T,>(value: Maybe<T>): T | undefined =>
  switch (value) { case some(held): held; case none: undefined }
export const infallible = (result: Result<number, never>): number => switch (result) { case ok(n): n }
export const cautious = (result: Result<number, never>): number =>
  switch (result) { case ok(n): n; case failed(_): 0 }
export const branded = (value: Branded | null): number => switch (value) { case 'a': 1; case null: 0 }
export const shared = (value: { kind: 'a' | 'b'; n: 0 | 1 } | { kind: 'c' }): number =>
  switch (value) { case { kind: 'a' | 'c' }: 1; case { kind: 'b', n: 0 | 1 }: 2 }
export const anything = (value: unknown): number =>
  switch (value) { case 1 | 'a' | null: 1; case [_]: 2; default: 0 }
export const parsed = (text: string): number =>
  switch (JSON.parse(text)) { case some(n): n; case { size }: size; default: 0 }
export const spare = (value: Maybe<number>): number =>
  switch (value) { case some(n): n; case none: 0; default: -1 }

export function narrowed(shape: Shape): number {
  if (shape.case === 'point') return 0
  switch (shape) {
    case circle(size) | rect(size, _): return size
  }
}

console.log(booleans(false, true), enums(Level.High, Maybe.some(Suit.Black), Single.Only), lengths([true, true])) // => 2 2 3
console.log(tuples([2, 'a']), optional({}), anything([0]), parsed('{"size":4}'), parsed('null')) // => 2 0 2 4 0

export const repeated = (shape: Shape): number =>
  switch (shape) { case point: 0; case circle(1): 1; case point | circle | rect: 2 }
export const literalInTuple = (pair: [boolean, 2]): number =>
  switch (pair) { case [true, 2]: 0; case [false, _]: 1 }
export const inNullable = (value: { list: Maybe<number[]> | null }): number[] =>
  switch (value) { case { list: some([first, ...rest]) }: [...rest, first]; default: [] }

// A dead alternative is no error, also where one case is left of a subject that had to be kept.
export const dead = (read: () => Shape): number[] => [
  switch (read()) { case point | rect(_, _): 0; case rect(1, _) | circle(_): 1 },
]
