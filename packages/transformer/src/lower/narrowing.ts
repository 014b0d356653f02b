// Lowering has no types, so its code must pass the checker whatever the subject is. These forms tell
// the checker what it needs for that. None of them has any effect, and hosts leave them all out.
import { type Code, code, from, join } from '../text/edits.js'
import { quote } from '../text/spelling.js'
import type { Lowering } from './lowering.js'

/** `assume(!1 && user.name !== undefined)`: narrows the code after it as the conditions would. */
export function assume(lowering: Lowering, conditions: readonly Code[]): Code {
  const all = conditions.map((each) => code` && ${each}`)
  const call = code`${lowering.value('assume')}(!1${from(undefined, all, 'assumption')})`
  return from(undefined, call, 'test')
}

const primitives = { string: '', number: 0, boolean: false, bigint: 0n, symbol: Symbol.iterator }

/** The kinds of primitive that have this property, as a string has `length`. */
export const primitivesWith = (key: string): string[] =>
  Object.entries(primitives).flatMap(([name, sample]) =>
    key in Object(sample) || (name === 'string' && /^\d+$/.test(key)) ? name : [],
  )

/**
 * `(bypass(v) || v instanceof Object && "id" in v)`: always true, and narrows a mixed union to the
 * members that have the property, so that the checker lets it be read.
 *
 * @param value gives the value; where `bracketed`, in a way that is no error on `never`
 * @param isObject whether the checker knows already that the value is no primitive
 */
export function hasProperty(
  lowering: Lowering,
  value: (bracketed?: boolean) => Code,
  key: string,
  isObject: boolean,
): Code {
  const typeIs = (name: string): Code => code`typeof ${value(true)} === "${name}"`
  const isIn = code`${quote(key)} in ${value(true)}`
  const others = primitivesWith(key).map(typeIs)
  // `instanceof` is an error on a type that has only primitives.
  const isNoPrimitive =
    others.length > 0
      ? code`(${typeIs('object')} || ${typeIs('function')}) && ${value(true)} !== null`
      : code`${value(true)} instanceof ${lowering.global('Object')}`
  const condition = isObject ? isIn : join([code`${isNoPrimitive} && ${isIn}`, ...others], ' || ')
  return code`(${lowering.value('bypass')}(${value(true)}) || ${condition})`
}

/** To the checker, a test for `type`. It stands only where it never runs. */
export const hasType = (lowering: Lowering, value: Code, type: string): Code =>
  code`(${lowering.value('bypass')} as ${lowering.type('Is')}<${type}>)(${value})`
