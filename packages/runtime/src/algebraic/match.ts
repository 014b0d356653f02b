import type { Arms, Exhaustive, Outcome } from '../arms.js'
import { declares } from '../declares.js'
import { runArm } from '../run-arm.js'
import type { EnumMarks, VariantsOf } from './enum-type.js'
import { candidateVariants } from './held-variant.js'

/**
 * Calls the arm for the value's variant with its data, and returns the result. Every variant needs
 * an arm unless there is a `_`, which receives the value itself.
 *
 * @throws MatchError if no arm applies, which takes data that the types rule out.
 * @example
 * const text = Enum.match(status, { Success: (text) => text, _: () => 'not yet' })
 */
export function match<
  Value extends EnumMarks,
  Given extends Arms<VariantsOf<Value>, Value, Expected>,
  Expected = unknown,
>(
  value: Value,
  arms: Given & Exhaustive<VariantsOf<Value>, Value, Given>,
): Outcome<Given, Expected> {
  const candidates = candidateVariants(value)
  // Among several properties, as in `{ id, ...status }`, the variant is the one with an arm.
  const held =
    candidates.length === 1
      ? candidates[0]
      : candidates.find(([name]) => name !== '_' && declares(arms, name))
  // With no variant the error gives only the value's type: here, a property named `case` is data.
  const unmatched = typeof value === 'object' && value !== null ? {} : value
  return runArm(arms, held ? { case: held[0], p: held[1] } : unmatched, value)
}
