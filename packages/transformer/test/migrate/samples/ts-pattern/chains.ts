import { isMatching, match, P } from 'ts-pattern'

class Far extends Error {
  readonly isFar = true
}
type Reply =
  | { status: 'loading' }
  | { status: 'done'; items: string[]; next?: number }
  | { status: 'failed'; error: Error; code: number }
const replies: Reply[] = [
  { status: 'loading' },
  { status: 'done', items: [] },
  { status: 'done', items: ['a'], next: 2 },
  { status: 'done', items: ['a', 'b', 'c'] },
  { status: 'failed', error: new Far('far'), code: 404 },
  { status: 'failed', error: new Error('down'), code: 503 },
  { status: 'failed', error: new Error('odd'), code: 400 },
]

const describe = (reply: Reply): string =>
  match(reply)
    // nothing yet
    .with({ status: 'loading' }, () => 'wait') // beside it
    .with({ status: 'done', items: [] }, () => 'empty')
    .with({ status: 'done', items: [P.select()] }, (only) => `only ${only}`)
    .with({ status: 'done', items: [P.select('first'), ...P.array().select('rest')] }, ({ first, rest }) => first + rest.length)
    .with({ status: 'failed', error: P.instanceOf(Far) }, ({ error }) => error.message)
    .with({ status: 'failed', code: P.when((code) => code >= 500) }, ({ code }) => `retry ${code}`)
    .with({ status: 'failed' }, (failure) => failure.code === 400, () => 'ours')
    .with({ status: 'done' }, { status: 'failed' }, ({ status }) => status)
    .exhaustive()
console.log(replies.map(describe))

const kindOf = (value: unknown) =>
  match(value)
    .with(P.nullish, () => 'nothing')
    .with(0, () => 'zero')
    .with(NaN, () => 'not a number')
    .with(P.number.gt(9), () => 'big')
    .with(P.union(P.number, P.bigint), String)
    .with(P.string.startsWith('a'), (text) => text.toUpperCase())
    .with(P.string.regex(/^b$/i), false, () => 'no')
    .with(P.array(P.string), () => 'words')
    .with({ id: P.string, tag: P.optional('x') }, ({ id }) => id)
    .when(Array.isArray, () => 'list')
    .otherwise(() => 'other')
console.log([null, 0, -0, NaN, 10, 2n, 'ab', 'b', false, ['a'], [1], { id: 'i' }, { id: 'j', tag: 1 }].map(kindOf))

function statements(reply: Reply, limit: number) {
  match(reply)
    .with({ status: 'done' }, (done) => {
      console.log('first')
      console.log(done.items.length)
    })
    .otherwise(() => {})
  const object = match([reply.status, limit > 1] as const)
    .returnType<{ size: number | string }>()
    .with(['done', true], () => ({ size: 1 }))
    .with([P.not('done'), P._], () => {
      const size = 'none'
      return { size }
    })
    .run()
  return match(reply)
    .with({ status: 'failed' }, ({ code }) => {
      if (code > 500) return 'late'
      return match(code).with(404, () => 'gone').otherwise((other) => `${other}`)
    })
    .with({ status: 'done' }, (reply) => reply.items.length + limit)
    .otherwise(() => object.size)
}
console.log(replies.map((reply) => statements(reply, 2)))

const captured = (reply: Reply, code: number) =>
  match(reply)
    .with({ status: 'failed', code: P.when((code) => code > 400) }, () => code)
    .with({ status: 'done' }, ({ next = 7 }) => next)
    .otherwise(() => -1)
console.log(replies.map((reply) => captured(reply, 1)))

console.log(replies.map((reply) => match(reply.status === 'done' ? reply.next : 0).with(P.nullish, () => 'last').otherwise(String)))

console.log('ab'.replace(/a/, (match) => match + match))

const later = match(replies[1]!)
  .with({ status: 'done' }, async ({ items }) => (await Promise.resolve(items)).length)
  .otherwise(async () => 1)
console.log(await later)

console.log(replies.filter(isMatching({ status: 'done' })).length, !isMatching({ status: P.union('done', 'failed') }, replies[0]!))

const cells: Record<string, string | null> = {}
console.log(match(cells['absent']).with(P.nullish, () => 'none').otherwise((text) => text.toUpperCase()))

const allAre = (words: string[], item: string) => match(words).with(P.array(item), () => 'all').otherwise(() => 'no')
console.log(allAre(['a'], 'b'))

console.log(
  match(replies[0]!)
    .with({ status: 'loading' }, () => {
      // about loading
      return 1
    })
    .otherwise(() => {
      // nothing to do
    }),
)


const size = (n: number | bigint | string) =>
  match(n)
    .with(P.number.between(1, 9), P.bigint.between(1n, 9n), () => 'digit')
    .with(P.number.gte(10).lt(100).select(), (tens) => `tens ${tens}`)
    .with(P.number.negative(), () => 'negative')
    .with(P.union(P.number.lte(0.5), P.number.gt(1000)), () => 'extreme')
    .otherwise(() => 'other')
console.log([1, 9, 9.5, 9n, 10, 100, 1000, 1001, -0, -1, NaN, '5'].map(size))

type Token = { t: 'num'; v: number } | { t: 'word'; text: string; quote?: string }
const tokens: Token[] = [...[0, -0, 1, 2].map((v) => ({ t: 'num' as const, v })), { t: 'word', text: 'a' }, { t: 'word', text: 'a', quote: '"' }]
console.log(tokens.map((token) =>
  match(token)
    .with({ t: 'num', v: P.union(0, 1) }, () => 'bit')
    .with({ t: 'num', v: P.select() }, (v) => `number ${v}`)
    .with({ t: 'word', quote: P.string }, () => 'quoted')
    .with({ t: 'word' }, () => 'bare')
    .exhaustive()))

const holders: unknown[] = [{ a: 1 }, Object.assign(() => 0, { a: 1 }), null]
console.log(holders.map((each) => isMatching({ a: P.number }, each)), holders.filter(isMatching({ a: 1 })).length)
console.log(holders.map((each) => match(each).with({ a: 1 }, () => 'object').otherwise(() => 'other')))
console.log(holders.map((each) => match<unknown>([each]).with(P.array({ a: 1 }), () => 'objects').otherwise(() => 'other')))

match(Math.random() < 2)
  .with(true, () =>
    // This stays right above its line.
    console.log('on'))
  .otherwise(() => {})
