// The coverage algorithm on toy types, with no compiler.
import { Budget, BudgetExceeded } from '../dist/check/coverage/matrix.js'
import { missingShapes } from '../dist/check/coverage/missing.js'
import { printShape } from '../dist/check/coverage/printing.js'
import { anything as _, caseShape, valueShape as is } from '../dist/check/coverage/shapes.js'
import { isUseful } from '../dist/check/coverage/usefulness.js'

const type = (...members) => ({ members: () => members, describe: () => 'toy' })
const value = (value) => ({ kind: 'value', value, property: () => undefined })
const object = (fields) => ({
  kind: 'object',
  keys: () => Object.keys(fields),
  property: (key) => fields[key],
})
const array = (leading, rest) => ({
  kind: 'array',
  leading,
  required: leading.length,
  rest,
  trailing: [],
  property: () => undefined,
})
const unit = type(value({}))
const variant = (cases) =>
  type(...Object.entries(cases).map(([name, p]) => object({ case: type(value(name)), p })))
const boolean = type(value(false), value(true))
const string = type({ kind: 'primitive', name: 'string', property: () => undefined })
const maybe = (p) => variant({ none: unit, some: p })
const tuple = (...leading) => type(array(leading))

const [none, some] = [caseShape('none'), (payload) => caseShape('some', payload)]
const list = (...elements) => ({ kind: 'array', elements, hasRest: false })
const atLeast = (...elements) => ({ ...list(...elements), hasRest: true })
const fields = (parts) => ({ kind: 'object', fields: new Map(Object.entries(parts)) })
const either = (...alternatives) => ({ kind: 'or', alternatives })

const missing = (subject, shapes) =>
  [...missingShapes(shapes, subject.members(), new Budget(1e6))].map((each) => printShape(each))
const isReached = (subject, earlier, shape, budget = new Budget(1e6)) =>
  isUseful(
    earlier.map((each) => [each]),
    [shape],
    [subject.members()],
    budget,
  )

const events = type(
  object({ kind: type(value('key')), shift: boolean }),
  object({ kind: type(value('click')) }),
)

test.each([
  ['every case', maybe(string), [none, some(_)], []],
  ['a nested value', maybe(boolean), [none, some(is(true))], ['some(false)']],
  ['a nested case', maybe(maybe(string)), [none, some(some(_))], ['some(none())']],
  ['a payload of type never', maybe(type()), [none], []],
  ['literals of an open type', string, [is('a'), is('b')], ['_']],
  ['alternatives', boolean, [either(is(true), is(false))], []],
  ['null', type(value(null), ...maybe(string).members()), [none, some(_)], ['null']],
  ['a pair', tuple(boolean, boolean), [list(is(true), _), list(_, is(true))], ['[false, false]']],
  ['lengths', type(array([], string)), [list(_)], ['[]', '[_, _, ..._]']],
  ['a rest', type(array([], string)), [list(), atLeast(_)], []],
  [
    'a discriminated union',
    events,
    [fields({ kind: is('key'), shift: is(true) })],
    ["{ kind: 'key', shift: false }", "{ kind: 'click' }"],
  ],
])('what is missing: %s', (_, subject, shapes, expected) => {
  expect(missing(subject, shapes)).toEqual(expected)
})

test.each([
  ['after a wider label', false, maybe(boolean), [some(_)], some(is(true))],
  ['after a narrower one', true, maybe(boolean), [some(is(true))], some(_)],
  [
    'after labels that together hide it',
    false,
    maybe(boolean),
    [some(is(true)), some(is(false))],
    some(_),
  ],
  ['with a value outside the type', false, boolean, [], is(1)],
  ['with a length outside the tuple', false, tuple(boolean), [], list(_, _)],
])('a label %s is reached: %s', (_, expected, subject, earlier, shape) => {
  expect(isReached(subject, earlier, shape)).toBe(expected)
})

test('the work is counted, and ends with the budget', () => {
  const width = 8
  const rows = Array.from({ length: 2 ** width }, (_, bits) =>
    list(...Array.from({ length: width }, (_, at) => is(!!((bits >> at) & 1)))),
  )
  const subject = tuple(...Array(width).fill(boolean))
  expect(isReached(subject, rows, _)).toBe(false)
  expect(() => isReached(subject, rows, _, new Budget(1000))).toThrow(BudgetExceeded)
})
