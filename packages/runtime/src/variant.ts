// What a compiled `variant` declaration calls. The compiler writes a class that holds the members
// and one static method per constructor case; the value that users name is a function (so that
// `Shape('circle')` gives a path) which inherits from that class.
import { casePath } from './case-path.js'
import type { CaseName } from './case.js'
import { markPrototype } from './prototype.js'
import { cases, unit } from './symbols.js'

type Value = CaseName<string>

interface MembersClass {
  new (name: string, payload: unknown): Value
  readonly prototype: object
  readonly [name: string]: unknown
}

/** Builds a value of a constructor case, from its whole payload. */
type Embed = (Members: MembersClass, name: string, payload: unknown, fields: number) => Value

const define = (target: object, key: PropertyKey, value: unknown): unknown =>
  Object.defineProperty(target, key, {
    value,
    enumerable: typeof key === 'string',
    configurable: true,
  })

function declare<Statics>(embed: Embed): Statics {
  const variant = (name: string): unknown =>
    casePath(name, (payload): Value => {
      const member: unknown = variant[name as never]
      return typeof member === 'function'
        ? embed(Object.getPrototypeOf(variant), name, payload, member.length)
        : (member as Value)
    })
  // The compiler writes the type from the same declaration as the cases.
  return variant as Statics
}

/**
 * For compiled code: a variant that `defineVariant` has yet to fill, so that its own static fields
 * can name it while they are initialized.
 */
export const declareVariant = <Statics>(): Statics =>
  declare((Members, name, payload) => new Members(name, payload))

/** For compiled code: as `declareVariant`, for a `@plain` one. */
export const declarePlainVariant = <Statics>(): Statics =>
  declare((_, name, p, fields) => (fields > 0 ? { case: name, p } : { case: name }))

/** For compiled code: gives a variant its cases and members. */
export function defineVariant<Statics extends object>(
  members: { readonly prototype: object },
  displayName: string,
  valueCases: readonly string[],
  constructorCases: readonly string[],
  variant: Statics = declareVariant(),
): Statics {
  const valueOf = (name: string): object =>
    Object.create(members.prototype, {
      case: { value: name, enumerable: true },
      p: { value: unit },
    })
  return defineCases(variant, members, displayName, valueCases, constructorCases, valueOf)
}

/** @param valueOf makes a value case */
export function defineCases<Statics extends object>(
  variant: Statics,
  members: { readonly prototype: object },
  displayName: string,
  valueCases: readonly string[],
  constructorCases: readonly string[],
  valueOf: (name: string) => object,
): Statics {
  // The class's constructor is private to users, so its type says less than MembersClass does.
  const statics = members as unknown as MembersClass
  if (displayName) Object.defineProperty(members, 'name', { value: displayName })
  Object.setPrototypeOf(variant, members)
  markPrototype(members.prototype)
  for (const name of valueCases) define(variant, name, Object.freeze(valueOf(name)))
  // A class cannot have a static method named `prototype`, for one: such a case has a suffix there.
  for (const name of constructorCases) {
    define(variant, name, statics[`${name} (case)`] ?? statics[name])
  }
  const names = [...valueCases, ...constructorCases].map((name) => [name, name])
  define(variant, cases, Object.fromEntries(names))
  return variant
}

/** For compiled code: as `defineVariant`, for a `@plain` one. */
export function definePlainVariant<Statics extends object>(
  members: { readonly prototype: object },
  displayName: string,
  valueCases: readonly string[],
  constructorCases: readonly string[],
  variant: Statics = declarePlainVariant(),
): Statics {
  defineCases(variant, members, displayName, valueCases, constructorCases, (name) => ({
    case: name,
  }))
  refuseInstanceof(variant, displayName)
  return variant
}

export function refuseInstanceof(variant: object, displayName: string): void {
  define(variant, Symbol.hasInstance, () => {
    throw new TypeError(
      `'instanceof' cannot know the values of ${displayName || 'a variant'}, which is @plain. Match its cases, or decode it with schemaOf.`,
    )
  })
}
