import type { Case, CaseName } from '../case.js'
import type { Payloads } from '../match.js'
import { unit, type Unit } from '../symbols.js'
import type { AnyVariant, EnumMarks, VariantsOf } from './enum-type.js'
import { checkVariantName, heldVariant } from './held-variant.js'

type AsPayload<Data> = Data extends null ? Unit : Data

type AsData<Payload> = Payload extends Unit | undefined | void ? null : Payload

/** The `{ case, p }` union for these variants. */
export type CaseOfVariants<Described> = {
  [Name in keyof Described]-?: Case<`${Name & (string | number)}`, AsPayload<Described[Name]>>
}[keyof Described]

/**
 * The same value as a plain `{ case, p }` object. `null`, which means no data, becomes `unit`.
 *
 * @example
 * toCase(Status.Success('done')) // { case: 'Success', p: 'done' }
 */
export function toCase<Value extends EnumMarks>(value: Value): CaseOfVariants<VariantsOf<Value>>
export function toCase(value: unknown): Case<string, unknown> {
  const [name, data] = heldVariant(value, 'toCase')
  return { case: name, p: data ?? unit }
}

/**
 * The same value as a plain `{ [variant]: data }` object. `unit`, or no payload, becomes `null`.
 *
 * @example
 * fromCase(Maybe.some(1)) // { some: 1 }
 */
export function fromCase<Value extends CaseName<string>>(
  value: Value,
): AnyVariant<{ [Name in keyof Payloads<Value>]: AsData<Payloads<Value>[Name]> }>
export function fromCase(value: { case: unknown; p?: unknown } | null): unknown {
  if (typeof value?.case !== 'string') {
    throw new TypeError("fromCase needs an object whose 'case' is a string")
  }
  checkVariantName(value.case)
  return { [value.case]: value.p === unit ? null : (value.p ?? null) }
}
