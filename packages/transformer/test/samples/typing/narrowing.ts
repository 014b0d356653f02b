// What earlier labels took, and what a subject such as `typeof v` tells of `v`.
import { Maybe, typed } from '../declarations/shared.js'

type User = { role: 'guest'; name?: string } | { role: 'admin' }
const greet = (user: User): string => switch (user) {
  case { role: 'guest', name: undefined }: 'anon'
  case { role: 'guest', name }: name.toUpperCase()
  case { role: 'admin' }: 'admin'
}
console.log(greet({ role: 'guest', name: 'a' }), greet({ role: 'guest' })) // => A anon

interface Job { state: 'new' | 'old' | 'gone'; data: { size: number } | null; result: Maybe<number>; id: string | number }
function describe(job: Job): unknown {
  switch (job) {
    case { data: null }: return 0
    case { state: 'new' }: return job.data.size
    case { result: none() }: return 'none'
    case { id: _ satisfies number }: return 'numbered'
    case { state, data, result, id }: return [typed<'old' | 'gone'>()(state), data.size, typed<number>()(result.p), id.length]
  }
}
console.log(describe({ state: 'old', data: { size: 1 }, result: Maybe.some(2), id: 'abc' })) // => [ 'old', 1, 2, 3 ]

const either = (v: { a: string | null; k: 1 | 2 }): number => switch (v) { case { a: null }: 0; case { a, k: 1 } | { a, k: 2 }: a.length }
const guarded = (v: { a: string | null }, on: boolean): unknown => switch (v) { case { a: null } if on: 0; case { a }: typed<string | null>()(a) }
const apart = (v: { a: string | null; k: 1 | 2 }): unknown => switch (v) { case { k: 1, a: null }: 0; case { a }: typed<string | null>()(a) }
console.log(either({ a: 'ab', k: 2 }), guarded({ a: null }, false), apart({ a: null, k: 2 })) // => 2 null null

const first = (pair: [string | null, number], list: (1 | 2)[]): number[] => [
  switch (pair) { case [null, n]: n; case [text, _]: text.length },
  (() => switch (list) { case [1, ..._]: 1; case [two, ..._]: typed<2>()(two); case []: 0 })(),
]
console.log(first(['abc', 0], [2])) // => [ 3, 2 ]

const show = (v: string | number | (() => void) | null): string => switch (typeof v) {
  case 'string': v.trim()
  case 'number' if v > 1: v.toFixed(1)
  case 'number' | 'object': String(typed<number | null>()(v))
  case 'function': v.name
}
console.log([' a', 2, 1, null, function named() {}].map(show).join()) // => a,2.0,1,null,named

enum Kind { Key, Click }
type Input = { kind: Kind.Key; code: string } | { kind: Kind.Click; x: number }
type Action = { type: 'add'; by: number } | { type: 'name'; text: string } | { type: 'reset' }
let reads = 0
class Store {
  last: Action | undefined = { get type() { reads++; return 'add' as const }, by: 2 }
  size(): number {
    const size = switch (this.last?.type) { case 'add': this.last.by; case undefined: 0; default: typed<'name' | 'reset'>()(this.last.type).length }
    return size
  }
}
function apply(action: Action, input: Input): number {
  action = { ...action }
  switch (action.type) {
    case 'add' if action.by > 0: return action.by
    case 'name': return action.text.length
    case _: return switch (input.kind) { case Kind.Key: input.code.length; case Kind.Click: input.x }
  }
}
console.log(new Store().size(), reads, apply({ type: 'reset' }, { kind: Kind.Click, x: 7 })) // => 2 1 7
