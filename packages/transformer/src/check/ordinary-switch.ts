import { type Problem, problem } from '../diagnostics/catalogue.js'
import type { OrdinarySwitch } from '../syntax/model.js'
import { slice, type Span } from '../text/span.js'
import { dottedSpelling } from './advice.js'
import { casesOf } from './members.js'
import { nearest } from './nearest.js'
import type { FileTypes, TypeView } from './types.js'

/**
 * Finds labels that look like patterns, in a switch that compares by identity. One dot makes the
 * whole switch a pattern switch, so only the first such label is reported.
 *
 * @param text the text that the compiler saw, in which the spans are too
 */
export function checkOrdinarySwitch(
  text: string,
  statement: OrdinarySwitch,
  types: FileTypes,
): Problem[] {
  const typeOf = ({ start, end }: Span): TypeView | undefined => types.typeOfExpression(start, end)
  const space = typeOf(statement.subject)?.members() ?? []
  const { byName } = casesOf(space)
  if (byName.size === 0) return []
  const isVariant = space.some((member) => member.kind === 'object' && member.isVariant())
  // An object with a `case` but never a `p` is someone else's business.
  if (!space.some((member) => member.property('p'))) return []

  const mistaken = statement.labels.filter(({ span, name, isBare }) => {
    const members = typeOf(span)?.members() ?? []
    const isOwnValue = casesOf(members).byName.size > 0
    const isCall = text[span.end - 1] === ')'
    // Code older than Casework may well keep a `makeEnum` value in a constant, and compare with it.
    if (isOwnValue) return isVariant || (isCall && !isBare && byName.has(name.text))
    const isMixedIn = members.some((each) => each.kind !== 'object' && space.includes(each))
    return byName.has(name.text) && !isMixedIn
  })
  const [first] = mistaken
  if (!first) return []
  const spelling = dottedSpelling(space, nearest(first.name.text, byName.keys())!.name, true)
  const found = problem('comparedWithVariant', first.span, slice(text, first.span), spelling)
  return [{ ...found, mutes: mistaken.map(({ span }) => ({ span })), fixes: [spelling] }]
}
