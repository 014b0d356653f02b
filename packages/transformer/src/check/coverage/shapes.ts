// A pattern as coverage sees it: which values it matches, with no names and no positions.
import type { RangeKind } from '../../syntax/model.js'
import { type Space, valueMember } from '../members.js'
import type { MemberView, ValueMember } from '../types.js'

/** Picks values by what they are, and not by what they hold: `instanceof C`, `satisfies string`. */
export interface Filter {
  /** Whether every value of the member passes. */
  covers(member: MemberView): boolean
  /** The values of the member that pass, as members that are covered. */
  narrow(member: MemberView): Space
  /** The test as it follows a pattern, for a filter that a message may advise. */
  readonly spelling?: string
}

export interface ValueShape {
  readonly kind: 'value'
  readonly value: ValueMember['value']
  /** How to print it, where that is not as a literal. */
  readonly spelling?: string | undefined
}

/** The ends of a range of characters are code points. */
export interface RangeShape {
  readonly kind: 'range'
  readonly of: RangeKind
  readonly low: number | bigint | undefined
  readonly high: number | bigint | undefined
  readonly includesHigh: boolean
}

/** Matches what is not null or undefined. A case is an object with a `case` and a `p`. */
export interface ObjectShape {
  readonly kind: 'object'
  readonly fields: ReadonlyMap<string, Shape>
  /** The name of the case, which `fields` holds too. */
  readonly tag?: string | undefined
  /** How many fields to print the case with. */
  readonly fieldCount?: number
  readonly filters?: readonly Filter[] | undefined
}

export interface ArrayShape {
  readonly kind: 'array'
  readonly elements: readonly Shape[]
  readonly hasRest: boolean
  /** The elements after the rest. */
  readonly trailing?: readonly Shape[]
  readonly filters?: readonly Filter[] | undefined
}

/** A shape with no alternatives at its top. */
export type Head =
  ValueShape | RangeShape | ObjectShape | ArrayShape | { readonly kind: 'anything' }

export type Shape = Head | { readonly kind: 'or'; readonly alternatives: readonly Shape[] }

export const anything: Head = { kind: 'anything' }
export const nothing: Shape = { kind: 'or', alternatives: [] }

export const isAnything = (shape: Shape): boolean => shape.kind === 'anything'

export const valueShape = (value: ValueMember['value']): ValueShape => ({ kind: 'value', value })

export const caseShape = (tag: string, payload: Shape = anything): ObjectShape => ({
  kind: 'object',
  tag,
  fields: new Map([
    ['case', valueShape(tag)],
    ['p', payload],
  ]),
})

export const filtersOf = (head: Head): readonly Filter[] =>
  ('filters' in head && head.filters) || []

/** What a shape matches of the values that pass a filter, which `null` and `undefined` never do. */
export function filtered(shape: Shape, filter: Filter): Shape {
  switch (shape.kind) {
    case 'or':
      return { kind: 'or', alternatives: shape.alternatives.map((each) => filtered(each, filter)) }
    case 'value':
      return filter.covers(valueMember(shape.value)) ? shape : nothing
    case 'range':
      return filter.covers(valueMember({ number: 0, bigint: 0n, character: 'a' }[shape.of]))
        ? shape
        : nothing
    case 'anything':
      return { kind: 'object', fields: new Map(), filters: [filter] }
    case 'object':
    case 'array':
      return { ...shape, filters: [...filtersOf(shape), filter] }
  }
}

export const alternativesOf = (shape: Shape): Head[] =>
  shape.kind === 'or' ? shape.alternatives.flatMap(alternativesOf) : [shape]

/** What a shape asks of one property or element. */
export const partOf = (head: Head, key: string): Shape =>
  (head.kind === 'object'
    ? head.fields.get(key)
    : head.kind === 'array'
      ? head.elements[Number(key)]
      : undefined) ?? anything

export const keysOf = (head: Head): string[] =>
  head.kind === 'object'
    ? [...head.fields.keys()]
    : head.kind === 'array'
      ? head.elements.map((_, index) => String(index))
      : []
