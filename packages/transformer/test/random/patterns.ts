// Random patterns for a type, and a reference interpreter for them.
import fc from 'fast-check'
import { longestArray, numbers, printLiteral, valuesOf } from './types.js'

const [wildcard, binding] = [{ kind: 'wildcard' }, { kind: 'binding' }]
const literal = (value, text = printLiteral(value)) => ({ kind: 'literal', value, text })
const all = (types, alternatives) =>
  fc.tuple(...types.map((each) => patternsOf(each, alternatives)))

/** @param alternatives how many more `|` may nest */
export function patternsOf(type, alternatives = 2, isTop = false) {
  const shaped = fc.constant(0).chain(() => shapesOf(type, alternatives))
  const either = fc
    .constant(0)
    .chain(() => fc.tuple(shapesOf(type, alternatives - 1), shapesOf(type, alternatives - 1)))
  return fc.oneof(
    { weight: isTop ? 20 : 8, arbitrary: shaped },
    { weight: isTop ? 1 : 4, arbitrary: fc.constant(wildcard) },
    { weight: isTop ? 0 : 4, arbitrary: fc.constant(binding) },
    { weight: 1, arbitrary: shaped.map((inner) => ({ kind: 'as', parts: [inner, binding] })) },
    { weight: 3, arbitrary: fc.constant(0).chain(() => testsOf(type, alternatives)) },
    {
      weight: alternatives > 0 ? (isTop ? 5 : 2) : 0,
      arbitrary: either.map((parts) => ({ kind: 'or', parts })),
    },
  )
}

/** Ranges that hold a number or a character. */
function rangesAround(value) {
  if (typeof value !== 'number' && !/^"[a-y]"$/.test(JSON.stringify(value))) return []
  const next = typeof value === 'number' ? value + 1 : String.fromCharCode(value.charCodeAt(0) + 1)
  const range = (text, holds) => ({
    kind: 'range',
    text,
    passes: (other) => typeof other === typeof value && (other.length ?? 1) === 1 && holds(other),
  })
  const [low, high] = [value, next].map(printLiteral)
  return [
    range(`${low}..=${high}`, (other) => other >= value && other <= next),
    range(`${low}..<${high}`, (other) => other >= value && other < next),
    range(`${low}..`, (other) => other >= value),
    range(`..=${low}`, (other) => other <= value),
  ]
}

const tested = (text, passes) => (inner) => ({ kind: 'test', text, passes, parts: [inner] })

/** A test that some value of the type passes, after a name or, for `!`, after any pattern. */
function testsOf(type, alternatives) {
  const values = valuesOf(type)
  if (values.every((value) => value == null)) return shapesOf(type, alternatives)
  const names = [...new Set(values.map((value) => typeof value))].filter((name) =>
    /string|number|boolean/.test(name),
  )
  // To the types a rock may be an animal too, so a parent class is tested only where the type names it.
  const classes =
    type.kind === 'classes'
      ? type.names.flatMap((name) => (name === 'Animal' ? [name, 'Cat'] : name))
      : []
  const present = tested('!', (value) => value != null)
  const tests = [
    present,
    ...[...names.map((name) => [name]), ...(names.length > 1 ? [names] : [])].map((some) =>
      tested(` satisfies ${some.join(' | ')}`, (value) => some.includes(typeof value)),
    ),
    ...['a', 1]
      .filter((constant) => values.includes(constant))
      .map((constant) =>
        tested(` === support.constant_${constant}`, (value) => value === constant),
      ),
    ...classes.map((name) => tested(` instanceof ${name}`, (value) => name in Object(value))),
  ]
  const named = fc
    .tuple(fc.constantFrom(...tests), fc.constantFrom(wildcard, binding))
    .map(([test, inner]) => test(inner))
  return type.kind === 'mixed'
    ? fc.oneof(named, shapesOf(type.main, alternatives).map(present))
    : named
}

