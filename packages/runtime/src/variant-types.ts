// The types that compiled variants mention.
import type { CasePath } from './case-path.js'
import type { CaseName, EnumShape } from './case.js'
import type { cases, layout, Unit } from './symbols.js'

/** TypeScript crashes on `extends V` if the first such signature is the class's private one. */
type NotConstructed = abstract new () => never

/** For compiled code: the `[cases]` table of a variant. It comes before the class in the type. */
export interface VariantCases<Name extends string> extends NotConstructed {
  readonly [cases]: { readonly [Each in Name]: Each }
}

/** For compiled code: as `VariantCases`, for a variant with a `@tag` (else `never`) or with shared fields. */
export interface FieldCases<
  Name extends string,
  Tag extends string,
  Shared extends string,
  Members = unknown,
> extends VariantCases<Name> {
  /** At run time it holds a `Layout`. `schemaOf` reads these types from it. */
  readonly [layout]: { readonly tag: Tag; readonly shared: Shared; readonly members: keyof Members }
}

/** For compiled code: the table and the case paths of a variant with no type parameters. */
export interface VariantPaths<Variant extends EnumShape> extends VariantCases<Variant['case']> {
  <Name extends Variant['case']>(
    name: Name,
  ): CasePath<Variant, Extract<Variant, { readonly case: Name }>['p']>
}

/** For compiled code: as `VariantPaths`, for a `@plain` variant. */
export interface PlainPaths<Variant extends CaseName<string>> extends VariantCases<
  Variant['case']
> {
  <Name extends Variant['case']>(
    name: Name,
  ): CasePath<
    Variant,
    Extract<Variant, CaseName<Name>> extends { readonly p: infer Payload } ? Payload : undefined
  >
}

/** For compiled code: makes `instanceof` an error, which TypeScript then prints these words in. */
export interface NoInstances {
  [Symbol.hasInstance](
    this: "'instanceof' cannot know the values of a @plain variant. Match its cases, or decode it with schemaOf.",
    value: unknown,
  ): boolean
}

/**
 * TypeScript takes a member out of a union only by a class that it extends, so where the operand's
 * type holds the variant already, the class of its members serves better than the variant.
 */
type Instance<Value, Variant, Members> = unknown extends Value
  ? Variant
  : [Extract<Value, Variant>] extends [never]
    ? Variant
    : [Members] extends [never]
      ? Extract<Value, Variant>
      : Members

/** Takes every value, as `unknown` does, yet does not swallow the other members of a union. */
type Anything = NonNullable<unknown> | null | undefined

/** For compiled code: how `instanceof` narrows. `Members` is `never` for a variant that has none. */
export interface VariantInstances<Variant, Members = never> {
  [Symbol.hasInstance]<Value>(value: Value | Anything): value is Instance<Value, Variant, Members>
}

/**
 * For compiled code: a value case of a generic variant. `V<never>` is its type where that fits
 * every `V<T>`; where a parameter is invariant, it takes the type that has no payloads to differ.
 */
export type ValueCase<Narrowest, Every, Members> = (() => Narrowest) extends Every
  ? Narrowest
  : InvariantValueCase<Narrowest, Members>

/** For compiled code: a value case that fits every instance of an invariant variant. */
export type InvariantValueCase<Variant, Members> = Variant extends EnumShape
  ? Members & {
      readonly case: Variant['case']
      readonly p: [Variant['p']] extends [Unit] ? Variant['p'] : never
    }
  : Variant

/** For compiled code: as `ValueCase`, for a tagged variant, which spells out the type with no fields. */
export type TaggedValueCase<Narrowest, Every, Bare> = (() => Narrowest) extends Every
  ? Narrowest
  : Bare
