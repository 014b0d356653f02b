// The types of a table of match arms. `Payloads` maps each case name to what its arm receives.

// Every type is in this union, so it rejects nothing. Unlike `unknown` it keeps `Expected`, the type
// that the caller wants back, which stops an arm's literals and tuples from widening.
type Anything<Expected> = Expected | NonNullable<unknown> | null | undefined | void

// An object literal seems to have `constructor` and its like, so leaving out their arms must fit.
type Inherited<Name> = Name extends keyof typeof Object.prototype
  ? typeof Object.prototype.constructor
  : never

/** The arms that a match may have. `_` receives the subject. */
export type Arms<Payloads, Subject, Expected> = {
  readonly [Name in keyof Payloads | '_' | '~undecided']?:
    | ((
        payload: Name extends '_' ? Subject : Payloads[Name & keyof Payloads],
      ) => Anything<Expected>)
    | Inherited<Name>
}

type Handled<Given> = {
  [Name in keyof Given]-?: undefined extends Given[Name] ? never : Name
}[keyof Given]

type Spelled<Key> = Key extends number ? `${Key}` : Key

type Missing<Names, Given> = Names extends unknown
  ? Spelled<Names> extends Spelled<Handled<Given>>
    ? never
    : Names
  : never

type Stray<Names, Keys> = Keys extends unknown
  ? Spelled<Keys> extends Spelled<Names> | '_'
    ? never
    : Keys
  : never

// No function fits a message, so the compiler prints it. With nothing to say this must be `unknown`:
// in older compilers an empty object type would bring its own `toString` to the intersection.
type Complaint<Keys, Message> = [Keys] extends [never]
  ? unknown
  : { [Key in Keys & PropertyKey]: Message }

/**
 * Rejects `Given` arms that miss one of `Names` with no `_`, or that name something else.
 * TypeScript first tries a call without reading functions whose parameters have no types. `Given`
 * may then be just its constraint, which `~undecided` reveals, and the verdict must wait.
 */
export type Exhaustive<Names extends PropertyKey, Given> = '~undecided' extends keyof Given
  ? unknown
  : Complaint<Stray<Names, keyof Given>, 'no such case'> &
      ('_' extends Handled<Given>
        ? unknown
        : Complaint<Missing<Names, Given>, 'add an arm for this case, or _'>)

type Returned<Arm> = Arm extends (payload: never) => infer Result ? Result : never

/** The union of what the arms return. `Expected` is mentioned only so that it is inferred. */
export type Outcome<Given, Expected> = [Given] extends [never]
  ? Expected
  : Returned<Given[keyof Given]>