function shapesOf(type, alternatives) {
  /** @param restAt where among the parts a rest stands, if there is one */
  const list = (types, restAt) =>
    fc.tuple(all(types, alternatives), fc.constantFrom(wildcard, binding)).map(([parts, rest]) => ({
      kind: 'array',
      parts: restAt === undefined ? parts : parts.toSpliced(restAt, 0, rest),
      restAt,
    }))
  const object = (fields, prefix, tag = []) =>
    fc.subarray([...fields.keys()]).chain((indexes) =>
      fc
        .tuple(
          all(
            indexes.map((index) => fields[index]),
            alternatives,
          ),
          fc.nat(5),
        )
        .map(([parts, die]) => ({
          kind: 'object',
          keys: [...tag.map(() => 'kind'), ...indexes.map((index) => prefix + index)],
          parts: [...tag, ...parts, ...(die === 3 ? [binding] : [])],
        })),
    )
  switch (type.kind) {
    case 'literals':
      return fc.oneof(
        { weight: 4, arbitrary: fc.constantFrom(...type.values.map((value) => literal(value))) },
        ...type.values
          .flatMap(rangesAround)
          .slice(0, 1)
          .map(() => fc.constantFrom(...type.values.flatMap(rangesAround))),
      )
    case 'number':
      return fc.constantFrom(...numbers.slice(0, -1).map((value) => literal(value)))
    case 'classes':
      return testsOf(type, alternatives)
    case 'enum':
      return fc.nat(2).map((index) => literal(10 + index, `Level.L${index}`))
    case 'mixed':
      return fc.oneof(shapesOf(type.main, alternatives), shapesOf({ ...type, kind: 'literals' }))
    case 'object':
      return object(type.fields, 'f')
    case 'union':
      return fc.oneof(
        ...type.members.map((fields, at) => object(fields, `m${at}f`, [literal(`k${at}`)])),
      )
    case 'tuple':
      return fc.oneof(
        { weight: 5, arbitrary: list(type.items) },
        {
          weight: 1,
          arbitrary: fc
            .nat(type.items.length - 1)
            .chain((at) => list(type.items.toSpliced(at, 1), at)),
        },
      )
    case 'array':
      return fc
        .tuple(fc.nat(longestArray - 1), fc.nat(3))
        .chain(([length, die]) =>
          list(
            Array(length).fill(type.item),
            [undefined, undefined, length, Math.max(0, length - 1)][die],
          ),
        )
    case 'variant':
      return fc.oneof(
        ...type.cases.map((fields, index) =>
          fc.tuple(all(fields, alternatives), fc.nat(7)).map(([parts, die]) => {
            const hasRest = parts.length > 1 && die < 2
            const withRest = die === 0 ? [binding] : [parts[0], wildcard]
            return { kind: 'case', name: `c${index}`, parts: hasRest ? withRest : parts, hasRest }
          }),
        ),
      )
  }
}

/** How many names a pattern can bind, with every alternative binding them all. */
export function capacity(pattern) {
  const counts = (pattern.parts ?? []).map(capacity)
  if (pattern.kind === 'or') return Math.min(...counts)
  return counts.reduce((sum, count) => sum + count, Number(pattern.kind === 'binding'))
}

/** Gives these names to the bindings, and makes the others wildcards. */
export function withNames(pattern, names) {
  if (pattern.kind === 'binding')
    return names.length > 0 ? { ...pattern, name: names[0] } : wildcard
  if (!pattern.parts) return pattern
  const left = [...names]
  const parts = pattern.parts.map((part, index) =>
    withNames(
      part,
      pattern.kind !== 'or' ? left.splice(0, capacity(part)) : index ? names.toReversed() : names,
    ),
  )
  return { ...pattern, parts }
}

export function printPattern(pattern) {
  const parts = (pattern.parts ?? []).map(printPattern)
  switch (pattern.kind) {
    case 'wildcard':
      return '_'
    case 'binding':
      return pattern.name
    case 'literal':
    case 'range':
      return pattern.text
    case 'or':
      return `(${parts.join(' | ')})`
    case 'as':
      return parts[1] === '_' ? parts[0] : `(${parts[0]} as ${parts[1]})`
    case 'test':
      return `(${parts[0]}${pattern.text})`
    case 'case':
      return `${pattern.name}(${(pattern.hasRest ? parts.with(-1, `...${parts.at(-1)}`) : parts).join(', ')})`
    case 'array':
      return `[${parts.map((part, index) => (index === pattern.restAt ? `...${part}` : part)).join(', ')}]`
    case 'object':
      return `{ ${parts.map((part, index) => (pattern.keys[index] ? `${pattern.keys[index]}: ${part}` : `...${part}`)).join(', ')} }`
  }
}

/** Every way in which the pattern matches the value, in order, each as its bindings. */
export function matches(pattern, value) {
  const { parts } = pattern
  const each = (values) =>
    parts.reduce(
      (ways, part, index) =>
        ways.flatMap((way) => matches(part, values[index]).map((more) => ({ ...way, ...more }))),
      [{}],
    )
  switch (pattern.kind) {
    case 'wildcard':
      return [{}]
    case 'binding':
      return [{ [pattern.name]: value }]
    case 'literal':
      return value === pattern.value ? [{}] : []
    case 'range':
      return pattern.passes(value) ? [{}] : []
    case 'or':
      return parts.flatMap((part) => matches(part, value))
    case 'test':
      return pattern.passes(value) ? each([value]) : []
    case 'as':
      return each([value, value])
    case 'case':
      return value?.case === pattern.name ? each(parts.length === 1 ? [value.p] : value.p) : []
    case 'array': {
      const { restAt } = pattern
      const spare = Array.isArray(value) ? value.length - parts.length : -2
      if (restAt === undefined) return spare === 0 ? each(value) : []
      const rest = spare >= -1 && value.slice(restAt, restAt + spare + 1)
      return rest ? each(value.toSpliced(restAt, rest.length, rest)) : []
    }
    case 'object': {
      if (value == null) return []
      const rest = Object.entries(value).filter(([key]) => !pattern.keys.includes(key))
      return each([...pattern.keys.map((key) => value[key]), Object.fromEntries(rest)])
    }
  }
}
