// What a message suggests in the place of a wrong pattern.
import { primitiveNames, type SwitchForm } from '../syntax/model.js'
import { singleQuote } from '../text/spelling.js'
import { printCase } from './coverage/printing.js'
import { casesOf, fieldCount, type Space } from './members.js'

/** How to write a case of this type as a pattern that takes any payload. */
export function caseSpelling(space: Space, name: string, isTop: boolean): string {
  const [member] = casesOf(space).byName.get(name) ?? []
  return printCase(name, Array(member ? fieldCount(member) : 0).fill('_'), isTop)
}

/** The spelling that is a case wherever it stands: `.none`, `.some(_)`. */
export function dottedSpelling(space: Space, name: string, isTop: boolean): string {
  const spelling = caseSpelling(space, name, isTop).replace(/^([^'].*)\(\)$/, '$1')
  return /^['.]/.test(spelling) ? spelling : `.${spelling}`
}

/** What was likely meant by the case `name`, on a type that has no cases. */
export function caselessAdvice(space: Space, name: string): string | undefined {
  if (space.some((member) => member.property('then'))) return "Did you forget 'await'?"
  const values = space.filter((member) => member.kind === 'value')
  const constant = values
    .map((member) => member.constantName?.())
    .find((each) => each?.endsWith(`.${name}`))
  if (constant) return `Write '${constant}'.`
  if (values.some(({ value }) => value === name)) {
    return `Write the string ${singleQuote(name)}, or switch on the value and not on its 'case'.`
  }
  return undefined
}

/**
 * What a bare name at the top of a pattern, which is no case, was likely meant to do.
 *
 * @param isValue whether the name is that of a variable or a constant in scope
 */
export function bareNameAdvice(
  name: string,
  isValue: boolean,
  form: SwitchForm['kind'] | undefined,
): string {
  if (form === 'constElse')
    return `To bind a value that is not null or undefined, write '${name}!'.`
  if (form === 'is' && primitiveNames.some((each) => each === name))
    return `To test for the type, write '_ satisfies ${name}'.`
  if (form === 'is' && /^\p{Lu}.*\p{Ll}/u.test(name))
    return `To test for the class, write '_ instanceof ${name}'.`
  if (isValue) return `To compare with the value of '${name}', write '_ === ${name}'.`
  return form === 'is'
    ? "'is' takes the one operand before it: to negate a test, write '!(subject is pattern)'."
    : `To bind the whole subject, write '_ as ${name}'.`
}
