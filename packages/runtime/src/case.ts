import type { cases, Unit } from './symbols.js'

/** What every enum value has. Use it to constrain a type parameter. */
export interface EnumShape {
  readonly case: string
  readonly p: unknown
}

/** The tag of a case, without its payload. */
export type CaseName<Name extends string> = { readonly case: Name }

/**
 * One case of an enum. With no payload, `p` is `unit`.
 *
 * @example
 * type Reply = Case<'empty'> | Case<'text', string>
 */
export type Case<Name extends string, Payload = Unit> = CaseName<Name> & { readonly p: Payload }

/**
 * A case for plain object literals: with no payload, it has no `p` at all.
 *
 * @example
 * const reply: Choice<'empty'> | Choice<'text', string> = { case: 'empty' }
 */
export type Choice<Name extends string, Payload = never> = [Payload] extends [never]
  ? CaseName<Name>
  : CaseName<Name> & { readonly p: Payload }

/**
 * An enum narrowed to the named cases.
 *
 * @example
 * type Text = Cast<Reply, 'text'>['p'] // string
 */
export type Cast<Enum extends CaseName<string>, Name extends Enum['case']> = Extract<
  Enum,
  CaseName<Name>
>

/**
 * The case names of an enum or a variant, read from its constructors, so that a generic one needs
 * no type arguments.
 *
 * @example
 * type Name = CasesOf<typeof Maybe> // 'none' | 'some'
 */
export type CasesOf<Constructors> = Constructors extends { readonly [cases]: infer Names }
  ? Names[keyof Names]
  : never
