// A match as the steps that are taken on one value, in order: tests, bindings, and steps into its parts.
//
//   some({ id: 1, name })  =>  tag; field [present; property id [equals]; property name [bind]]
//
// The compiler prints them with the guards that any type could need, and `casework migrate` with those
// that the value's own type needs.
import type {
  ArrayPattern,
  BindingPattern,
  CasePattern,
  ConstantPattern,
  Name,
  ObjectPattern,
  OrPattern,
  Pattern,
  TestPattern,
} from '../syntax/model.js'
import { headsOf, needsValue } from '../syntax/pattern-parts.js'
import { isComparison, type SiblingFacts, type Siblings } from './siblings.js'

export type Steps = readonly Step[]

export type Step =
  | { readonly kind: 'fail'; readonly pattern: Pattern }
  | {
      readonly kind: 'equals'
      readonly pattern: ConstantPattern | Extract<Pattern, { kind: 'literal' }>
    }
  | { readonly kind: 'passes'; readonly pattern: TestPattern }
  | {
      readonly kind: 'either'
      readonly pattern: OrPattern
      readonly alternatives: readonly Steps[]
    }
  | {
      readonly kind: 'bind'
      readonly pattern: BindingPattern
      /** What the value has matched, which has narrowed it. */
      readonly after?: Pattern | undefined
    }
  | { readonly kind: 'tag'; readonly pattern: CasePattern }
  | {
      readonly kind: 'field'
      readonly pattern: CasePattern
      /** Undefined where the field is the whole payload. */
      readonly index: number | undefined
      readonly steps: Steps
    }
  | ObjectStep
  | ArrayStep

export type ObjectStep = { readonly pattern: ObjectPattern } & (
  | { readonly kind: 'present'; readonly first: ObjectPattern['properties'][number] | undefined }
  | { readonly kind: 'property'; readonly key: Name; readonly part: Pattern; readonly steps: Steps }
  | { readonly kind: 'otherProperties'; readonly binding: BindingPattern }
)

export type ArrayStep = { readonly pattern: ArrayPattern } & (
  | { readonly kind: 'length'; readonly count: number; readonly isExact: boolean }
  /** A negative index counts from the end. */
  | { readonly kind: 'element'; readonly index: number; readonly steps: Steps }
  | { readonly kind: 'otherElements'; readonly binding: BindingPattern }
)

/** Each way to match, where the whole pattern is a list of alternatives. */
export const alternativesIn = (steps: Steps): readonly Steps[] =>
  steps.length === 1 && steps[0]!.kind === 'either' ? steps[0]!.alternatives : [steps]

export function stepsOf(pattern: Pattern, siblings: Siblings): Steps {
  const of = (part: Pattern): Steps => stepsOf(part, siblings)
  switch (pattern.kind) {
    case 'wildcard':
      return []
    case 'invalid':
      return [{ kind: 'fail', pattern }]
    case 'binding':
      return [{ kind: 'bind', pattern }]
    case 'literal':
    case 'constant':
      return [{ kind: 'equals', pattern }]
    case 'as': {
      const after = pattern.pattern.kind === 'wildcard' ? undefined : pattern.pattern
      return [...of(pattern.pattern), { kind: 'bind', pattern: pattern.binding, after }]
    }
    case 'test': {
      const passes: Step = { kind: 'passes', pattern }
      return pattern.pattern.kind === 'binding'
        ? [passes, { kind: 'bind', pattern: pattern.pattern, after: pattern }]
        : [passes, ...of(pattern.pattern)]
    }
    case 'or':
      return [{ kind: 'either', pattern, alternatives: pattern.alternatives.map(of) }]
    case 'case': {
      const fields = (pattern.fields ?? []).map((field, at, all): Step => {
        const index = all.length === 1 ? undefined : at
        return { kind: 'field', pattern, index, steps: of(field) }
      })
      return [{ kind: 'tag', pattern }, ...fields]
    }
    case 'object': {
      const ordered = inTestOrder(pattern, siblings.of(pattern))
      const steps: Step[] = [{ kind: 'present', pattern, first: ordered[0] }]
      for (const { key, pattern: part } of ordered)
        steps.push({ kind: 'property', pattern, key, part, steps: of(part) })
      if (pattern.rest) steps.push({ kind: 'otherProperties', pattern, binding: pattern.rest })
      return steps
    }
    case 'array': {
      const { elements, rest, trailing } = pattern
      const count = elements.length + trailing.length
      const steps: Step[] = [{ kind: 'length', pattern, count, isExact: !rest }]
      const add = (element: Pattern, index: number): unknown =>
        steps.push({ kind: 'element', pattern, index, steps: of(element) })
      elements.forEach(add)
      if (rest?.kind === 'binding') steps.push({ kind: 'otherElements', pattern, binding: rest })
      trailing.forEach((element, at) => add(element, at - trailing.length))
      return steps
    }
  }
}

/**
 * The likeliest discriminant first, since it narrows the value for the properties after it; and last
 * what also matches where a property is absent.
 */
function inTestOrder(pattern: ObjectPattern, siblings: SiblingFacts): ObjectPattern['properties'] {
  const rank = ({ key, pattern }: ObjectPattern['properties'][number]): number => {
    if (!needsValue(pattern)) return isComparison(pattern) ? -1 : -2
    if (!isComparison(pattern)) return 0
    const isTagLike = headsOf(pattern).every(
      (head) => head.kind !== 'literal' || typeof head.value === 'string',
    )
    return 2 * (siblings.comparisons.get(key.text) ?? 1) + Number(isTagLike)
  }
  return pattern.properties.toSorted((left, right) => rank(right) - rank(left))
}
