// What a compiled variant with a `@tag` or with shared fields calls.
import { brand, layout } from './symbols.js'
import { defineCases, refuseInstanceof } from './variant.js'

/** How the values of such a variant are laid out. The lists have an item for each constructor case. */
export interface Layout {
  readonly tag?: string
  /** The names of a case's fields; null where it takes one object. */
  readonly fields?: readonly (readonly string[] | null)[]
  readonly shared?: readonly string[]
  /** The constructor functions. A `@plain` variant has none. */
  readonly makers?: readonly { prototype: object }[]
}

/** What `[layout]` holds. */
export interface KnownLayout extends Layout {
  readonly constructorCases: readonly string[]
}

/** For compiled code: as `declareVariant`, for one that has no case paths. */
export const declareFieldVariant = <Statics>(): Statics =>
  // The compiler writes the type from the same declaration as the cases.
  (() => {
    throw new TypeError('A variant with a @tag or with shared fields has no case paths.')
  }) as Statics

/** For compiled code: as `defineVariant`, for values with a tag of their own, or shared fields. */
export function defineFieldVariant<Statics extends object>(
  members: { readonly prototype: object },
  displayName: string,
  valueCases: readonly string[],
  constructorCases: readonly string[],
  given: Layout,
  variant: Statics = declareFieldVariant(),
): Statics {
  const { tag = 'case', makers } = given
  const { prototype } = members
  Object.defineProperty(prototype, brand, { value: 'fields' })
  for (const maker of makers ?? []) maker.prototype = prototype
  const valueOf = (name: string): object =>
    makers
      ? Object.create(prototype, { [tag]: { value: name, enumerable: true } })
      : { [tag]: name }
  defineCases(variant, members, displayName, valueCases, constructorCases, valueOf)
  Object.defineProperty(variant, layout, { value: { ...given, constructorCases } })
  if (!makers) refuseInstanceof(variant, displayName)
  return variant
}

/**
 * For compiled code: gives a value the own fields of its case's object. None may take the place of
 * the tag, of a member or of a shared field.
 */
export function copyFields(
  value: Record<string, unknown>,
  from: object,
  ...shared: string[]
): void {
  for (const [key, field] of Object.entries(from)) {
    if (shared.includes(key)) continue
    if (!(key in value)) value[key] = field
    // Assigning `__proto__` would change the prototype.
    else if (key in Object.prototype && !Object.hasOwn(value, key) && !isMember(value, key))
      Object.defineProperty(value, key, {
        value: field,
        enumerable: true,
        writable: true,
        configurable: true,
      })
  }
}

function isMember(value: object, key: string): boolean {
  const prototype = Object.getPrototypeOf(value)
  return brand in value && key !== 'constructor' && Object.hasOwn(prototype, key)
}
