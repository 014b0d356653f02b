import { type Case, equals, type HKT, makeEnum1, unit } from '@casework/runtime'
import { listOf, type Schema, SchemaError, schemaOf } from '@casework/runtime/schema'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'
import { json, List, Load, Reply, Shape } from './shared.js'

const entries = { circle: z.number(), rect: z.tuple([z.number(), z.number()]), path: z.object({ points: z.array(z.number()) }), 'not-found': z.string() }
const schemas: StandardSchemaV1<Shape, Shape>[] = [
  schemaOf(Shape, entries),
  schemaOf(Shape, { circle: v.number(), rect: v.tuple([v.number(), v.number()]), path: v.object({ points: v.array(v.number()) }), 'not-found': v.string() }),
  schemaOf(Shape, { circle: type('number'), rect: type(['number', 'number']), path: type({ points: 'number[]' }), 'not-found': type('string') }),
  schemaOf(Shape, { circle: z.number(), rect: [v.number(), type('number')], path: { points: listOf(z.number()) }, 'not-found': () => z.string() }),
]

/** What all the schemas say of a value: the paths of its issues, or its size. */
async function said(value: unknown): Promise<string> {
  const results = await Promise.all(schemas.map((each) => each['~standard'].validate(value)))
  return [...new Set(results.map((each) => (each.issues ? json(each.issues.map(({ path }) => path)) : `size ${each.value.size}`)))].join(' or ')
}
const all = async (...values: unknown[]) => [...new Set(await Promise.all(values.map(said)))].join(' or ')

console.log(await said({ case: 'rect', p: [2, 3] }), await all({ case: 'point' }, Shape.point, Shape.blank())) // => size 6 size 0
console.log(await said({ case: 'rect', p: [2, 'x'] })) // => [["p",1]]
console.log(await said({ case: 'path', p: { points: [1, null] } })) // => [["p","points",1]]
console.log(await all(null, undefined, 5, 'point', [], () => {})) // => [[]]
console.log(await all({}, ...['moved', 'constructor', '__proto__', 'toString', 'size', 'name', 'prototype', '', 1, ['point'], null].map((name) => ({ case: name })))) // => [["case"]]
console.log(await all(...[[], [1], [1, 2, 3], null, 'ab', undefined].map((p) => ({ case: 'rect', p })), { case: 'point', p: 1 }, { case: 'circle' })) // => [["p"]]

const shape = schemaOf(Shape, entries)
console.log(shape.parse({ case: 'point' }) === Shape.point, shape.parse({ case: 'blank' }) instanceof Shape) // => true true
function thrown(run: () => unknown): string {
  try {
    return `gave ${json(run())}`
  } catch (error) {
    return error instanceof SchemaError ? `${error.message} ${json(error.issues[0]?.path)}` : String(error)
  }
}
console.log(thrown(() => shape.parse({ case: 'moved' }))) // => case: Expected one of 'point', 'blank', 'circle', 'rect', 'path', 'not-found' ["case"]
console.log(thrown(() => schemaOf(Shape, { ...entries, rect: z.any() }).parse({ case: 'rect', p: 1 }))) // => p: Expected an array of 2 ["p"]

// Generic and recursive
const list: Schema<List<number>> = schemaOf(List, { cons: [z.number(), () => list] })
const nested = (depth: number) => Array.from({ length: depth }).reduce((tail) => ({ case: 'cons', p: [1, tail] }), { case: 'nil' })
console.log(list.parse(nested(499)).first()?.toFixed(1)) // => 1.0
console.log(thrown(() => list.parse(nested(100_000)))) // => Expected data that is nested at most 1000 deep []
const ring = { case: 'cons', p: [1] as unknown[] }
ring.p.push(ring, ring)
console.log(thrown(() => list.parse(ring))) // => Expected data that is nested at most 1000 deep []
console.log(thrown(() => list.parse({ case: 'cons', p: [1, { case: 'cons', p: [2, null] }] }))) // => p.1.p.1: Expected an object with a 'case' ["p",1,"p",1]

variant Tree { case node({ label?: string; children: Tree[] }) }
const tree: Schema<Tree> = schemaOf(Tree, { node: { label: z.string().optional(), children: listOf(() => tree) } })
console.log(tree.parse({ case: 'node', p: { children: [{ case: 'node', p: { label: 'a', children: [], other: 1 } }] } }).p.children[0]) // => Tree { case: 'node', p: { label: 'a', children: [] } }

