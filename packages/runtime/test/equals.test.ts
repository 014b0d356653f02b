import * as fc from 'fast-check'
import { isDeepStrictEqual } from 'node:util'
import { defineVariant, equals, makeEnum, unit } from '../src/index.js'

class Members {
  constructor(name, p) {
    Object.assign(this, { case: name, p })
  }
  static cons = (head, tail) => new Members('cons', [head, tail])
  static some = (p) => new Members('some', p)
  static blank = () => new Members('blank', unit)
}
const List = defineVariant(Members, 'List', ['nil'], ['cons', 'some', 'blank'])
const Enum = makeEnum()
const roundTrip = (value) => JSON.parse(JSON.stringify(value))
class Point {
  case = 'some'
  p = 1
}

test.each([
  ['NaN', NaN, NaN],
  ['the zeros', 0, -0],
  ['payloads', List.cons({ at: new Date(1) }, List.nil), List.cons({ at: new Date(1) }, List.nil)],
  ['an enum and a variant', Enum.some([NaN]), List.some([NaN])],
  ['keys in another order', { a: 1, b: 2 }, Object.assign(Object.create(null), { b: 2, a: 1 })],
  [
    'a plain value whose payload is undefined, and its JSON',
    { case: 'some', p: undefined },
    { case: 'some' },
  ],
  ['invalid dates', new Date(NaN), new Date(NaN)],
  [
    'sets of values',
    new Set([1, List.some(1), List.some(2)]),
    new Set([List.some(2), List.some(1), 1]),
  ],
  [
    'maps by value',
    new Map([
      [[1], 'a'],
      [[1], 'b'],
      [NaN, [2]],
    ]),
    new Map([
      [NaN, [2]],
      [[1], 'b'],
      [[1], 'a'],
    ]),
  ],
  [
    'objects of another realm',
    [new Map([[1, new Date(1)]]), new Set(), {}],
    structuredClone([new Map([[1, new Date(1)]]), new Set(), {}]),
  ],
  ...[List.nil, List.blank(), Enum.none(), List.cons(Enum.none(), List.nil)].map((value) => [
    `${value.case} and its JSON`,
    value,
    roundTrip(value),
  ]),
])('%s are equal', (_, left, right) =>
  expect([equals(left, right), equals(right, left)]).toEqual([true, true]),
)

test.each([
  ['cases', List.nil, List.blank()],
  ['payloads', List.some(1), List.some('1')],
  ['null and undefined', List.some(null), List.some(undefined)],
  ['a value and an object with more', List.some(1), { case: 'some', p: 1, q: 2 }],
  ['a value and an instance like it', List.some(1), new Point()],
  ['instances', new Point(), new Point()],
  ['other built-in objects', [/a/, new Uint8Array(1)], [/a/, new Uint8Array(1)]],
  ...[Date, Map, Array].map((Base) => {
    class Derived extends Base {}
    return [`instances of a class that extends ${Base.name}`, new Derived(), new Derived()]
  }),
  ['namespaces', Math, JSON],
  [
    'objects that inherit',
    ...[1, 2].map((a) => Object.create(Object.assign(Object.create(null), { a }))),
  ],
  ['functions', () => {}, () => {}],
  ['an absent key and an undefined one', { a: undefined }, { b: undefined }],
  ['an array and an object', [], {}],
  ['dates', new Date(1), new Date(2)],
  ['a map and a set', new Map(), new Set()],
  ['sets that pair unevenly', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ['the values of maps', new Map([[1, undefined]]), new Map([[2, undefined]])],
])('%s differ', (_, left, right) =>
  expect([equals(left, right), equals(right, left)]).toEqual([false, false]),
)

const deep = (end, wrap, length = 100_000) => Array.from({ length }).reduce(wrap, end)

test.each([
  ['lists', (tail) => List.cons(0, tail)],
  ['sets and maps', (tail) => new Set([new Map([[0, tail]])])],
])('%s 100,000 deep are compared to the end', (_, wrap) => {
  expect(equals(deep(1, wrap), deep(1, wrap))).toBe(true)
  expect(equals(deep(1, wrap), deep(2, wrap))).toBe(false)
})

test('parts that are shared 2^100 times are compared once', () => {
  const shared = (end) => deep(end, (part) => [part, part], 100)
  expect([equals(shared(1), shared(1)), equals([shared(1), 1], [shared(1), 2])]).toEqual([
    true,
    false,
  ])
})

test.each([
  [
    'a payload',
    (mark, parts = []) => (parts.push(List.some(parts), List.some(parts), mark), parts),
  ],
  ['a set', (mark, set = new Set()) => set.add([set, 0]).add([set, mark])],
])('a cycle through %s ends', (_, ring) => {
  expect([equals(ring(1), ring(1)), equals(ring(1), ring(2))]).toEqual([true, false])
})

test("it agrees with Node's comparison, near the top and past the depth at which it stops recursing", () => {
  const { value } = fc.letrec((tie) => {
    const few = fc.array(tie('value'), { maxLength: 3 })
    return {
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(1, NaN, null),
        few,
        few.map((items) => new Set(items)),
        few.map((items) => new Map(items.map((item, at) => [items.at(at - 1), item]))),
        few.map((items) => ({ ...items })),
      ),
    }
  })
  const holds = (left, right) =>
    [right, left].every((other) => {
      const [first, second] = [structuredClone(left), structuredClone(other)]
      return [0, 400].every(
        (length) =>
          equals(...[first, second].map((end) => deep(end, List.some, length))) ===
          isDeepStrictEqual(first, second),
      )
    })
  fc.assert(fc.property(value, value, holds), { seed: 2026, numRuns: 500 })
})
