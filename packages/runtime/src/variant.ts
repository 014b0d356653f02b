// What a compiled `variant` declaration calls. The compiler writes a class that holds the members
// and one static method per constructor case; the value that users name is a function (so that
// `Shape('circle')` gives a path) which inherits from that class.
import { casePath } from './case-path.js'
import type { EnumShape } from './case.js'
import { cases, unit } from './symbols.js'

interface MembersClass {
  new (name: string, payload: unknown): EnumShape
  readonly [name: string]: unknown
}

const define = (target: object, key: PropertyKey, value: unknown): unknown =>
  Object.defineProperty(target, key, { value, enumerable: key !== cases, configurable: true })

/**
 * For compiled code: a variant that `defineVariant` has yet to fill, so that its own static fields
 * can name it while they are initialized.
 */
export function declareVariant<Statics>(): Statics {
  const variant = (name: string): unknown =>
    casePath(name, (payload): EnumShape => {
      const member: unknown = variant[name as never]
      const Members: MembersClass = Object.getPrototypeOf(variant)
      return typeof member === 'function' ? new Members(name, payload) : (member as EnumShape)
    })
  // The compiler writes the type from the same declaration as the cases.
  return variant as Statics
}

/** For compiled code: gives a variant its cases and members. */
export function defineVariant<Statics extends object>(
  members: { readonly prototype: object },
  displayName: string,
  valueCases: readonly string[],
  constructorCases: readonly string[],
  variant: Statics = declareVariant(),
): Statics {
  // The class's constructor is private to users, so its type says less than MembersClass does.
  const statics = members as unknown as MembersClass
  if (displayName) Object.defineProperty(members, 'name', { value: displayName })
  Object.setPrototypeOf(variant, members)
  for (const name of valueCases) {
    const fields = { case: { value: name, enumerable: true }, p: { value: unit } }
    define(variant, name, Object.freeze(Object.create(members.prototype, fields)))
  }
  // A class cannot have a static method named `prototype`, for one: such a case has a suffix there.
  for (const name of constructorCases) {
    define(variant, name, statics[`${name} (case)`] ?? statics[name])
  }
  const names = [...valueCases, ...constructorCases].map((name) => [name, name])
  define(variant, cases, Object.fromEntries(names))
  return variant
}
