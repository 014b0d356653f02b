import { makeEnum2, match, MatchError, type Case, type Choice, type EnumShape, type HKT2 } from '@casework/runtime'

type Maybe<T> = Case<'none'> | Case<'some', T>
declare const maybe: Maybe<number>

const same = match(maybe, { some: (value) => value, none: () => 0 }) // type: number
const untyped = match(maybe, { some: (value) => value, none: (nothing) => typeof nothing === 'symbol' }) // type: number | boolean
const mixed = match(maybe, { some: (value) => [value], none: () => 'none' }) // type: string | number[]
const rest = match(maybe, { some: () => null, _: (whole) => whole.case }) // type: "none" | "some" | null
const thrown = match(maybe, { some: String, none() { throw new Error() } })
const literal: 'yes' | 'no' = match(maybe, { some: () => 'yes', none: () => 'no' })
const tuple: [number, string] = match(maybe, { some: (value) => [value, 'a'], none: () => [0, 'b'] })
const tagged: Choice<'a'> | Choice<'b'> = match(maybe, { some: () => ({ case: 'a' }), _: () => ({ case: 'b' }) })
const callback: (text: string) => number = match(maybe, { _: () => (text) => text.length })
const inCallback = [maybe].map((item) => match(item, { some: (value) => value, _: () => 0 })) // type: number[]
const orElse = <T, U>(value: Maybe<T>, other: U) => match(value, { some: (inner) => inner, none: () => other }) // type: <T, U>(value: Maybe<T>, other: U) => T | U
async function later(): Promise<number> { return match(maybe, { some: async (value) => value, none: () => 0 }) }

const mistyped: string = match(maybe, { some: (value) => value, none: () => 0 }) // error: 'number' is not assignable to type 'string'
match(maybe, { some: () => 1 }) // error: 'none' is missing
match(maybe, {}) // error: missing the following properties
match(maybe, { some: (value) => value }) // error: 'none' is missing
match(maybe, { some: (value) => value, none: (a) => a, nome: (b: 1) => b }) // error: no such case
match(maybe, { some: () => 1, none: () => 0, nome: () => 0 }) // error: is not assignable
match(maybe, { nome: () => 0, _: () => 1 }) // error: is not assignable
match(maybe, { some: (text: string) => text, none: () => '' }) // error: 'number' is not assignable to type 'string'
match(maybe, { some: 1, none: () => 0 }) // error: 'number' is not assignable
match(maybe, { some: () => 1, none: same ? () => 0 : undefined }) // error: is not assignable
declare const partial: { some: () => 1; _?: () => 0 }
match(maybe, partial) // error: 'none' is missing
match(1, { _: () => 0 }) // error: 'number' is not assignable

declare const choice: Choice<'empty'> | Choice<'text', string>
const chosen = match(choice, { empty: (nothing) => nothing, text: (text) => text }) // type: string | undefined
declare const grouped: Case<'a' | 'b', number> | Case<'404', string>
const either = match(grouped, { a: (value) => value, b: (value) => value, 404: (text) => text }) // type: string | number
declare const shape: EnumShape
match(shape, { a: () => 1, _: () => 0 })
match(shape, { a: () => 1 }) // error: is not assignable

declare const awkward: Case<'constructor', number> | Case<'toString', string> | Case<'hasOwnProperty', boolean>
const inherited = match(awkward, { constructor: (a) => a, toString: (b) => b, hasOwnProperty: (c) => c }) // type: string | number | boolean
const skipped = match(awkward, { _: () => 0 }) // type: number
match(awkward, { constructor: () => 1, hasOwnProperty: () => true }) // error: 'toString'

declare const error: unknown
if (error instanceof MatchError) {
  const subject = error.value // type: unknown
}

type Result<T, E> = Case<'ok', T> | Case<'failed', E>
interface ResultHKT extends HKT2 { readonly type: Result<this['_A'], this['_B']> }
const Result = makeEnum2<ResultHKT>()
function map<T, U, E>(result: Result<T, E>, transform: (value: T) => U): Result<U, E> {
  return match(result, { ok: (value) => Result.ok(transform(value)), failed: (reason) => Result.failed(reason) })
}
const required: Result<number, string> = match(maybe, { some: (value) => Result.ok(value), none: () => Result.failed('none') })

declare function overloaded(value: number): 1
declare function overloaded(value: string): 2
const second = overloaded(match(maybe, { some: (value) => `${value}`, none: () => '' })) // type: 2
const asserted = match(maybe, { some: (value): unknown => value, none: () => 0 }) as number
match(grouped, { 404: (code: number) => code, _: () => 0 }) // error: 'string' is not assignable to type 'number'
match(maybe, { _: (whole: number) => whole }) // error: is not assignable to type 'number'
match(maybe, { some: JSON.parse('') as any, none: () => 0 })
