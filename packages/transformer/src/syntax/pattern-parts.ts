// Questions about a pattern's structure.
import type { Arm, BindingPattern, Fragment, Pattern } from './model.js'

/** The patterns directly inside this one, in order. */
export function partsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case 'case':
      return pattern.fields ?? []
    case 'object':
      return [...pattern.properties.map((each) => each.pattern), ...optional(pattern.rest)]
    case 'array':
      return [...pattern.elements, ...optional(pattern.rest), ...pattern.trailing]
    case 'or':
      return pattern.alternatives
    case 'as':
      return [pattern.pattern, pattern.binding]
    case 'test':
      return [pattern.pattern]
    case 'binding':
    case 'constant':
    case 'invalid':
    case 'literal':
    case 'range':
    case 'wildcard':
      return []
  }
}

const optional = (pattern: Pattern | undefined): Pattern[] => (pattern ? [pattern] : [])

/** Every binding, those of each alternative included. */
export function bindingsOf(pattern: Pattern): BindingPattern[] {
  const found: BindingPattern[] = []
  const add = (part: Pattern): unknown =>
    part.kind === 'binding' ? found.push(part) : partsOf(part).forEach(add)
  add(pattern)
  return found
}

export const boundNames = (pattern: Pattern): string[] => [
  ...new Set(bindingsOf(pattern).map((binding) => binding.name)),
]

/** The patterns that stand at this one's own position, seen through `|` and `as`. */
export function headsOf(pattern: Pattern): Pattern[] {
  switch (pattern.kind) {
    case 'or':
      return pattern.alternatives.flatMap(headsOf)
    case 'as':
      return headsOf(pattern.pattern)
    case 'array':
    case 'case':
    case 'object':
    case 'test':
    case 'binding':
    case 'constant':
    case 'invalid':
    case 'literal':
    case 'range':
    case 'wildcard':
      return [pattern]
  }
}

/** As `headsOf`, and each test is followed by the patterns that it holds. */
export const testedHeadsOf = (pattern: Pattern): Pattern[] =>
  headsOf(pattern).flatMap((head) =>
    head.kind === 'test' ? [head, ...testedHeadsOf(head.pattern)] : head,
  )

/** The names of values that a pattern mentions: the `Color` of `Color.Red`, the `C` of `instanceof C`. */
export function operandsOf(pattern: Pattern): Fragment[] {
  const own =
    pattern.kind === 'test'
      ? 'operand' in pattern.test && pattern.test.operand
      : 'qualifier' in pattern && pattern.qualifier
  return [...(own ? [own] : []), ...partsOf(pattern).flatMap(operandsOf)]
}

/** Whether one of those names starts at this offset. */
export const isOperandAt = (pattern: Pattern, offset: number): boolean =>
  operandsOf(pattern).some(([root]) => typeof root === 'object' && root.start === offset)

export const matchesAnything = ({ kind }: Pattern): boolean =>
  kind === 'wildcard' || kind === 'binding'

export const isNullishLiteral = (pattern: Pattern): boolean =>
  pattern.kind === 'literal' && pattern.value == null

/** Whether a property that is not there fails this pattern, by its spelling. */
export const needsValue = (pattern: Pattern): boolean =>
  headsOf(pattern).every((head) =>
    head.kind === 'literal' ? head.value !== undefined : !matchesAnything(head),
  )

/** The pattern with `change` applied to each case, and each part that holds no other pattern. */
export function mapPattern(pattern: Pattern, change: (original: Pattern) => Pattern): Pattern {
  const map = (part: Pattern): Pattern => mapPattern(part, change)
  switch (pattern.kind) {
    case 'case':
      return change({ ...pattern, fields: pattern.fields?.map(map) })
    case 'object': {
      const properties = pattern.properties.map((each) => ({ ...each, pattern: map(each.pattern) }))
      return { ...pattern, properties }
    }
    case 'array':
      return {
        ...pattern,
        elements: pattern.elements.map(map),
        trailing: pattern.trailing.map(map),
      }
    case 'or':
      return { ...pattern, alternatives: pattern.alternatives.map(map) }
    case 'as':
    case 'test':
      return { ...pattern, pattern: map(pattern.pattern) }
    case 'binding':
    case 'constant':
    case 'invalid':
    case 'literal':
    case 'range':
    case 'wildcard':
      return change(pattern)
  }
}

/** Marks a pattern as wrongly written, so that it is not checked, yet its body has its names. */
export const markInvalid = (pattern: Pattern): Pattern => ({
  kind: 'or',
  span: pattern.span,
  alternatives: [pattern, { kind: 'invalid', span: pattern.span }],
})

export function firstOfEachName(bindings: readonly BindingPattern[]): BindingPattern[] {
  const names = new Set<string>()
  return bindings.filter(({ name }) => names.size < names.add(name).size)
}

export const countHeads = (arms: readonly Arm[]): number =>
  arms.flatMap(({ labels }) => labels.flatMap(({ pattern }) => headsOf(pattern))).length

export const hasAlternatives = (pattern: Pattern): boolean =>
  pattern.kind === 'or' || partsOf(pattern).some(hasAlternatives)
