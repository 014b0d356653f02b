import type { AnyVariant, EnumMarks, VariantsOf } from './enum-type.js'
import { heldVariant, holdVariant } from './held-variant.js'

/**
 * Changes `value`, in place, to the variant and data of `replacement`.
 *
 * @example
 * Enum.mutate(status, { Pending: null })
 */
export function mutate<Value extends EnumMarks>(
  value: Value,
  replacement: AnyVariant<VariantsOf<Value>>,
): void {
  const [previous] = heldVariant(value, 'Enum.mutate')
  const next = heldVariant(replacement, 'Enum.mutate')
  // This comes first: where the object refuses it, the old variant is still there.
  holdVariant(value, next)
  // The marks hide the real properties from the types. Unlike Reflect, `delete` throws if refused.
  if (previous !== next[0]) delete (value as Record<string, unknown>)[previous]
}
