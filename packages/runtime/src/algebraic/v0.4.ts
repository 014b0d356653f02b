import { enumFunctions, type EnumFunctions } from './enum-functions.js'
import type { AnyVariant, EnumMarks, MutableMark, Variants, VariantsOf } from './enum-type.js'

export * from './common.js'

/**
 * A value that is exactly one of the variants, as the plain object `{ [variant]: data }`.
 *
 * @example
 * type Status = Enum<typeof StatusVariants>
 */
export type Enum<Described extends Variants> = AnyVariant<Described>

/** Builds, matches and changes enum values, under the rules of versions 0.1 to 0.4. */
export const Enum: EnumFunctions & {
  /**
   * Changes `value`, whose type must be a `Mut`, to the variant and data of `replacement`.
   *
   * @example
   * const status = Enum<Mut<Status>>({ Pending: null })
   * Enum.mutate(status, { Success: 'done' })
   */
  readonly mutate: <Value extends EnumMarks & MutableMark>(
    value: Value,
    replacement: AnyVariant<VariantsOf<Value>>,
  ) => void
} = enumFunctions