variant Maybe<T> { case none, some(T) }
const stamp = schemaOf<Maybe<Date>>(Maybe, { some: z.iso.datetime().transform((text) => new Date(text)) })
console.log(equals(stamp.parse(JSON.parse(json(Maybe.some(new Date(5))))), Maybe.some(new Date(5)))) // => true
export const inferred: Maybe<number> = schemaOf(Maybe, { some: z.number() }).parse({ case: 'none' })

// makeEnum, and @plain
const reply = schemaOf(Reply, { empty: unit, text: z.string() })
console.log(reply.parse({ case: 'empty' }).p === unit, thrown(() => reply.parse({ case: 'constructor' }))) // => true case: Expected one of 'empty', 'text' ["case"]
type Box<T> = Case<'void'> | Case<'full', T>
interface BoxHKT extends HKT { readonly type: Box<this['_A']> }
const box: Schema<Box<string>> = schemaOf(makeEnum1<BoxHKT>(), { void: unit, full: z.string() })
console.log(json(box.parse({ case: 'full', p: 'a' }))) // => {"case":"full","p":"a"}
const load = schemaOf(Load, { done: z.object({ items: z.array(z.string()) }), failed: [z.number(), z.string()] })
console.log(load.parse({ case: 'idle' }) === Load.idle, load.parse({ case: 'again' }), load.parse({ case: 'failed', p: [1, 'a'] })) // => true { case: 'again' } { case: 'failed', p: [ 1, 'a' ] }

variant Odd { case constructor(number), __proto__(string), name }
const odd = schemaOf(Odd, { constructor: z.number(), ['__proto__']: z.string() })
console.log(json([{ case: 'constructor', p: 1 }, { case: '__proto__', p: 'a' }, { case: 'name' }].map(odd.parse))) // => [{"case":"constructor","p":1},{"case":"__proto__","p":"a"},{"case":"name"}]

// Async
const slow = schemaOf(Shape, { ...entries, rect: [z.number(), z.number().refine(async (n) => n > 0)] })
console.log(json((await slow['~standard'].validate({ case: 'rect', p: [1, -1] })).issues?.[0]?.path), (await slow.parseAsync(Shape.rect(2, 2))).size) // => ["p",1] 4
console.log(thrown(() => slow.parse(Shape.rect(1, 1)))) // => Error: 'parse' cannot wait for a validator that is async, or that threw and answers with a promise. Await 'parseAsync' instead.

// Format 1, as the first release wrote it. This text never changes.
const stored = JSON.parse('{"shapes":[{"case":"point"},{"case":"blank"},{"case":"circle","p":1},{"case":"rect","p":[2,3]},{"case":"path","p":{"points":[4,5]}},{"case":"not-found","p":"x"}],"list":{"case":"cons","p":[1,{"case":"cons","p":[2,{"case":"nil"}]}]},"replies":[{"case":"empty"},{"case":"text","p":"hi"}]}')
console.log(equals(stored.shapes.map(shape.parse), [Shape.point, Shape.blank(), Shape.circle(1), Shape.rect(2, 3), Shape.path({ points: [4, 5] }), Shape['not-found']('x')])) // => true
console.log(equals(list.parse(stored.list), List.cons(1, List.cons(2, List.nil))), equals(stored.replies.map(reply.parse), [Reply.empty(), Reply.text('hi')])) // => true true

// Where no types are checked
console.log(thrown(() => schemaOf(Maybe, {} as never))) // => TypeError: schemaOf has no entry for the case 'some'.
console.log(thrown(() => schemaOf(Maybe, { some: z.any(), other: z.any() } as never))) // => TypeError: schemaOf has an entry for 'other', which is no case.

variant Edit<T> { case keep, change((old: T) => T), put(T) }
export const edit: Schema<Edit<number>> = schemaOf(Edit, { change: z.custom<(old: number) => number>(), put: z.number() })
const output = <Output>(schema: StandardSchemaV1<unknown, Output>, value: Output) => schema['~standard'].vendor + json(value)
const vendor = (schema: StandardSchemaV1) => schema['~standard'].vendor
console.log(vendor(schemaOf(Shape, entries)), output(schemaOf(Shape, entries), Shape.point)) // => casework casework{"case":"point"}

const listFor = <T,>(item: z.ZodType<T>): Schema<List<T>> => {
  const own: Schema<List<T>> = schemaOf(List, { cons: [item, () => own] })
  return own
}
variant Loose { case any(any), toString, counts(Record<string, number>), words(List<string>) }
const loose = schemaOf(Loose, { any: z.any(), counts: z.record(z.string(), z.number()), words: listFor(z.string()) })
console.log(loose.parse({ case: 'toString' }) === Loose.toString, loose.parse({ case: 'any', p: 1 }).p) // => true 1
