// Random types, small enough that their values can be listed.
import fc from 'fast-check'

/** No pattern names the last number, nor an array as long as the longest. */
export const [numbers, longestArray] = [[0, -1, 7], 3]

/** An instance of each class, which is known by its key of the same name. A cat is an animal. */
const instances = {
  Animal: [{ Animal: 1 }, { Animal: 1, Cat: 1 }],
  Cat: [{ Animal: 1, Cat: 1 }],
  Rock: [{ Rock: 1 }],
}

const some = (item, maxLength, minLength = 1) => fc.array(item, { minLength, maxLength })
const literals = fc.subarray(['a', 'b', 1, 2, true, false, null, undefined], { minLength: 1 })

function typeOfDepth(depth) {
  const leaf = fc.oneof(
    fc.constantFrom(
      { kind: 'literals', values: [false, true] },
      { kind: 'enum' },
      { kind: 'number' },
    ),
    literals.map((values) => ({ kind: 'literals', values: values.slice(0, 3) })),
    fc
      .constantFrom(['Animal'], ['Cat', 'Rock'], ['Animal', 'Rock'])
      .map((names) => ({ kind: 'classes', names })),
  )
  if (depth === 0) return leaf
  const inner = typeOfDepth(depth - 1)
  const node = (kind, parts) =>
    fc.record({ kind: fc.constant(kind), ...parts }, { noNullPrototype: true })
  const variant = node('variant', { cases: some(some(inner, 2, 0), 3) })
  const object = node('object', { fields: some(inner, 2), lastIsOptional: fc.boolean() })
  const union = node('union', { members: some(some(inner, 2, 0), 3) })
  const tuple = node('tuple', { items: some(inner, 3) })
  const array = node('array', { item: inner })
  const nullable = node('mixed', {
    main: fc.oneof(object, union, tuple, array),
    values: fc.subarray([null, undefined], { minLength: 1 }),
  })
  const mixed = node('mixed', {
    main: fc.oneof(variant, array),
    values: literals.map((all) => all.slice(-2)),
  })
  return fc.oneof(
    leaf,
    variant,
    variant,
    variant,
    object,
    union,
    tuple,
    tuple,
    array,
    nullable,
    mixed,
  )
}

export const types = fc
  .oneof(typeOfDepth(1), typeOfDepth(2), typeOfDepth(2), typeOfDepth(3))
  .filter((type) => count(type) > 1 && count(type) <= 250)

const sum = (list) => list.reduce((total, each) => total + each, 0)
const countAll = (list) => list.reduce((total, each) => total * count(each), 1)

function count(type) {
  if (type.kind === 'literals') return type.values.length
  if (type.kind === 'mixed') return type.values.length + count(type.main)
  if (type.kind === 'array') return (count(type.item) + 1) ** longestArray
  if (type.kind === 'object') return 2 * countAll(type.fields)
  if (type.kind === 'tuple') return countAll(type.items)
  return type.kind === 'variant' || type.kind === 'union'
    ? sum((type.cases ?? type.members).map(countAll))
    : 3
}

const product = (list) =>
  list.reduce(
    (rows, type) => rows.flatMap((row) => valuesOf(type).map((value) => [...row, value])),
    [[]],
  )
const keyed = (values, prefix) =>
  Object.fromEntries(values.map((value, index) => [prefix + index, value]))

export function valuesOf(type) {
  switch (type.kind) {
    case 'literals':
      return type.values
    case 'classes':
      return type.names.flatMap((name) => instances[name])
    case 'enum':
      return [10, 11, 12]
    case 'number':
      return numbers
    case 'mixed':
      return [...type.values, ...valuesOf(type.main)]
    case 'tuple':
      return product(type.items)
    case 'array':
      return Array.from({ length: longestArray + 1 }, (_, length) =>
        product(Array(length).fill(type.item)),
      ).flat()
    case 'object': {
      const absent = type.lastIsOptional ? product(type.fields.slice(0, -1)) : []
      return [...product(type.fields), ...absent].map((row) => keyed(row, 'f'))
    }
    case 'union':
      return type.members.flatMap((fields, index) =>
        product(fields).map((row) => ({ kind: `k${index}`, ...keyed(row, `m${index}f`) })),
      )
    case 'variant':
      return type.cases.flatMap((fields, index) =>
        product(fields).map((row) => ({ case: `c${index}`, p: row.length === 1 ? row[0] : row })),
      )
  }
}

export const printLiteral = (value) => (typeof value === 'string' ? `'${value}'` : String(value))

/** @param declare takes the cases of a variant, and gives its name */
export function printType(type, declare) {
  const print = (each) => printType(each, declare)
  switch (type.kind) {
    case 'literals':
      return type.values.map(printLiteral).join(' | ')
    case 'classes':
      return type.names.join(' | ')
    case 'enum':
      return 'Level'
    case 'number':
      return 'number'
    case 'mixed':
      return [print(type.main), ...type.values.map(printLiteral)].join(' | ')
    case 'tuple':
      return `[${type.items.map(print).join(', ')}]`
    case 'array':
      return `(${print(type.item)})[]`
    case 'object': {
      const mark = (index) => (type.lastIsOptional && index === type.fields.length - 1 ? '?' : '')
      return `{ ${type.fields.map((each, index) => `f${index}${mark(index)}: ${print(each)}`).join('; ')} }`
    }
    case 'union':
      return type.members
        .map(
          (fields, at) =>
            `{ kind: 'k${at}'; ${fields.map((each, index) => `m${at}f${index}: ${print(each)}`).join('; ')} }`,
        )
        .join(' | ')
    case 'variant':
      return declare(
        type.cases.map(
          (fields, index) =>
            `c${index}${fields.length > 0 ? `(${fields.map(print).join(', ')})` : ''}`,
        ),
      )
  }
}
