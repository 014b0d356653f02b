// Tagged variants and shared fields on the wire, and in Immer and Redux Toolkit.
import { equals } from '@casework/runtime'
import { forValibot, forZod, listOf, type Schema, schemaOf } from '@casework/runtime/schema'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import { produce } from 'immer'
import * as v from 'valibot'
import { z } from 'zod'

/** @tag type */
variant Event {
  readonly at: string
  readonly by?: string
  case opened()
  case paid(cents: number, note?: string)
  case shipped({ carrier: string; tracking: string })
  case constructor(id: number)

  get isPaid(): boolean { return this.type === 'paid' }
}
const event = schemaOf(
  Event,
  {
    paid: { cents: z.int(), note: z.string().optional() },
    shipped: z.strictObject({ carrier: z.string(), tracking: z.string() }),
    constructor: { id: v.number() },
  },
  { at: z.string(), by: z.string().optional() },
)
const issuesOf = (schema: Schema<unknown>, text: string): string => {
  const result = schema['~standard'].validate(JSON.parse(text))
  return 'issues' in result && result.issues ? result.issues.map(({ path }) => path.join('.')).join() : 'none'
}

const stored = [
  '{"type":"opened","at":"t"}',
  '{"type":"paid","cents":5,"at":"t","by":"me"}',
  '{"type":"paid","cents":5,"note":"tip","at":"t"}',
  '{"type":"shipped","tracking":"X","carrier":"post","at":"t"}',
  '{"type":"constructor","id":1,"at":"t"}',
]
console.log(stored.every((text) => JSON.stringify(event.parse(JSON.parse(text))) === text)) // => true
const paid = event.parse({ at: 't', extra: 1, cents: 5, type: 'paid' })
console.log(paid.isPaid, paid instanceof Event, equals(paid, Event.paid(5, undefined, { at: 't' }))) // => true true true
console.log(issuesOf(event, '{"type":"paid","cents":0.5,"note":1}')) // => cents,note,at
console.log(['"toString"', '"__proto__"', '"hasOwnProperty"', '["paid"]', 'null'].map((tag) => issuesOf(event, `{"type":${tag},"at":"t"}`)).join()) // => type,type,type,type,type
console.log(issuesOf(event, '{"type":"shipped","carrier":"a","tracking":"b","at":"t","__proto__":{"isPaid":true}}') !== 'type', event.parse(JSON.parse(stored[3]!)).isPaid) // => true false

/** @tag kind */
variant Tree<T> { case empty, leaf(value: T), group(items: Tree<T>[]) }
const tree: Schema<Tree<number>> = schemaOf(Tree, { leaf: { value: z.number() }, group: { items: listOf(() => tree) } })
console.log(tree.parse({ kind: 'empty' }) === Tree.empty, issuesOf(tree, '{"kind":"group","items":[{"kind":"empty"},{"kind":"leaf"}]}')) // => true items.1.value

variant Expr {
  readonly at: number
  case hole()
  case num(number)
  case add(Expr, Expr)
}
const expr: Schema<Expr> = schemaOf(Expr, { num: z.number(), add: [() => expr, () => expr] }, { at: z.number() })
const sum = '{"case":"add","p":[{"case":"num","p":1,"at":1},{"case":"hole","at":2}],"at":0}'
console.log(JSON.stringify(expr.parse(JSON.parse(sum))) === sum, issuesOf(expr, '{"case":"add","p":[{"case":"num","at":1},{"case":"hole"}]}')) // => true p.0.p,p.1.at,at

const inZod = z.object({ event: z.unknown().transform(forZod(event)) })
const inValibot = v.object({ event: v.pipe(v.unknown(), v.rawTransform(forValibot(event))) })
const [good, bad] = [{ event: JSON.parse(stored[1]!) }, { event: { type: 'paid', at: 't' } }]
console.log(inZod.parse(good).event.isPaid, v.parse(inValibot, good).event.isPaid) // => true true
console.log([bad, {}].map((each) => inZod.safeParse(each).error?.issues[0]?.path.join('.')), v.safeParse(inValibot, bad).issues?.map((each) => v.getDotPath(each))) // => [ 'event.cents', 'event' ] [ 'event.cents' ]
const slow = schemaOf(Tree, { leaf: { value: z.number().refine(async (n) => n > 0) }, group: { items: listOf(() => tree) } })
console.log((await z.unknown().transform(forZod(slow)).safeParseAsync({ kind: 'leaf', value: 0 })).error?.issues[0]?.path) // => [ 'value' ]

const before = { last: Event.paid(5, undefined, { at: 't' }) }
const after = produce(before, ({ last }) => { if (last.type === 'paid') last.cents += 1 })
console.log(JSON.stringify([before.last, after.last]), after.last.isPaid) // => [{"type":"paid","cents":5,"at":"t"},{"type":"paid","cents":6,"at":"t"}] true

/** @tag type @plain */
variant Action {
  readonly trace?: string
  case 'todos/added'(text: string)
  case 'todos/cleared'()
}
const complaints: unknown[] = []
console.error = (message) => complaints.push(message)
const log = createSlice({
  name: 'log',
  initialState: [] as Action[],
  reducers: {},
  extraReducers: (builder) => builder.addMatcher((action): action is Action => action.type.startsWith('todos/'), (all, action) => void all.push(action)),
})
const store = configureStore({ reducer: log.reducer })
store.dispatch(Action['todos/added']('milk', { trace: 'a' }))
store.dispatch(Action['todos/cleared']())
console.log(JSON.stringify(store.getState()), complaints) // => [{"type":"todos/added","text":"milk","trace":"a"},{"type":"todos/cleared"}] []

// One validator rejects, and a later one throws. The caller catches, so nothing is left unhandled.
const checking = (validate: () => Promise<{ value: number }>) => ({ '~standard': { version: 1 as const, validate } })
const failing = schemaOf(Expr, { num: checking(() => Promise.reject(new Error('offline'))), add: [() => expr, () => expr] }, { at: checking(() => { throw new Error('bad') }) })
await failing.parseAsync({ case: 'num', p: 1, at: 1 }).catch((error: Error) => console.log(error.message)) // => bad
await new Promise((done) => setTimeout(done, 20))
