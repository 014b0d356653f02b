// A constructor is a class of values that no pattern in a column tells apart without looking
// inside: one literal, the arrays of one length, the objects of one member of a union.
import {
  admits,
  anySpace,
  casesOf,
  elementSpace,
  isNullish,
  maximumLength,
  minimumLength,
  propertySpace,
  type Space,
  valueMember,
} from '../members.js'
import type { MemberView, ValueMember } from '../types.js'
import { holds, piecesOf } from './ranges.js'
import {
  alternativesOf,
  anything,
  type ArrayShape,
  filtersOf,
  type Head,
  keysOf,
  type ObjectShape,
  partOf,
  type RangeShape,
} from './shapes.js'

export type Constructor = { readonly member: MemberView } & (
  | {
      readonly kind: 'value'
      readonly value: ValueMember['value']
      /** The values that it stands for, if not just itself. */
      readonly range?: RangeShape
    }
  | {
      readonly kind: 'array'
      readonly length: number
      readonly orMore: boolean /** Where `orMore`, how many of its elements count from the end. */
      readonly fromEnd: number
    }
  /** An object, or a primitive that no literal in the column names. */
  | { readonly kind: 'object' }
  /** Of `any` or `unknown`: a value that only a catch-all matches. */
  | { readonly kind: 'opaque' }
)

const isOpaque = ({ kind }: MemberView): boolean =>
  kind === 'any' || kind === 'unknown' || kind === 'error'

/**
 * The constructors of `space` that `query` may match. One that is left out is matched by all the
 * heads that match one that is given, so it cannot be the only one that they miss.
 */
export function constructorsOf(space: Space, query: Head, heads: readonly Head[]): Constructor[] {
  const cases =
    query.kind === 'object' && query.tag !== undefined && !query.filters && casesOf(space)
  const members = filtersOf(query).reduce(
    (left, filter) => left.flatMap((member) => filter.narrow(member)),
    cases ? [...(cases.byName.get(query.tag!) ?? []), ...cases.open] : space,
  )
  const split = (member: MemberView): Constructor[] => {
    if (member.kind === 'value') return [{ kind: 'value', member, value: member.value }]
    if (query.kind === 'value') {
      return admits(member, query.value) ? [{ kind: 'value', member, value: query.value }] : []
    }
    // Ranges can cover the bigints, which have no `NaN`.
    const isBigints =
      member.kind === 'primitive' &&
      member.name === 'bigint' &&
      heads.some((head) => head.kind === 'range' && head.of === 'bigint')
    if (query.kind === 'range' || isBigints) {
      return piecesOf(query.kind === 'range' ? query.of : 'bigint', [query, ...heads])
        .filter(({ value }) => admits(member, value))
        .map((piece) => ({ kind: 'value', member, ...piece }))
    }
    if (member.kind === 'array' || (query.kind === 'array' && mayBeArray(member))) {
      return byLength(member, [query, ...heads])
    }
    return [{ kind: isOpaque(member) && query.kind === 'anything' ? 'opaque' : 'object', member }]
  }
  return members.flatMap(split).filter((each) => mayMatch(query, each))
}

const mayBeArray = (member: MemberView): boolean =>
  isOpaque(member) ||
  (member.kind === 'object' && member.keys().every((key) => key in [] || key.startsWith('__@')))

/** Each length that the heads tell apart, then all the longer ones as one. */
function byLength(member: MemberView, heads: readonly Head[]): Constructor[] {
  const array = member.kind === 'array' ? member : undefined
  const [shortest, longest] = array ? [minimumLength(array), maximumLength(array)] : [0, Infinity]
  const trailing = array?.trailing.length ?? 0
  const arrays = heads.filter((head) => head.kind === 'array')
  const most = (count: (head: ArrayShape) => number): number =>
    arrays.reduce((found, head) => Math.max(found, count(head)), 0)
  const fromEnd = most((head) => head.trailing?.length ?? 0)
  // In the last, no element counts both from the start and from the end.
  const fromStart = Math.max(
    most((head) => head.elements.length),
    fromEnd > 0 ? (array?.leading.length ?? 0) : 0,
  )
  let last = Math.max(
    shortest,
    fromStart + Math.max(trailing, fromEnd),
    most((head) => (head.hasRest ? 0 : head.elements.length + 1)),
  )
  last = Math.min(last, longest)
  return Array.from({ length: last - shortest + 1 }, (_, index): Constructor => {
    const length = shortest + index
    return { kind: 'array', member, length, orMore: length === last && last < longest, fromEnd }
  })
}

/** A head with the elements after its rest at their indexes in the arrays of a constructor. */
export function aligned(head: Head, constructor: Constructor): Head {
  if (head.kind !== 'array' || !head.trailing?.length || constructor.kind !== 'array') return head
  const gap = Math.max(0, constructor.length - head.elements.length - head.trailing.length)
  return {
    ...head,
    elements: [...head.elements, ...Array<Head>(gap).fill(anything), ...head.trailing],
    trailing: [],
  }
}

/** Whether a head matches the constructor itself, and no literal one level down rules it out. */
export function mayMatch(given: Head, constructor: Constructor): boolean {
  const head = aligned(given, constructor)
  for (const filter of filtersOf(head)) {
    const isNamed = constructor.kind === 'value' && constructor.member.kind !== 'value'
    if (!filter.covers(isNamed ? valueMember(constructor.value) : constructor.member)) return false
  }
  switch (head.kind) {
    case 'anything':
      return true
    case 'value':
      return constructor.kind === 'value' && constructor.value === head.value
    case 'range':
      return constructor.kind === 'value' && holds(head, constructor.value)
    case 'array':
      return (
        constructor.kind === 'array' &&
        (head.hasRest
          ? constructor.length >= head.elements.length
          : constructor.length === head.elements.length && !constructor.orMore) &&
        literalsFit(head, constructor)
      )
    case 'object':
      if (constructor.kind === 'opaque') return false
      if (constructor.kind === 'value' && constructor.value == null) return false
      return literalsFit(head, constructor)
  }
}

/** Whether the literals among the fields of a shape leave this member possible. */
export const mayHold = (shape: ObjectShape, member: MemberView): boolean =>
  !isNullish(member) && literalsFit(shape, { kind: 'object', member })

const literalsFit = (head: Head, constructor: Constructor): boolean =>
  keysOf(head).every((key) =>
    alternativesOf(partOf(head, key)).some((part) => {
      if (part.kind !== 'value') return true
      const space = spaceAt(constructor, key)
      return space.length === 0 || space.some((member) => admits(member, part.value))
    }),
  )

/** The values that one property or element of a constructor may have. */
export function spaceAt(constructor: Constructor, key: string): Space {
  const { member } = constructor
  if (constructor.kind === 'array') {
    const { length, orMore } = constructor
    if (key === 'length' && !orMore) return [valueMember(length)]
    if (/^(0|[1-9]\d*)$/.test(key)) {
      if (Number(key) >= length) return orMore ? anySpace : [valueMember(undefined)]
      return member.kind === 'array' ? elementSpace(member, Number(key), length) : anySpace
    }
  }
  return isOpaque(member) ? anySpace : propertySpace(member, key)
}
