// Any union may be a subject, and so may `unknown`.
import { Maybe, typed } from '../declarations/shared.js'

variant Reply { case empty, text(string) }
const a = (r: Reply | Error | number): string => switch (r) { case text(s): s; default: 'none' }
const b = (v: string | { id: number }): number => switch (v) { case { id: 1 }: 1; default: 0 }
const c = (v: { a: 1 } | { b: 2 }): number => switch (v) { case { a: 1 }: 1; case { b }: typed<2>()(b) }
const d = (m: Maybe<Reply | Error>): string => switch (m) { case some(text(s)): s; case some(_) | none: '' }
console.log(a(Reply.text('x')), a(new Error()), a(1), b('s'), c({ b: 2 }), d(Maybe.some(Reply.text('y')))) // => x none none 0 2 y

const empty = (v: string | number[] | { size: number } | null): boolean => switch (v) { case { length: 0 } | { size: 0 }: true; default: false }
console.log(['', 'a', [], { size: 0 }, null].map(empty).join()) // => true,false,true,true,false

type Callable = { (): number; kind: 'call' } | { kind: 'plain'; value: number }
const value = (v: Callable): number => switch (v) { case { kind: 'call' }: v(); default: v.value }
const lazy = new Proxy({} as Record<string, string | undefined>, { get: () => 'test' })
const mode = (env: Record<string, string | undefined>): string => switch (env) { case { NODE_ENV: 'test', HOME }: `test ${HOME}`; default: 'other' }
console.log(value(Object.assign(() => 1, { kind: 'call' as const })), mode(lazy), mode({})) // => 1 test test other

function explain(error: unknown): unknown {
  switch (error) {
    case { code: 'ENOENT', path }: return typed<unknown>()(path)
    case { cause: { code: 1 | 2 }, detail: undefined }: return 'caused'
    case [first, { depth! }]: return [typed<unknown>()(first), depth]
    case { kind: 'rest', ...others }: return others
    default: return 'other'
  }
}
console.log(JSON.stringify([{ code: 'ENOENT', path: 'a' }, { cause: { code: 2 } }, [1, { depth: 0 }], { kind: 'rest', a: 1 }, 3, null].map(explain))) // => ["a","caused",[1,0],{"a":1},"other","other"]

function loose(v: any, o: object): unknown[] {
  return [switch (v) { case some(n): n.anything + v.other; case { size: 1, name }: name.first; default: 0 }, switch (o) { case { id: 1, name }: name; default: 0 }]
}
const generic = <T extends Reply | Error>(v: T): [string, T] => switch (v) { case text(s): [s, v]; default: ['', v] }
console.log(loose({ size: 1, name: { first: 'f' } }, { id: 1, name: 'n' }), generic(Reply.text('g'))[0]) // => [ 'f', 'n' ] g

type Outcome = { error?: undefined; data: number } | { error: string }
const unwrap = (v: Outcome): number | string => switch (v) { case { error: undefined }: v.data; default: v.error }
console.log(unwrap({ data: 1 }), unwrap({ error: 'e' })) // => 1 e

// The second alternative is dead, and adds nothing to the type of its rest.
type Row = { kind: 'a'; n: number } | { kind: 'b'; n: number }
const rest = (row: Row): number => switch (row) { case { kind: 'a' }: 0; case { kind: 'b', ...others } | { kind: 'a', ...others }: typed<{ n: number }>()(others).n }
console.log(rest({ kind: 'b', n: 4 })) // => 4

variant Wrapped { case row(Row), other }
const isFirst = (v: Wrapped): boolean => switch (v) { case row({ kind: 'a' }): true; default: false }
console.log(isFirst(Wrapped.row({ kind: 'a', n: 1 }))) // => true

const firstId = (v: any): unknown => switch (v) { case { items: [item, ...others] }: item.id + others.length; case [item]: item.id; default: 0 }
console.log(firstId({ items: [{ id: 1 }, 2] }), firstId([{ id: 5 }])) // => 2 5
