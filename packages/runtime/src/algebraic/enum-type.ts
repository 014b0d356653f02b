/** What describes an enum: a property for each variant, of its data's type. `_` is reserved. */
export type Variants = object & { _?: never }

/**
 * What the types remember of an enum value; neither property exists at run time. Both are optional,
 * so a plain `{ Success: data }` literal is a value.
 */
export interface EnumMarks<Described = object> {
  readonly '~variants'?: Described
  readonly '~mutable'?: boolean
}

/** The mark that {@link Mut} adds. A literal fits it, and a value already typed without it does not. */
export interface MutableMark {
  readonly '~mutable'?: true
}

/** The variants that describe an enum type. */
export type VariantsOf<Value extends EnumMarks> = NonNullable<Value['~variants']>

/**
 * `Data` without `undefined` and `void`. `Pick` stands where `{}` would because a bare type
 * parameter fits it, so generic code needs no constraint.
 */
export type Defined<Data> = undefined extends Data ? Data & (Pick<Data, keyof Data> | null) : Data

/** One variant: its own property is present and every other is absent. */
export type OneVariant<Described, Name extends keyof Described> = {
  readonly [Own in Name]-?: Defined<Described[Name]>
} & { readonly [Other in Exclude<keyof Described, Name>]?: never } & EnumMarks<Described>

/** A value that is exactly one of the variants. */
export type AnyVariant<Described> = {
  [Name in keyof Described]-?: OneVariant<Described, Name>
}[keyof Described]

/**
 * An enum type whose values `Enum.mutate` may change under the rules of version 0.4.
 *
 * @example
 * const status = Enum<Mut<Status>>({ Pending: null })
 */
export type Mut<Value extends EnumMarks> = Value & MutableMark
