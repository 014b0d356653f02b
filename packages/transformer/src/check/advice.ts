// What a message suggests in the place of a wrong pattern.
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
export function caselessAdvice(space: Space, name: string, mayBind: boolean): string | undefined {
  if (space.some((member) => member.property('then'))) return "Did you forget 'await'?"
  const values = space.filter((member) => member.kind === 'value')
  const constant = values
    .map((member) => member.constantName?.())
    .find((each) => each?.endsWith(`.${name}`))
  if (constant) return `Write '${constant}'.`
  if (values.some(({ value }) => value === name)) {
    return `Write the string ${singleQuote(name)}, or switch on the value and not on its 'case'.`
  }
  return mayBind ? bareNameAdvice(name, false) : undefined
}

/** @param isValue whether the name is that of a variable or a constant in scope */
export const bareNameAdvice = (name: string, isValue: boolean): string =>
  isValue
    ? `To compare with the value of '${name}', write '_ === ${name}'.`
    : `To bind the whole subject, write '_ as ${name}'.`
