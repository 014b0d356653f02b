import type { Arms, Exhaustive, Outcome } from './arms.js'
import type { CaseName } from './case.js'
import { runArm } from './run-arm.js'

type PayloadOf<Value> = Value extends { readonly p: infer Payload }
  ? Payload
  : 'p' extends keyof Value
    ? Value['p']
    : undefined

/** Maps each case name to its payload. */
export type Payloads<Value extends CaseName<string>> = {
  [Member in Value as Member['case']]: PayloadOf<Member>
}

/**
 * Calls the arm for the value's case with its payload, and returns the result. Every case needs an
 * arm unless there is a `_`, which receives the value itself.
 *
 * @throws MatchError if no arm applies, which takes data that the types rule out.
 * @example
 * const length = match(reply, { text: (text) => text.length, _: () => 0 })
 */
export function match<
  Value extends CaseName<string>,
  Given extends Arms<Payloads<Value>, Value, Expected>,
  Expected = unknown,
>(value: Value, arms: Given & Exhaustive<Payloads<Value>, Value, Given>): Outcome<Given, Expected> {
  return runArm(arms, value, value)
}
