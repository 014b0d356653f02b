// Turns a constructor back into a shape that picks its values out of their type.
import { admits, fieldCount, propertySpace, type Space, tagsOf } from '../members.js'
import type { MemberView } from '../types.js'
import type { Constructor } from './constructors.js'
import { filterFor } from './filters.js'
import {
  anything,
  caseShape,
  filtered,
  filtersOf,
  type Head,
  isAnything,
  keysOf,
  type Shape,
} from './shapes.js'

/**
 * @param parts what is missing inside the constructor, by key
 * @param heads the patterns at this position, whose keys are the likeliest discriminants
 */
export function witnessOf(
  constructor: Constructor,
  parts: ReadonlyMap<string, Shape>,
  space: Space,
  heads: readonly Head[],
): Shape {
  const { member } = constructor
  if (constructor.kind === 'value') return constructor.range ?? literalOf(member)
  const fields = new Map([...parts].filter(([, part]) => !isAnything(part)))
  if (constructor.kind === 'array') {
    const elements = Array.from({ length: constructor.length }, (_, index) => {
      return fields.get(String(index)) ?? anything
    })
    const split = elements.length - (constructor.orMore ? constructor.fromEnd : 0)
    return {
      kind: 'array',
      elements: elements.slice(0, split),
      hasRest: constructor.orMore,
      trailing: elements.slice(split),
    }
  }

  const tags = member.kind === 'object' ? tagsOf(member) : []
  const isCase = tags !== 'open' && tags.length > 0
  if (isCase && [...fields.keys()].every((key) => key === 'case' || key === 'p')) {
    const found = fields.get('case')
    const alternatives = (found?.kind === 'value' ? [String(found.value)] : tags).map((tag) => ({
      ...caseShape(tag, fields.get('p')),
      fieldCount: fieldCount(member),
    }))
    return oneOf(alternatives)
  }
  const key = discriminantOf(member, space, heads)
  if (key === undefined) {
    const shape: Shape = fields.size > 0 ? { kind: 'object', fields } : anything
    const filter =
      heads.some((head) => filtersOf(head).some(({ spelling }) => spelling)) && filterFor(member)
    return filter ? filtered(shape, filter) : shape
  }
  const literals = oneOf(propertySpace(member, key).map(literalOf))
  return { kind: 'object', fields: new Map([[key, literals], ...fields]) }
}

const oneOf = (alternatives: readonly Shape[]): Shape =>
  alternatives.length === 1 ? alternatives[0]! : { kind: 'or', alternatives }

function literalOf(member: MemberView): Shape {
  if (member.kind !== 'value') return anything
  const { value } = member
  const spelling = member.constantName?.()
  const isSymbol = typeof value === 'object' && value !== null
  return isSymbol && !spelling ? anything : { kind: 'value', value, spelling }
}

/** A key that every object of the space has, and whose literals set this member apart from some. */
function discriminantOf(
  member: MemberView,
  space: Space,
  heads: readonly Head[],
): string | undefined {
  if (member.kind !== 'object') return undefined
  const others = space.filter((each) => each !== member && each.kind === 'object')
  return [...new Set([...heads.flatMap(keysOf), ...member.keys()])].find((key) => {
    const own = member.property(key)?.members() ?? []
    const values = own.flatMap((each) => (each.kind === 'value' ? [each.value] : []))
    const differs = (other: MemberView): boolean =>
      !propertySpace(other, key).some((each) => values.some((value) => admits(each, value)))
    return (
      values.length > 0 &&
      values.length === own.length &&
      others.some(differs) &&
      others.every((other) => other.property(key))
    )
  })
}
