import { enumFunctions } from './enum-functions.js'
import type { AnyVariant, Variants } from './enum-type.js'

export * from './common.js'

/**
 * A value that is exactly one of the variants, as the plain object `{ [variant]: data }`.
 *
 * @example
 * type Status = Enum<{ Success: string; Pending: null }>
 * const status: Status = { Success: 'done' }
 */
export type Enum<Described extends Variants> = AnyVariant<Described>

/** Builds, matches and changes enum values. `Enum.mutate` takes any of them, as in version 0.5. */
export const Enum = enumFunctions
