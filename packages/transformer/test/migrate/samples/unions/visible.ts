import type { Reply } from 'dependency' // stays: declared by a dependency
import { send } from 'dependency'

type Parsed = { kind: 'a'; x: number } | { kind: 'b' }
const parsed = JSON.parse('{"kind":"a","x":1}') as Parsed // stays: read from parsed JSON

type Loose = { kind: 'c'; x: number } | { kind: 'd' }
const fromAny = (value: any): Loose => value // stays: cast from any

type Saved = { kind: 'e'; x: number } | { kind: 'f' }
const save = (all: { items: Saved[] }) => JSON.stringify(all) // stays: a value that can hold it is serialized

type Copied = { kind: 'g'; x: number } | { kind: 'h' }
const copy = (value: Copied) => ({ ...value, seen: true }) // stays: it is spread

type Indexed = { kind: 'i'; x: number } | { kind: 'j'; x: number }
const pick = (value: Indexed, key: 'x' | 'kind') => value[key] // stays: indexed dynamically

type Probed = { kind: 'k'; x: number } | { kind: 'l' }
const hasX = (value: Probed) => 'x' in value // stays: tested with 'in'

type Listed = { kind: 'm'; x: number } | { kind: 'n' }
const keys = (value: Listed) => Object.keys(value) // stays: passed to Object.keys

type Printed = { kind: 'o'; x: number } | { kind: 'q' }
const print = (value: Printed) => console.log(value) // stays: printed

type Sent = { kind: 'r'; x: number } | { kind: 's' }
const post = (value: Sent) => send(value) // stays: a dependency

type Widened = { kind: 't'; x?: number } | { kind: 'u'; x?: number }
const xOf = (value: { x?: number }) => value.x
const widen = (value: Widened) => xOf(value) // stays: used as { x?: number

type Boxed = { kind: 'v'; x: number } | { kind: 'w' }
const dump = <T>(value: T) => JSON.stringify(value) // stays: serialized
const dumpBoxed = (value: Boxed) => dump(value)

type Guarded = { kind: 'y'; x: number } | { kind: 'z' }
const isGuarded = (value: unknown): value is Guarded => !!value // stays: type guard on untyped data

type Flagged = { code: 1; x: number } | { code: 2 } // stays: does not itself give 'code' as a string

export type Tested = { kind: 'left' } | { kind: 'right' } // stays: used by outside.test.ts

const reply: Reply = { kind: 'yes' }
const flagged: Flagged = { code: 2 }
print({ kind: 'o', x: 1 })
console.log(parsed.kind, fromAny({ kind: 'd' }).kind, save({ items: [{ kind: 'f' }] }), reply.kind)
console.log(copy({ kind: 'h' }).kind, pick({ kind: 'i', x: 1 }, 'x'), hasX({ kind: 'k', x: 1 }))
console.log(keys({ kind: 'n' }).join(), post({ kind: 's' }), widen({ kind: 't', x: 1 }))
console.log(dumpBoxed({ kind: 'w' }), isGuarded(1), flagged.code)
