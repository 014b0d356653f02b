// Random switches, their source, and what they should do.
import fc from 'fast-check'
import { capacity, matches, patternsOf, printPattern, withNames } from './patterns.js'
import { printType, types, valuesOf } from './types.js'

export const switches = types.chain((type) => {
  const label = fc.record({
    pattern: patternsOf(type, 2, true),
    guard: fc.nat(3).map((die) => die === 1),
  })
  const labels = fc.oneof(
    fc.tuple(label),
    fc.tuple(label),
    fc.array(label, { minLength: 1, maxLength: 2 }),
  )
  const arm = labels.map((shared) => {
    const count = Math.min(...shared.map(({ pattern }) => capacity(pattern)))
    const names = Array.from({ length: count }, (_, index) => `x${index}`)
    return {
      names,
      labels: shared.map((each) => ({ ...each, pattern: withNames(each.pattern, names) })),
    }
  })
  return fc.record({
    type: fc.constant(type),
    values: fc.constant(valuesOf(type)),
    arms: fc.array(arm, { minLength: 1, maxLength: 6, size: 'max' }),
    form: fc.constantFrom('statement', 'returned', 'nested'),
    spreadsTuple: fc.boolean(),
    hasBlocks: fc.nat(3).map((die) => die === 1),
  })
})

/** One pattern, to be tested with `is` or `const ... else`. */
export const singles = fc
  .tuple(switches, fc.constantFrom('if', 'conditional', 'constElse'))
  .map(([each, form]) => {
    const [{ names, labels }] = each.arms
    return {
      ...each,
      form,
      arms: [{ names, labels: [{ ...labels[0], guard: labels[0].guard && form !== 'constElse' }] }],
    }
  })

/** Arbitrary, yet the same for the same bindings. */
export const passes = (bound) =>
  [...JSON.stringify(bound)].reduce((sum, each) => (sum * 3 + each.charCodeAt(0)) & 1023, 0) % 3 > 0

/** The arm's number and its bindings. */
export function interpret({ arms }, value) {
  for (const [index, { names, labels }] of arms.entries()) {
    for (const { pattern, guard } of labels) {
      const ways = matches(pattern, value).map((way) => names.map((name) => way[name]))
      const found = ways.find((bound) => !guard || passes(bound))
      if (found) return [index, ...found]
    }
  }
  return 'MatchError'
}

/** What follows `&&` is no guard: it sees the first way in which the pattern matches, and no other. */
export function interpretSingle({ arms: [{ names, labels }] }, value) {
  const [way] = matches(labels[0].pattern, value)
  const bound = way && names.map((name) => way[name])
  return bound && (!labels[0].guard || passes(bound)) ? bound : ['no']
}

const isEvident = ({ kind, parts }) =>
  kind === 'or' ? parts.some(isEvident) : kind === 'as' ? isEvident(parts[0]) : kind !== 'literal'

/**
 * One module whose `run` is the switch, with each label on a line of its own.
 *
 * @param added more labels, each with the number of its arm for a result
 */
export function printSwitch({ type, arms, form, spreadsTuple, hasBlocks }, added = []) {
  const variants = []
  const declare = (cases) =>
    `V${variants.push(`export variant V${variants.length + 1} { case ${cases.join(', ')} }`)}`
  const parameter = printType(type, declare)
  const isStatement =
    form === 'statement' &&
    arms.some(({ labels }) => labels.some((each) => isEvident(each.pattern)))
  const items =
    spreadsTuple && type.kind === 'tuple' && type.items.map((_, index) => `item${index}`)
  const [open, close] = isStatement
    ? ['', '']
    : form === 'nested'
      ? ['return same(', ')']
      : ['return ', '']
  const result = (values) =>
    hasBlocks && !isStatement && values[0] % 2 === 0
      ? `  { const result = [${values.join(', ')}]; result }`
      : `  ${isStatement ? 'return ' : ''}[${values.join(', ')}];`
  const lines = [
    "import * as support from './support.js'; export const { passes, same, typed } = support",
    "import { Animal, Cat, Rock } from './support.js'; export const classes = [Animal, Cat, Rock]",
    'export enum Level { L0 = 10, L1, L2 }',
    ...variants,
    `export function run(${items ? `[${items}]` : 'subject'}: ${parameter}): unknown[] {`,
  ]
  const subject = items ? `[${items}]` : 'subject'
  const single = printSingle(form, subject, arms[0])
  const switchLine = lines.push(single ?? `${open}switch (${subject}) {`)
  if (single) return { text: `${lines.join('\n')}\n}\n`, switchLine }
  const labelLines = arms.flatMap(({ names, labels }, index) => {
    const numbers = labels.map(({ pattern, guard }) =>
      lines.push(`case ${printPattern(pattern)}${guard ? ` if passes([${names}])` : ''}:`),
    )
    lines.push(result([index, ...names.map((name) => `typed(${name})`)]))
    return numbers
  })
  for (const [index, label] of added.entries())
    lines.push(`${label}:`, result([arms.length + index]))
  return { text: `${lines.join('\n')}\n}${close}\n}\n`, switchLine, labelLines }
}

function printSingle(form, subject, { names, labels: [{ pattern, guard }] }) {
  const result = `[${names.map((name) => `typed(${name})`)}]`
  const test = `${subject} is ${printPattern(pattern)}${guard ? ` && passes([${names}])` : ''}`
  return {
    if: `if (${test}) return ${result}; return ['no']`,
    conditional: `return ${test} ? ${result} : ['no']`,
    constElse: `const ${printPattern(pattern)} = ${subject} else return ['no']; return ${result}`,
  }[form]
}

export const support = `
export class Animal { Animal = 1 }
export class Cat extends Animal { Cat = 1 }
export class Rock { Rock = 1 }
export function revive(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value
  Object.values(value).forEach(revive)
  const made = [Cat, Animal, Rock].find((each) => each.name in value)
  return made ? Object.setPrototypeOf(value, made.prototype) : value
}
export const constant_a = 'a', constant_1 = 1
export const passes: (bound: unknown[]) => boolean = ${String(passes).replace('(bound)', '(bound: unknown[])')}
export const same = <T>(value: T): T => value
export const typed = <T>(value: T, ..._isAny: 0 extends 1 & T ? [never] : []): unknown => value
`
