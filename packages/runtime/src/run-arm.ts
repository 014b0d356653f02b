import { declares } from './declares.js'
import { MatchError } from './match-error.js'

/** A subject seen as `{ case, p }`. Parsed data may be anything, whatever its type says. */
type Tagged = { readonly case?: unknown; readonly p?: unknown } | null | undefined

/** Calls the arm for the tagged case with its payload, else `_` with the subject, else throws. */
export function runArm<Result>(arms: object, tagged: Tagged, subject: unknown): Result {
  // The signatures of the callers have checked each arm against its payload.
  const table = arms as Partial<Record<string, (value: unknown) => Result>>
  const name = tagged?.case
  if (typeof name === 'string' && name !== '_' && declares(arms, name) && table[name]) {
    return table[name](tagged?.p)
  }
  if (table._) return table._(subject)
  throw new MatchError(subject, tagged)
}
