import type { EnumMarks } from './enum-type.js'
import { factory } from './factory.js'
import { match } from './match.js'
import { mutate } from './mutate.js'

/** The value `Enum`, but for `mutate`, on which the versions disagree. */
export interface EnumFunctions {
  /**
   * Gives a literal its enum type.
   *
   * @example
   * const status = Enum<Status>({ Pending: null })
   */
  <Value extends EnumMarks>(value: Value): Value
  readonly factory: typeof factory
  readonly match: typeof match
}

export const enumFunctions: EnumFunctions & { readonly mutate: typeof mutate } =
  /* @__PURE__ */ Object.assign(<Value>(value: Value): Value => value, { factory, match, mutate })
