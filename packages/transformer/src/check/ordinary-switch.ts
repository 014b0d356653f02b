import { type Problem, problem, rewriteAs } from '../diagnostics/catalogue.js'
import type { OrdinarySwitch } from '../syntax/model.js'
import { slice, type Span, spanOf } from '../text/span.js'
import { dottedSpelling } from './advice.js'
import { casesOf, type Space } from './members.js'
import { nearest } from './nearest.js'
import { printTag, taggedMember } from './tagged.js'
import type { FileTypes, MemberView, TypeView } from './types.js'

type TypeOf = (span: Span) => TypeView | undefined

/**
 * Finds labels that look like patterns, in a switch that compares by identity.
 *
 * @param text the text that the compiler saw, in which the spans are too
 */
export function checkOrdinarySwitch(
  text: string,
  statement: OrdinarySwitch,
  types: FileTypes,
): Problem[] {
  const typeOf: TypeOf = ({ start, end }) => types.typeOfExpression(start, end)
  const space = typeOf(statement.subject)?.members() ?? []
  return [
    ...comparedVariants(text, statement, space, typeOf),
    ...comparedTagged(text, statement, space, typeOf),
    ...bitwiseLabels(text, statement, typeOf),
    ...testLabels(text, statement, space, typeOf),
  ]
}

const byGuard = "give a label the guard 'if true', and end with a 'default'"

function bitwiseLabels(text: string, statement: OrdinarySwitch, typeOf: TypeOf): Problem[] {
  const isCounted = (name: Span): boolean => {
    const [member, other] = typeOf(name)?.members() ?? []
    return !other && member?.kind === 'value' && !!member.isCounted?.()
  }
  return statement.labels
    .filter((label) => label.kind === 'bitwise')
    .filter(({ names }) => names.every(isCounted))
    .map(({ span, whole, operands }) => {
      const apart = operands.map((each) => slice(text, each)).join(': case ')
      const howToMatch = statement.takesWildcard()
        ? "end it with 'case _:' in the place of 'default:'"
        : byGuard
      const rewrite = {
        description: 'Give each value a label of its own',
        edits: [{ span: whole, text: apart }],
      }
      return { ...problem('bitwiseLabel', span, `case ${apart}:`, howToMatch), rewrite }
    })
}

function testLabels(
  text: string,
  statement: OrdinarySwitch,
  space: Space,
  typeOf: TypeOf,
): Problem[] {
  const isBoolean = (member: MemberView): boolean =>
    member.kind === 'value' && typeof member.value === 'boolean'
  if (space.length === 0 || space.some((member) => isBoolean(member) || member.kind === 'error'))
    return []
  return statement.labels
    .filter((label) => label.kind === 'test')
    .flatMap(({ span, clause, tested, asPattern, fault, isPlainValue }): Problem | [] => {
      // With a name that nothing declares it was meant as a pattern, and would be one but for its fault.
      if (fault && tested && typeOf(tested)?.members()[0]?.kind === 'error')
        return {
          ...problem('notAPattern', fault.span, fault.advice),
          mutes: [{ span: clause, names: [slice(text, tested)] }, { span }],
        }
      if (isPlainValue) return []
      const written = slice(text, span)
      // A guard makes a pattern switch even where `_` is declared.
      const spelling =
        asPattern !== undefined && statement.takesWildcard() ? asPattern : `_ if ${written}`
      return {
        ...problem('testAsLabel', span, written, `write '${spelling}'`),
        rewrite: rewriteAs(span, spelling),
      }
    })
}

/** One dot makes the whole switch a pattern switch, so only the first such label is reported. */
function comparedVariants(
  text: string,
  statement: OrdinarySwitch,
  space: Space,
  typeOf: TypeOf,
): Problem[] {
  const { byName } = casesOf(space)
  if (byName.size === 0) return []
  const isVariant = space.some((member) => member.kind === 'object' && member.isVariant())
  // An object with a `case` but never a `p` is someone else's business.
  if (!space.some((member) => member.property('p'))) return []

  const mistaken = statement.labels
    .filter((label) => label.kind === 'name')
    .filter(({ span, name, isBare }) => {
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
  const { name } = nearest(first.name.text, byName.keys())!
  // Where two variants have the case, its name alone would take both.
  const origins = new Set(byName.get(name)!.map((member) => member.lineage?.().at(-1)?.id))
  const qualifier =
    origins.size > 1 && isVariant
      ? slice(text, spanOf(first.span.start, first.name.span.start)).replace(/\s*\.\s*$/, '')
      : ''
  const spelling = dottedSpelling(space, name, true) + (qualifier && ` instanceof ${qualifier}`)
  const found = problem('comparedWithVariant', first.span, slice(text, first.span), spelling)
  return [{ ...found, mutes: mistaken.map(({ span }) => ({ span })), fixes: [spelling] }]
}

/** `case Event.opened:` would miss a value that was parsed, or written as a literal. */
function comparedTagged(
  text: string,
  statement: OrdinarySwitch,
  space: Space,
  typeOf: TypeOf,
): Problem[] {
  if (!space.some(({ kind }) => kind === 'object')) return []
  return statement.labels.flatMap((label) => {
    const found = label.kind === 'name' && !label.isBare && taggedMember(space, label.name.text)
    if (!found) return []
    const { span, name } = label
    const [owner] =
      typeOf(spanOf(span.start, text.lastIndexOf('.', name.span.start)))?.members() ?? []
    if (owner?.kind !== 'object' || !owner.caseNames().includes(name.text)) return []
    const spelling = `{ ${printTag(found.key, name.text)} }`
    return {
      ...problem('comparedWithVariant', span, slice(text, span), spelling),
      fixes: [spelling],
    }
  })
}
