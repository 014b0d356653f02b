// A pattern as the conditions and constants that one would write by hand. The compiler, which has no
// types, must guard every read; here the types tell which guards can be left out.
import type { Type } from 'typescript'
import type { ArrayPattern, CasePattern, ObjectPattern, Pattern } from '../../../syntax/model.js'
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

export function conditionsOf(text: SwitchText, pattern: Pattern, place: AccessPath): Conditions {
  if (pattern.kind === 'wildcard') return tested()
  if (pattern.kind === 'or') {
    const united = either(pattern.alternatives.map((each) => conditionsOf(text, each, place)))
    if (united) return united
  } else if ('items' in place) {
    if (pattern.kind === 'array' && !pattern.rest && pattern.elements.length === place.items.length)
      return all(pattern.elements.map((each, at) => conditionsOf(text, each, place.items[at]!)))
  } else {
    switch (pattern.kind) {
      case 'binding':
        return { tests: [], bindings: [`${pattern.name} = ${place.code}`] }
      case 'as':
        return all(
          [pattern.pattern, pattern.binding].map((each) => conditionsOf(text, each, place)),
        )
      case 'literal':
      case 'constant':
        return tested(`${place.code} === ${text.source.textOf(pattern.span)}`)
      case 'case':
        return ofCase(text, pattern, place)
      case 'object':
        return ofObject(text, pattern, place)
      case 'array':
        return ofArray(text, pattern, place)
      case 'test':
      case 'invalid':
        break
      default:
        return pattern satisfies never
    }
  }
  throw text.refuse()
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

function ofCase(text: SwitchText, { name, fields = [] }: CasePattern, value: Value): Conditions {
  const { snapshot, written } = text.source
  const { objects, isNullable } = objectsAt(text, value)
  const payloads = objects.flatMap((type) => {
    const [only] = casesOf(snapshot, type) ?? []
    if (!only) throw text.refuse()
    return only.name === name.text && only.payload ? [only.payload] : []
  })
  const code = `${value.code}.p`
  const placeOf = (at: number): Value =>
    fields.length === 1
      ? { code, types: payloads }
      : { code: `${code}[${at}]`, types: typesOfKey(text, payloads, String(at)) }
  return all([
    tested(`${value.code}${isNullable ? '?.' : '.'}case === ${written.layout.quote(name.text)}`),
    ...fields.map((field, at) => conditionsOf(text, field, placeOf(at))),
  ])
}

function ofObject(text: SwitchText, { properties, rest }: ObjectPattern, value: Value): Conditions {
  const { objects, isNullable } = objectsAt(text, value)
  if (rest) throw text.refuse()
  // A tag comes first, since it narrows the value for the properties after it.
  const isTag = ({ pattern }: (typeof properties)[number]): number =>
    Number(pattern.kind === 'literal')
  return all([
    isNullable ? tested(`${value.code} != null`) : tested(),
    ...properties
      .toSorted((left, right) => isTag(right) - isTag(left))
      .map(({ key, pattern }) =>
        conditionsOf(text, pattern, {
          code: value.code + memberAccess(key.text, text.source.written.layout),
          types: typesOfKey(text, objects, key.text),
        }),
      ),
  ])
}

function ofArray(
  text: SwitchText,
  { elements, rest, trailing }: ArrayPattern,
  value: Value,
): Conditions {
  const { checker, project } = text.source.snapshot
  const { objects, isNullable } = objectsAt(text, value)
  const isArray = (type: Type): boolean => checker.isArrayType(type) || checker.isTupleType(type)
  if (!objects.every(isArray) || trailing.length > 0) throw text.refuse()
  const count = elements.length
  const isCertain = typesOfKey(text, objects, 'length').every(
    (length) => length.isNumberLiteral() && (rest ? length.value >= count : length.value === count),
  )
  const isUnchecked = !isCertain && project.options.noUncheckedIndexedAccess
  const placeOf = (at: number): Value => ({
    code: `${value.code}[${at}]${isUnchecked ? '!' : ''}`,
    types: typesOfKey(text, objects, String(at)),
  })
  return all([
    isNullable ? tested(`${value.code} != null`) : tested(),
    isCertain ? tested() : tested(`${value.code}.length ${rest ? '>=' : '==='} ${count}`),
    ...elements.map((element, at) => conditionsOf(text, element, placeOf(at))),
    rest ? conditionsOf(text, rest, { ...value, code: `${value.code}.slice(${count})` }) : tested(),
  ])
}
