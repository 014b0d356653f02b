// A pattern as coverage sees it: which values it matches, with no names and no positions.
import type { ValueMember } from '../types.js'

export interface ValueShape {
  readonly kind: 'value'
  readonly value: ValueMember['value']
  /** How to print it, where that is not as a literal. */
  readonly spelling?: string | undefined
}

/** Matches what is not null or undefined. A case is an object with a `case` and a `p`. */
export interface ObjectShape {
  readonly kind: 'object'
  readonly fields: ReadonlyMap<string, Shape>
  /** The name of the case, which `fields` holds too. */
  readonly tag?: string | undefined
  /** How many fields to print the case with. */
  readonly fieldCount?: number
}

export interface ArrayShape {
  readonly kind: 'array'
  readonly elements: readonly Shape[]
  readonly hasRest: boolean
}

/** A shape with no alternatives at its top. */
export type Head = ValueShape | ObjectShape | ArrayShape | { readonly kind: 'anything' }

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
