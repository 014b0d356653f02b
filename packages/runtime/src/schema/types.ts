// What `schemaOf` asks for each case, and what it gives.
import type { CaseName } from '../case.js'
import type { cases, Unit } from '../symbols.js'
import type { Validator } from './standard.js'

/**
 * How to decode a payload: a validator; a function that gives one, for recursion; or a tuple or an
 * object of such entries.
 */
export type Entry<Payload> = Validator<Payload> | (() => Validator<Payload>) | Parts<Payload>

type Parts<Payload> = Payload extends readonly unknown[]
  ? number extends Payload['length']
    ? never
    : { readonly [At in keyof Payload]: Entry<Payload[At]> }
  : Payload extends object
    ? HasKnownKeys<Payload> extends true
      ? { readonly [Key in keyof Required<Payload>]: Entry<Payload[Key]> }
      : never
    : never

/** An object of entries would drop the keys of a record, and anything at all would pass for one of none. */
type HasKnownKeys<Payload> = [keyof Payload] extends [never]
  ? false
  : NonNullable<unknown> extends Record<keyof Payload, 0>
    ? false
    : true

/** What an entry decodes to. */
export type OutputOf<Given> =
  Given extends Validator<infer Output>
    ? Output
    : Given extends () => Validator<infer Output>
      ? Output
      : { -readonly [Key in keyof Given]: OutputOf<Given[Key]> }

/** A variant, or the result of `makeEnum`. */
export interface Constructors<Name extends string = string> {
  readonly [cases]: { readonly [Each in Name]: Each }
}

/** Only a variant knows its cases at run time, and only its type has a constructor. */
export type ListsCases = abstract new () => unknown

type Made<Maker> = Maker extends (...fields: never) => infer Value ? Value : Maker

type Names<Makers extends Constructors> = keyof Makers[typeof cases] & keyof Makers

/** The type of the values, with each type parameter at its constraint. */
export type ValueOf<Makers extends Constructors> = Widest<Makers[Names<Makers>]>

/** A value case of a generic variant has `never` for each parameter, so constructors say more. */
type Widest<Maker> = [Extract<Maker, (...fields: never) => unknown>] extends [never]
  ? Maker
  : Made<Extract<Maker, (...fields: never) => unknown>>

export type HasPayload<Member> = Member extends { readonly p: infer Payload }
  ? unknown extends Payload
    ? true
    : [Payload, Unit] extends [Unit, Payload]
      ? false
      : true
  : false

type NamesWith<Value, Has> =
  Value extends CaseName<infer Name> ? (HasPayload<Value> extends Has ? Name : never) : never

type PayloadOf<Value, Name> = Value extends { readonly case: Name; readonly p: infer Payload }
  ? Payload
  : never

type Empty<Names extends string> = { readonly [Name in Names]: Unit }

/**
 * An entry for each case with a payload. For the result of `makeEnum`, also `unit` for each without.
 * The constructors say which are which, since `Value` may hold a type parameter, which would not.
 */
export type Entries<Value, Makers extends Constructors> = {
  readonly [Name in NamesWith<ValueOf<Makers>, true>]: Entry<PayloadOf<Value, Name>>
} & (Makers extends ListsCases
  ? Partial<Empty<Exclude<NamesWith<ValueOf<Makers>, false>, keyof typeof Object.prototype>>>
  : Empty<NamesWith<ValueOf<Makers>, false>>)

/** Constructors that can make this type, whatever their type parameters. */
export type MakersOf<Value extends CaseName<string>> = {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Any other type would fix a parameter.
  readonly [Name in Value['case']]: Value | ((...fields: any) => Value)
}

/** The type that was asked for, if these constructors make it; else `Otherwise`. */
export type Wanted<Value extends CaseName<string>, Makers, Otherwise> = [Value] extends [never]
  ? Otherwise
  : string extends Value['case']
    ? Otherwise
    : Makers extends MakersOf<Value>
      ? Value
      : Otherwise

/** A payload that a type parameter has left `unknown` is what its entry gives. */
export type Refined<Value, Given> =
  unknown extends PayloadOf<Value, string>
    ? Value extends { readonly case: infer Name extends keyof Given; readonly p: infer Payload }
      ? unknown extends Payload
        ? Value & { readonly p: OutputOf<Given[Name]> }
        : Value
      : Value
    : Value

export type OnlyCases<Given, Makers extends Constructors> = {
  readonly [Stray in Exclude<keyof Given, keyof Makers[typeof cases]>]: never
}
