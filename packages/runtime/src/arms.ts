// The types of a table of match arms. `Payloads` maps each case name to what its arm receives.

type Received<Payloads, Subject, Name> = Name extends '_'
  ? Subject
  : Payloads[(Spelled<Name> & keyof Payloads) | (Name & keyof Payloads)]

/**
 * The context in which arms are written: it types their parameters, and passes on `Expected`, the
 * type that the caller wants back. That is a hint (it may come from an overload that is not chosen),
 * so any function fits here, and {@link Exhaustive} does the checking. `_` receives the subject.
 */
export type Arms<Payloads, Subject, Expected> = {
  readonly [Name in keyof Payloads | '_' | '~undecided']?:
    ((payload: Received<Payloads, Subject, Name>) => Expected) | CallableFunction
}

type Fitting<Payloads, Subject, Given> = {
  [Name in keyof Given]: ((payload: Received<Payloads, Subject, Name>) => unknown) | undefined
}

type Handled<Given> = {
  [Name in keyof Given]-?: Given[Name] extends CallableFunction ? Name : never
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
 * Rejects `Given` arms that miss a case with no `_`, name something else, or mistake a payload.
 * TypeScript first tries a call without reading functions whose parameters have no types. `Given`
 * may then be just its constraint, which `~undecided` reveals, and the verdict must wait.
 */
export type Exhaustive<Payloads, Subject, Given> = '~undecided' extends keyof Given
  ? unknown
  : Fitting<Payloads, Subject, Given> &
      Complaint<Stray<keyof Payloads, keyof Given>, 'no such case'> &
      ('_' extends Handled<Given>
        ? unknown
        : Complaint<Missing<keyof Payloads, Given>, 'add an arm for this case, or _'>)

type Returned<Arm> = Arm extends (payload: never) => infer Result ? Result : never

/** The union of what the arms return. `Expected` is mentioned only so that it is inferred. */
export type Outcome<Given, Expected> = [Given] extends [never]
  ? Expected
  : Returned<Given[keyof Given]>
