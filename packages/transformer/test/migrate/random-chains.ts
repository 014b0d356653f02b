// Random chains of ts-pattern over one type, and every value of it that they are tried on.
import fc from 'fast-check'

const oneOf = (...texts) => fc.constantFrom(...texts)
const union = (part) => fc.tuple(part, part).map((both) => `P.union(${both})`)
const number = oneOf(
  '0',
  '1',
  'NaN',
  'P._',
  'P.number',
  'P.number.gt(0)',
  'P.when((n) => n !== 1)',
  'P.not(1)',
)
const text = oneOf(
  "'a'",
  "'b'",
  'P.string',
  'P.nullish',
  'P.nonNullable',
  'null',
  "P.union('a', null)",
)
const optional = oneOf('true', 'P.optional(true)', 'P.boolean', 'undefined', 'P._')
const list = fc.oneof(
  fc.array(number, { maxLength: 2 }).map((items) => `[${items}]`),
  number.map((item) => `[${item}, ...P.array()]`),
  number.map((item) => `[...P.array(), ${item}]`),
  oneOf('P.array()', 'P.array(1)', '{ length: 0 }'),
)
const object = (kind, fields) =>
  fc.record(fields, { requiredKeys: [] }).chain((chosen) =>
    oneOf(undefined, ...Object.keys(chosen)).map((selected) => {
      const parts = Object.entries(chosen).map(
        ([key, part]) => `${key}: ${key === selected ? `P.select('it', ${part})` : part}`,
      )
      return `{ kind: '${kind}', ${parts} }`
    }),
  )
const plain = oneOf(
  'null',
  'P.string',
  "'a'",
  '0',
  'P.instanceOf(Error)',
  "{ kind: 'one' }",
  "{ kind: 'many' }",
)
const pattern = fc.oneof(
  object('one', { n: number, text, flag: optional }),
  object('many', { list }),
  plain,
  union(plain),
)

// ts-pattern's types refuse a clause that earlier ones make useless.
const clause = (each, index) =>
  `.with(${each} as never, (${each.includes("'it'") ? '{ it }' : 'it'}: any) => show(${index}, it))`

export const randomChains = (count, seed) => `import { match, P } from 'ts-pattern'
type Value =
  | { kind: 'one'; n: number; text: string | null; flag?: boolean | undefined }
  | { kind: 'many'; list: number[] }
  | string | number | Error | null
const numbers = [0, -0, 1, 2, NaN]
const values: Value[] = [
  ...numbers, 'a', 'b', null, new Error(),
  ...numbers.flatMap((n) => ['a', 'c', null].flatMap((text) =>
    [{}, { flag: undefined }, { flag: true }, { flag: false }].map((rest): Value => ({ kind: 'one', n, text, ...rest })))),
  ...[[], ...numbers.map((n) => [n]), ...numbers.flatMap((n) => [[1, n], [n, 1], [n, 2, 1]])].map((list): Value => ({ kind: 'many', list })),
]
const show = (index: number, value: unknown) => index + JSON.stringify([value])
${fc
  .sample(fc.array(pattern, { minLength: 1, maxLength: 3 }), { numRuns: count, seed })
  .map(
    (patterns) =>
      `console.log(values.map((value) => match(value)${patterns.map(clause).join('')}.otherwise(() => '-')).join())`,
  )
  .join('\n')}
`
