/**
 * Declares the type of a variant's data. A variant with no data is declared as `null`.
 *
 * @example
 * class StatusVariants {
 *   Success = Variant<string>()
 *   Pending = null
 * }
 */
export function Variant<Data>(): Data {
  // Only the type matters. Not being null tells the factory that the variant has data.
  return undefined as Data
}

/**
 * The older name of {@link Variant}.
 *
 * @example
 * const StatusVariants = { Success: ofType<string>(), Pending: null }
 */
export const ofType: <Data>() => Data = Variant
