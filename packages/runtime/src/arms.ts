// The types of a table of match arms. `Payloads` maps each case name to what its arm receives.

// Every type is in this union, so it rejects nothing. Unlike `unknown` it keeps `Expected`, the type
// that the caller wants back, which stops an arm's literals and tuples from widening.
type Anything<Expected> = Expected | NonNullable<unknown> | null | undefined | void

// An object literal seems to have `constructor` and its like, so leaving out their arms must fit.
type Inherited<Name> = Name extends keyof typeof Object.prototype
  ? CallableFunction | typeof Object.prototype.constructor
  : never

/** The arms that a match may have. `_` receives the subject. */
export type Arms<Payloads, Subject, Expected> = {
  readonly [Name in keyof Payloads | '_']?:
    | ((
        payload: Name extends '_' ? Subject : Payloads[Name & keyof Payloads],
      ) => Anything<Expected>)
    | Inherited<Name>
}

type Handled<Given> = {
  [Name in keyof Given]-?: undefined extends Given[Name] ? never : Name
}[keyof Given]

type Spelled<Key> = Key extends number ? `${Key}` : Key

/** Rejects `Given` arms that miss one of `Names` with no `_`, or that name something else. */
export type Exhaustive<Names extends PropertyKey, Given> = ('_' extends Handled<Given>
  ? unknown
  : {
      [
        Name in Names as Spelled<Name> extends Spelled<Handled<Given>> ? never : Name
      ]: 'add an arm for this case, or _'
    }) & {
  [Name in keyof Given as Spelled<Name> extends Spelled<Names> | '_' ? never : Name]: 'no such case'
}

type Returned<Arm> = Arm extends (payload: never) => infer Result ? Result : never

/** The union of what the arms return. `Expected` is mentioned only so that it is inferred. */
export type Outcome<Given, Expected> = [Given] extends [never]
  ? Expected
  : Returned<Given[keyof Given]>
