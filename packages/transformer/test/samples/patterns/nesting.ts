import { json, Maybe, Result, Shape, typed } from '../declarations/shared.js'

type Page = { items: string[]; next?: number }
function page(response: Result<Page, number>): string {
  switch (response) {
    case ok({ items: [] }): return 'empty'
    case ok({ items: [only], next: undefined }): return typed<string>()(only)
    case ok({ items: [first, ...rest], next }):
      return `${typed<string>()(first)}+${typed<string[]>()(rest).length} ${typed<number | undefined>()(next)}`
    case failed(404 | 410): return 'gone'
    case failed(-1): return 'offline'
    case failed(code): return `code ${code}`
  }
}
console.log([{ items: [] }, { items: ['a'] }, { items: ['a', 'b'], next: 2 }].map((each) => page(Result.ok(each))).join()) // => empty,a,a+1 2
console.log([410, -1, 500].map((code) => page(Result.failed(code))).join()) // => gone,offline,code 500

function deep(value: Maybe<Maybe<Shape>>): string {
  switch (value) {
    case some(some(circle(size) | rect(size, _))): return `size ${typed<number>()(size)}`
    case some(some(.point) as inner): return json(inner.p)
    case some(Maybe.none): return 'inner none'
    case none: return 'none'
  }
}
console.log(deep(Maybe.some(Maybe.some(Shape.rect(2, 3)))), deep(Maybe.some(Maybe.some(Shape.point)))) // => size 2 {"case":"point"}
console.log(deep(Maybe.some(Maybe.none)), deep(Maybe.none)) // => inner none none

function either(result: Result<string, number>): string | number {
  switch (result) {
    case ok(value) | failed(value): return typed<string | number>()(value)
  }
}
console.log(either(Result.ok('a')), either(Result.failed(1))) // => a 1

type Event = { kind: 'key'; code: number; shift: boolean } | { kind: 'click'; x: number; y: number }
function event(value: Event | null): string {
  switch (value) {
    case { shift: true, kind: 'key', code }: return `shift ${code}`
    case { kind: 'key' }: return `key ${value.code}`
    case { kind: 'click', ...place }: return json(typed<{ x: number; y: number }>()(place))
    case null: return 'nothing'
  }
}
console.log(event({ kind: 'key', code: 1, shift: true }), event({ kind: 'key', code: 2, shift: false })) // => shift 1 key 2
console.log(event({ kind: 'click', x: 1, y: 2 }), event(null)) // => {"x":1,"y":2} nothing

const Level = { low: 0, high: 1 } as const
function mixed(value: Maybe<0 | 1> | 'auto' | 7n | true | undefined): string {
  switch (value) {
    case 'auto': return 'auto'
    case some(Level.low): return 'low'
    case (7n | true) as other: return String(typed<7n | true>()(other))
    case some((Level.high)): return 'high'
    case none:
    case undefined: return 'unset'
  }
}
console.log((['auto', Maybe.some<0>(0), Maybe.some<1>(1), 7n, true, Maybe.none, undefined] as const).map(mixed).join()) // => auto,low,high,7,true,unset,unset

function pair(left: Maybe<number>, right: Maybe<string>): string {
  switch ([left, right]) {
    case [some(count), some(text)]: return text.repeat(count)
    case [some(held), none()] | [none(), some(held)]: return `${typed<string | number>()(held)}`
    case [_, _] as both: return both.map((each) => each.case).join()
  }
}
console.log(pair(Maybe.some(2), Maybe.some('a')), pair(Maybe.none, Maybe.some('b')), pair(Maybe.none, Maybe.none)) // => aa b none,none

function rows(value: readonly (readonly number[])[] | string): number {
  switch (value) {
    case [[head, ..._], ..._]: return typed<number>()(head)
    case [[], ...others]: return others.length
    case []: return 0
    default: return -1
  }
}
console.log(rows([[5]]), rows([[], [], []]), rows([]), rows('ab')) // => 5 2 0 -1

// What an earlier label took is gone from the type of a later binding.
const sizeOf = (value: { name?: string } | null): number =>
  switch (value) { case { name: undefined }: 0; case { name }: typed<string>()(name).length; case null: -1 }
const sizeIn = (value: Maybe<string | null>, on: boolean): number =>
  switch ([value, on]) { case [some(null), _]: 0; case [some(name), _]: typed<string>()(name).length; default: -1 }
console.log(sizeOf({}), sizeOf({ name: 'ab' }), sizeOf(null), sizeIn(Maybe.some('abc'), true)) // => 0 2 -1 3

// A label in parentheses, before another, could be read as the head of an arrow function.
function wrapped(value: { a: number; b: number }): number {
  switch (value) {
    case ({ a: 0 } as whole):
    case { b: 0 } as whole: return whole.a + whole.b
    case ({ a } && a > 5):
    case { b: 1, a }: return -a
    case ({ b: 9 }): return { size: 9 }.size
    default: return 0
  }
}
console.log(wrapped({ a: 0, b: 2 }), wrapped({ a: 6, b: 2 }), wrapped({ a: 2, b: 1 })) // => 2 -6 -2
const scaler = (list: [number]): ((by: number) => number) => switch (list) { case ([size]): by => size * by }
console.log(scaler([2])(3)) // => 6
