// What each part of a pattern is matched against, for the checks and the editor. This follows the
// pattern down from the subject's type, since in the lowered text the earlier labels may have
// narrowed a value to `never`.
import type { ObjectPattern, Pattern } from '../syntax/model.js'
import { mayHold } from './coverage/constructors.js'
import { anything, valueShape } from './coverage/shapes.js'
import { casesOf, elementSpace, type Space, unite } from './members.js'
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
  unitedType(space.flatMap((member) => member.property(key) ?? []))

export const payloadType = (type: TypeView, name: string): TypeView =>
  propertyType(membersOfCase(type.members(), name), 'p')

/** @param length that of the arrays that are meant, if it is known */
export const elementType = (type: TypeView, index: number, length?: number): TypeView =>
  unitedType(
    type
      .members()
      .filter((member) => member.kind === 'array')
      .map((member) => ({
        members: () => elementSpace(member, index, length),
        describe: () => (member.leading[index] ?? member.rest)?.describe() ?? 'never',
      })),
  )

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

/** The type of one of the parts of `holder`, which itself is matched against `type`. */
export function partType(
  holder: Pattern,
  part: Pattern,
  type: TypeView,
  isSettled?: (literal: Pattern) => boolean,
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
        ? propertyType(membersLeft(type.members(), holder, isSettled), key.text)
        : neverType
    }
    case 'array': {
      const { elements, rest } = holder
      const length = rest ? undefined : elements.length
      return part === rest ? neverType : elementType(type, elements.indexOf(part), length)
    }
    case 'or':
    case 'as':
      return type
    case 'binding':
    case 'constant':
    case 'invalid':
    case 'literal':
    case 'wildcard':
      return neverType
  }
}
