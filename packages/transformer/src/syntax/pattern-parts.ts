// Questions about a pattern's structure.
import type { BindingPattern, Pattern } from './model.js'

/** The patterns directly inside this one, in order. */
export function partsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case 'case':
      return pattern.fields ?? []
    case 'object':
      return [...pattern.properties.map((each) => each.pattern), ...optional(pattern.rest)]
    case 'array':
      return [...pattern.elements, ...optional(pattern.rest)]
    case 'or':
      return pattern.alternatives
    case 'as':
      return [pattern.pattern, pattern.binding]
    case 'binding':
    case 'constant':
    case 'invalid':
    case 'literal':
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
    case 'binding':
    case 'constant':
    case 'invalid':
    case 'literal':
    case 'wildcard':
      return [pattern]
  }
}

/**
 * Groups the patterns of one switch by the part of the subject that they look at, and gives each
 * its group. In `some(1)` and `some(x)`, the `1` and the `x` are neighbours.
 */
export function neighboursOf(patterns: readonly Pattern[]): Map<Pattern, readonly Pattern[]> {
  const groups = new Map<string, Pattern[]>()
  const neighbours = new Map<Pattern, readonly Pattern[]>()
  const visit = (pattern: Pattern, position: string): void => {
    for (const head of headsOf(pattern)) {
      const group = groups.get(position) ?? []
      groups.set(position, group)
      group.push(head)
      neighbours.set(head, group)
      const below = (key: string | number): string => `${position}/${JSON.stringify(String(key))}`
      if (head.kind === 'array') head.elements.forEach((each, index) => visit(each, below(index)))
      if (head.kind === 'object') {
        for (const { key, pattern } of head.properties) visit(pattern, below(key.text))
      }
      if (head.kind === 'case') {
        const payload = below(`case ${head.name.text}`)
        head.fields?.forEach((each, index, all) =>
          visit(each, all.length === 1 ? payload : `${payload}/"${index}"`),
        )
      }
    }
  }
  for (const pattern of patterns) visit(pattern, '')
  return neighbours
}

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
      return { ...pattern, elements: pattern.elements.map(map) }
    case 'or':
      return { ...pattern, alternatives: pattern.alternatives.map(map) }
    case 'as':
      return { ...pattern, pattern: map(pattern.pattern) }
    case 'binding':
    case 'constant':
    case 'invalid':
    case 'literal':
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
