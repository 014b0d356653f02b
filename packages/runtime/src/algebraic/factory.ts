import type { AnyVariant, Defined, EnumMarks, Variants, VariantsOf } from './enum-type.js'
import { checkVariantName } from './held-variant.js'

/** A constructor for each variant. One whose data is `null` needs no argument. */
export type EnumFactory<Described, Value = AnyVariant<Described>> = {
  readonly [Name in keyof Described]-?: ([Described[Name]] extends [null] ? () => Value : unknown) &
    ((data: Defined<Described[Name]>) => Value)
}

type Members<Value extends EnumMarks> = Omit<Value, keyof VariantsOf<Value> | keyof EnumMarks>

type ImplOf<Value extends EnumMarks> = new (value: AnyVariant<VariantsOf<Value>>) => Members<Value>

/**
 * Makes the constructors of an enum from the class that declares its variants.
 *
 * @example
 * const Status = Enum.factory(StatusVariants)
 * Status.Success('done') // { Success: 'done' }
 */
export function factory<Described extends Variants>(
  variants: new () => Described,
): EnumFactory<Described>
/**
 * Makes the constructors of an enum from the object that declares its variants. An enum class also
 * needs its `EnumImpl`.
 *
 * @example
 * const Status = Enum.factory<Status>(StatusVariants, StatusImpl)
 */
export function factory<Value extends EnumMarks>(
  variants: Record<keyof VariantsOf<Value>, unknown> & Variants & { prototype?: never },
  ...impl: [keyof Members<Value>] extends [never] ? [Impl?: ImplOf<Value>] : [Impl: ImplOf<Value>]
): EnumFactory<VariantsOf<Value>, Value>
export function factory(variants: object, Impl?: new (value: never) => object): object {
  const declared: unknown =
    typeof variants === 'function' ? Reflect.construct(variants, []) : variants
  if (typeof declared !== 'object' || declared === null) {
    throw new TypeError('Enum.factory needs the class or the object that declares the variants')
  }

  const constructors = Object.entries(declared).map(([name, declaration]) => {
    checkVariantName(name)
    const construct = (...data: unknown[]): object => {
      // Generic code can pass undefined unseen by the types, and the value would hold no variant.
      if (declaration !== null && data.length > 0 && data[0] === undefined) {
        throw new TypeError(`The data of the variant '${name}' cannot be undefined; use null`)
      }
      const value = { [name]: data[0] ?? null }
      // The second signature has checked that Impl takes these variants.
      return Impl ? new Impl(value as never) : value
    }
    return [name, construct]
  })
  return Object.fromEntries(constructors)
}
