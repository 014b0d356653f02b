import { declares } from './declares.js'
import { MatchError } from './match-error.js'

/** Calls the arm for the case `name` with the payload, else `_` with the subject, else throws. */
export function runArm<Result>(
  arms: object,
  name: unknown,
  payload: unknown,
  subject: unknown,
): Result {
  // The signatures of the callers have checked each arm against its payload.
  const table = arms as Partial<Record<string, (value: unknown) => Result>>
  if (typeof name === 'string' && name !== '_' && declares(arms, name) && table[name]) {
    return table[name](payload)
  }
  if (table._) return table._(subject)
  throw new MatchError(subject)
}
