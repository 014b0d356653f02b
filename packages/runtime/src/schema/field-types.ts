// What `schemaOf` asks for a variant that has a `@tag` or shared fields.
import type { layout } from '../symbols.js'
import type { Validator } from './standard.js'
import type { Constructors, Entry, HasPayload, ValueOf } from './types.js'

export interface WithLayout extends Constructors {
  readonly [layout]: {
    readonly tag: string
    readonly shared: string
    readonly members: PropertyKey
  }
}

type Layout<Makers extends WithLayout> = Makers[typeof layout]

/** The type that was asked for, as of a generic variant; else that of the constructors. */
export type Chosen<Value, Makers extends WithLayout> = [Value] extends [ValueOf<Makers>]
  ? [Value] extends [never]
    ? ValueOf<Makers>
    : Value
  : ValueOf<Makers>

/** An entry for each field, or one validator for them all. */
type EntryFor<Fields> =
  | { readonly [Key in keyof Required<Fields>]: Entry<Fields[Key]> }
  | Validator<Loose<Fields>>
  | (() => Validator<Loose<Fields>>)

/** A validator's optional field may also be `undefined`, which a constructor leaves out. */
type Loose<Fields> = {
  readonly [Key in keyof Fields]:
    Fields[Key] | (object extends Pick<Fields, Key> ? undefined : never)
}

type NotOwn<Makers extends WithLayout> = Layout<Makers>['tag' | 'shared' | 'members']

type OwnFields<Member, Makers extends WithLayout> = {
  [Key in keyof Member as Exclude<Key, NotOwn<Makers>>]: Member[Key]
}

type TaggedEntries<Value, Makers extends WithLayout> = {
  readonly [
    Member in Value as Member extends unknown
      ? [Exclude<keyof Member, NotOwn<Makers>>] extends [never]
        ? never
        : Member[Layout<Makers>['tag'] & keyof Member] & string
      : never
  ]: EntryFor<OwnFields<Member, Makers>>
}

type PayloadEntries<Value> = {
  readonly [
    Member in Value as Member extends { readonly case: infer Name extends string }
      ? HasPayload<Member> extends true
        ? Name
        : never
      : never
  ]: Member extends { readonly p: infer Payload } ? Entry<Payload> : never
}

/** An entry for each case that has fields. */
export type FieldEntries<Value, Makers extends WithLayout> = [Layout<Makers>['tag']] extends [never]
  ? PayloadEntries<Value>
  : TaggedEntries<Value, Makers>

export type SharedEntries<Value, Makers extends WithLayout> = [Layout<Makers>['shared']] extends [
  never,
]
  ? []
  : [shared: EntryFor<Pick<Value, Layout<Makers>['shared'] & keyof Value>>]
