// The steps of a match as the conditions and constants that one would write by hand. The compiler, which has no
// types, must guard every read; here the types tell which guards can be left out.
import type { Type } from 'typescript'
import type { ArrayStep, Step, Steps } from '../../../lower/steps.js'
import type { TestPattern } from '../../../syntax/model.js'
import { memberAccess } from '../../edits/layout.js'
import { constituents } from '../../escape/types.js'
import { casesOf } from '../../to/variant/case-types.js'
import type { SwitchText } from './switch-text.js'

/** An expression that can be repeated, with the types that it may have; or several subjects. */
export type AccessPath = Value | { readonly items: readonly AccessPath[] }

interface Value {
  readonly code: string
  readonly types: readonly Type[]
}

export interface Conditions {
  /** To be joined with `&&`. */
  readonly tests: readonly string[]
  /** Each as `name = value`. */
  readonly bindings: readonly string[]
}

const all = (parts: readonly Conditions[]): Conditions => ({
  tests: parts.flatMap(({ tests }) => tests),
  bindings: parts.flatMap(({ bindings }) => bindings),
})

const tested = (...tests: string[]): Conditions => ({ tests, bindings: [] })

/** Several patterns as one, if they bind the same names to the same places. */
export function either(alternatives: readonly Conditions[]): Conditions | undefined {
  const [first] = alternatives
  if (!first || alternatives.length === 1) return first
  if (new Set(alternatives.map(({ bindings }) => bindings.join())).size > 1) return undefined
  if (alternatives.some(({ tests }) => tests.length === 0)) return { ...first, tests: [] }
  const each = alternatives.map(({ tests }) =>
    tests.length > 1 ? `(${tests.join(' && ')})` : tests.join(),
  )
  return { ...first, tests: [`(${each.join(' || ')})`] }
}

export const conditionsOf = (text: SwitchText, steps: Steps, place: AccessPath): Conditions =>
  all(steps.map((step) => ofStep(text, step, place)))

const bound = (name: string, code: string): Conditions => ({
  tests: [],
  bindings: [`${name} = ${code}`],
})

function ofStep(text: SwitchText, step: Step, place: AccessPath): Conditions {
  const { source } = text
  const { layout } = source.written
  if (step.kind === 'either') {
    const united = either(step.alternatives.map((each) => conditionsOf(text, each, place)))
    if (united) return united
    throw text.refuse()
  }
  if ('items' in place) {
    if (step.kind === 'length' && step.count === place.items.length) return tested()
    if (step.kind === 'element') return conditionsOf(text, step.steps, place.items.at(step.index)!)
    throw text.refuse()
  }
  const { code } = place
  switch (step.kind) {
    case 'bind':
      return bound(step.pattern.name, code)
    case 'equals':
      return tested(`${code} === ${source.textOf(step.pattern.span)}`)
    case 'passes':
      return tested(valueTest(text, step.pattern, code))
    case 'tag': {
      const { objects, isNullable } = objectsAt(text, place)
      if (!objects.every((type) => casesOf(source.snapshot, type)?.length)) throw text.refuse()
      return tested(
        `${code}${isNullable ? '?.' : '.'}case === ${layout.quote(step.pattern.name.text)}`,
      )
    }
    case 'field': {
      const { index, pattern } = step
      const types = objectsAt(text, place).objects.flatMap((type) => {
        const [only] = casesOf(source.snapshot, type) ?? []
        return only?.name === pattern.name.text && only.payload ? [only.payload] : []
      })
      return conditionsOf(
        text,
        step.steps,
        index === undefined
          ? { code: `${code}.p`, types }
          : { code: `${code}.p[${index}]`, types: typesOfKey(text, types, String(index)) },
      )
    }
    case 'present':
      return objectsAt(text, place).isNullable ? tested(`${code} != null`) : tested()
    case 'property':
      return conditionsOf(text, step.steps, {
        code: code + memberAccess(step.key.text, layout),
        types: typesOfKey(text, objectsAt(text, place).objects, step.key.text),
      })
    case 'length':
    case 'element':
    case 'otherElements':
      return ofArray(text, step, place)
    case 'otherProperties':
    case 'fail':
      throw text.refuse()
  }
}

function valueTest({ source }: SwitchText, { test }: TestPattern, code: string): string {
  switch (test.kind) {
    case 'present':
      return `${code} != null`
    case 'typeof': {
      const each = test.names.map(
        (name) => `typeof ${code} === ${source.written.layout.quote(name)}`,
      )
      return each.length > 1 ? `(${each.join(' || ')})` : each.join()
    }
    case 'instanceof':
    case 'equals': {
      const parts = test.operand.map((part) =>
        typeof part === 'string' ? part : source.textOf(part),
      )
      return `${code} ${test.kind === 'equals' ? '===' : 'instanceof'} ${parts.join('')}`
    }
  }
}

/** The object types of a value, which may also be null or undefined but nothing else. */
function objectsAt(text: SwitchText, { types }: Value): { objects: Type[]; isNullable: boolean } {
  const { ts, checker, project } = text.source.snapshot
  const { Null, Undefined, Object, Intersection } = ts.TypeFlags
  const parts = types.flatMap((type) => constituents(checker.getBaseConstraintOfType(type) ?? type))
  const objects = parts.filter(({ flags }) => !(flags & (Null | Undefined)))
  if (!objects.every(({ flags }) => flags & (Object | Intersection))) throw text.refuse()
  return { objects, isNullable: objects.length < parts.length || !project.is('strictNullChecks') }
}

function typesOfKey({ source }: SwitchText, objects: readonly Type[], key: string): Type[] {
  const { checker } = source.snapshot
  return objects.flatMap((type) => {
    const property = type.getProperty(key)
    if (property) return checker.getTypeOfSymbol(property)
    const indexed = type.getNumberIndexType() ?? type.getStringIndexType()
    // An index signature does not promise that the key is there.
    return indexed
      ? [indexed, ...(checker.isArrayLikeType(type) ? [] : [checker.getUndefinedType()])]
      : []
  })
}

function ofArray(text: SwitchText, step: ArrayStep, value: Value): Conditions {
  const { checker, project } = text.source.snapshot
  const { code } = value
  const { elements, rest, trailing } = step.pattern
  const { objects, isNullable } = objectsAt(text, value)
  const isArray = (type: Type): boolean => checker.isArrayType(type) || checker.isTupleType(type)
  if (!objects.every(isArray) || trailing.length > 0) throw text.refuse()
  const count = elements.length
  const isCertain = typesOfKey(text, objects, 'length').every(
    (length) => length.isNumberLiteral() && (rest ? length.value >= count : length.value === count),
  )
  switch (step.kind) {
    case 'length':
      return all([
        isNullable ? tested(`${code} != null`) : tested(),
        isCertain ? tested() : tested(`${code}.length ${step.isExact ? '===' : '>='} ${count}`),
      ])
    case 'element':
      return conditionsOf(text, step.steps, {
        code: `${code}[${step.index}]${!isCertain && project.options.noUncheckedIndexedAccess ? '!' : ''}`,
        types: typesOfKey(text, objects, String(step.index)),
      })
    case 'otherElements':
      return bound(step.binding.name, `${code}.slice(${count})`)
  }
}
