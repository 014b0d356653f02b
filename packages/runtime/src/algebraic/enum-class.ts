import type { AnyVariant, EnumMarks, Variants, VariantsOf } from './enum-type.js'
import { heldVariant, holdVariant } from './held-variant.js'

/**
 * The base of a class that gives an enum's values methods. No member may share a variant's name.
 *
 * @example
 * class StatusImpl extends EnumImpl<typeof StatusVariants> {
 *   isPending(this: Status): boolean {
 *     return this.Pending !== undefined
 *   }
 * }
 */
export abstract class EnumImpl<Described extends Variants> {
  declare readonly '~variants'?: Described

  constructor(value: AnyVariant<Described>) {
    holdVariant(this, heldVariant(value, 'EnumImpl'), true)
  }
}

/**
 * The type of an enum whose values are instances of an {@link EnumImpl} class.
 *
 * @example
 * type Status = EnumClass<StatusImpl>
 * const Status = Enum.factory<Status>(StatusVariants, StatusImpl)
 */
export type EnumClass<Impl extends EnumMarks> = EnumClassValue<Impl> & Impl

/** The variant and data of such a value, without its methods: what the class's constructor takes. */
export type EnumClassValue<Impl extends EnumMarks> = AnyVariant<VariantsOf<Impl>>
