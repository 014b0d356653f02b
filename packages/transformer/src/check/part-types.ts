// What each part of a pattern is matched against, for the checks and the editor. This follows the
// pattern down from the subject's type, since in the lowered text the earlier labels may have
// narrowed a value to `never`.
import type { ObjectPattern, Pattern, TestPattern } from '../syntax/model.js'
import { mayHold } from './coverage/constructors.js'
import { instanceFilter, presentFilter, typeofFilter } from './coverage/filters.js'
import { anything, type Filter, valueShape } from './coverage/shapes.js'
import {
  anyType,
  casesOf,
  elementSpace,
  isFeatureless,
  maximumLength,
  minimumLength,
  type Space,
  unite,
  unknownType,
} from './members.js'
import type { TypeView } from './types.js'

/** The type of a part that no member has. */
export const neverType: TypeView = { members: () => [], describe: () => 'never' }

/** A type known by its members, for a position that several members share. */
const unitedType = (types: readonly TypeView[]): TypeView =>
  types.length < 2
    ? (types[0] ?? neverType)
    : {
        members: () => unite(types.map((type) => type.members())),
        describe: () => [...new Set(types.map((type) => type.describe()))].join(' | '),
      }

/** The members that may be of this case. */
export function membersOfCase(space: Space, name: string): Space {
  const { byName, open } = casesOf(space)
  return [...(byName.get(name) ?? []), ...open]
}

export const propertyType = (space: Space, key: string): TypeView =>
  unitedType(
    space.flatMap((member) => member.property(key) ?? (isFeatureless(member) ? unknownType : [])),
  )

export const payloadType = (type: TypeView, name: string): TypeView =>
  unitedType(membersOfCase(type.members(), name).flatMap((member) => member.property('p') ?? []))

/** @param length that of the arrays that are meant, if it is known */
export const elementType = (type: TypeView, index: number, length?: number): TypeView =>
  unitedType(
    type.members().flatMap((member) =>
      member.kind !== 'array'
        ? isFeatureless(member)
          ? unknownType
          : []
        : {
            members: () => elementSpace(member, index, length),
            describe: () => (member.leading[index] ?? member.rest)?.describe() ?? 'never',
          },
    ),
  )

/** The element that stands `distance` from the end, in arrays of at least `shortest` elements. */
function lastElementType(type: TypeView, distance: number, shortest: number): TypeView {
  const arrays = type.members().filter((member) => member.kind === 'array')
  // From this length on, the end is past every leading element.
  const longest = Math.max(
    shortest,
    ...arrays.map(({ leading, trailing }) => leading.length + trailing.length + distance),
  )
  const views = type.members().flatMap((member): TypeView[] => {
    if (member.kind !== 'array') return isFeatureless(member) ? [unknownType] : []
    const [from, to] = [
      Math.max(shortest, minimumLength(member)),
      Math.min(longest, maximumLength(member)),
    ]
    const alone: TypeView = { ...type, members: () => [member] }
    return Array.from({ length: to - from + 1 }, (_, at) =>
      elementType(alone, from + at - distance, from + at),
    )
  })
  return unitedType(views)
}

/**
 * The members that the literals of an object pattern leave.
 *
 * @param isSettled false of a literal that is still being typed
 */
export function membersLeft(
  space: Space,
  { properties }: ObjectPattern,
  isSettled: (literal: Pattern) => boolean = () => true,
): Space {
  const fields = new Map(
    properties.map(({ key, pattern }) => [
      key.text,
      pattern.kind === 'literal' && isSettled(pattern) ? valueShape(pattern.value) : anything,
    ]),
  )
  return space.filter((member) => mayHold({ kind: 'object', fields }, member))
}

export interface PartContext {
  /** The type of the class or the constant that a pattern names. */
  readonly operandType: (pattern: Pattern) => TypeView | undefined
  /** False of a literal that is still being typed. */
  readonly isSettled?: (literal: Pattern) => boolean
}

/** Undefined for `===`, and for a class of whose instances the types tell nothing. */
export function filterOf(pattern: TestPattern, { operandType }: PartContext): Filter | undefined {
  const { test } = pattern
  if (test.kind === 'present') return presentFilter
  if (test.kind === 'typeof') return typeofFilter(test.names)
  const [operand, other] = (test.kind === 'instanceof' && operandType(pattern)?.members()) || []
  const [instance] = (!other && operand?.property('prototype')?.members()) || []
  const [origin] = instance?.lineage?.() ?? []
  return instance && origin && instanceFilter(instance, origin)
}

/** As in TypeScript, members that surely pass a test leave no room for those that merely might. */
function testedType(pattern: TestPattern, type: TypeView, context: PartContext): TypeView {
  const filter = filterOf(pattern, context)
  if (!filter) return (pattern.test.kind === 'equals' && context.operandType(pattern)) || anyType
  const covered = type.members().filter((member) => filter.covers(member))
  const members =
    covered.length > 0 ? covered : type.members().flatMap((each) => filter.narrow(each))
  const made =
    pattern.test.kind === 'instanceof' &&
    context.operandType(pattern)?.members()[0]?.property('prototype')
  return { members: () => members, describe: () => (made || type).describe() }
}

/** The type of one of the parts of `holder`, which itself is matched against `type`. */
export function partType(
  holder: Pattern,
  part: Pattern,
  type: TypeView,
  context: PartContext,
): TypeView {
  switch (holder.kind) {
    case 'case': {
      const { name, fields = [] } = holder
      const payload = payloadType(type, name.text)
      return fields.length > 1 ? elementType(payload, fields.indexOf(part), fields.length) : payload
    }
    case 'object': {
      const key = holder.properties.find(({ pattern }) => pattern === part)?.key
      return key
        ? propertyType(membersLeft(type.members(), holder, context.isSettled), key.text)
        : neverType
    }
    case 'array': {
      const { elements, rest, trailing } = holder
      if (trailing.includes(part))
        return lastElementType(
          type,
          trailing.length - trailing.indexOf(part),
          elements.length + trailing.length,
        )
      const length = rest ? undefined : elements.length
      return part === rest ? neverType : elementType(type, elements.indexOf(part), length)
    }
    case 'test':
      return testedType(holder, type, context)
    case 'or':
    case 'as':
      return type
    case 'binding':
    case 'constant':
    case 'invalid':
    case 'literal':
    case 'range':
    case 'wildcard':
      return neverType
  }
}
