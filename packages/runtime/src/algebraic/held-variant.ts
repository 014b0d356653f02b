// An enum class may have fields beside its variant, so its instances record which one that is.
const recordedName = /* @__PURE__ */ Symbol.for('casework.variantName')

/** A variant's name and its data. */
export type Held = [name: string, data: unknown]

/** The variants that `value` may hold: one, unless it is malformed or has other properties. */
export function candidateVariants(value: unknown): Held[] {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return []
  const name: unknown = Reflect.get(value, recordedName)
  if (typeof name === 'string') return [[name, Reflect.get(value, name)]]
  return Object.entries(value).filter(([, data]) => data !== undefined)
}

/** The variant that `value` holds. `caller` names the function that the user called. */
export function heldVariant(value: unknown, caller: string): Held {
  const candidates = candidateVariants(value)
  if (candidates[0] && candidates.length === 1) return candidates[0]
  throw new TypeError(
    `${caller} needs an object with exactly one variant, but found ${candidates.length}`,
  )
}

/** Gives `target` the variant. It is defined, not assigned, as its name may be `__proto__`. */
export function holdVariant(
  target: object,
  [name, data]: Held,
  record = recordedName in target,
): void {
  Object.defineProperty(target, name, {
    value: data,
    enumerable: true,
    writable: true,
    configurable: true,
  })
  if (record) Object.defineProperty(target, recordedName, { value: name, writable: true })
}

/** Refuses the one name that no variant may have. */
export function checkVariantName(name: string): void {
  if (name === '_') {
    throw new TypeError("A variant cannot be named '_', which is the wildcard of Enum.match")
  }
}
