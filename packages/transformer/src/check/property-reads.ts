// Whether an object pattern may read each property that it names.
import { type Problem, problem, rewriteAs } from '../diagnostics/catalogue.js'
import type { Name, ObjectPattern, Pattern } from '../syntax/model.js'
import { needsValue } from '../syntax/pattern-parts.js'
import { slice } from '../text/span.js'
import type { Filter } from './coverage/shapes.js'
import { isFeatureless, type Space } from './members.js'
import { nearest } from './nearest.js'
import type { MemberView, TypeView } from './types.js'

export interface PropertyRead {
  readonly holder: ObjectPattern
  readonly key: Name
  readonly part: Pattern
  /** The members that the literals of the holder leave. */
  readonly left: Space
}

/** Whether the pattern of a property reads it, and would also match where it is absent. */
export const isReadUntested = (part: Pattern): boolean =>
  part.kind !== 'wildcard' && !needsValue(part)

/** The members without the property. On `unknown` any may be read, unless another member declares it. */
export function lackingFilter({ key, left }: PropertyRead): Filter {
  const covers = (member: MemberView): boolean =>
    !member.property(key.text) &&
    (!isFeatureless(member) || left.some((each) => each.property(key.text)))
  return { covers, narrow: (member) => [member].filter(covers) }
}

/** @param isKnown whether some member of `type` has the property */
export function unreadableProperty(
  { key, left }: PropertyRead,
  isKnown: boolean,
  type: TypeView,
  classes: readonly string[],
): Problem | undefined {
  if (!isKnown) {
    const guess = nearest(
      key.text,
      type.members().flatMap((member) => (member.kind === 'object' ? member.keys() : [])),
    )
    return problem(
      'noSuchProperty',
      key.span,
      key.text,
      type.describe(),
      guess?.isClose ? guess.name : undefined,
    )
  }
  for (const member of left) {
    const restriction = member.kind === 'object' ? member.restriction(key.text) : undefined
    if (!restriction) continue
    const { modifier, owner } = restriction
    const isInside = modifier === 'private' ? classes.includes(owner) : classes.length > 0
    if (!isInside) return problem('hiddenProperty', key.span, key.text, modifier, owner)
  }
  return undefined
}

/** The error for a read that a value without the property can reach. */
export function absentProperty(text: string, { key, part, left }: PropertyRead): Problem {
  const report = (advice: string): Problem => problem('partlyAbsent', key.span, key.text, advice)
  if (!left.some((member) => member.property(key.text)))
    return report(
      'No member that the rest of the pattern matches has it: remove it, or match another member.',
    )
  if (part.kind !== 'binding')
    return report(
      "It would read as 'undefined' there. Match the members that lack it in an earlier label.",
    )
  const tested = `${part.name}!`
  const spelling =
    key.span.start === part.span.start ? tested : `${slice(text, key.span)}: ${tested}`
  return {
    ...report(`Write '{ ${spelling} }' to match only where it is there.`),
    rewrite: rewriteAs(part.span, tested),
  }
}
