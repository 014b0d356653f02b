// Case patterns that compile, and almost surely do not do what was meant.
import { type Problem, problem, rewriteAs } from '../diagnostics/catalogue.js'
import type { CasePattern, Pattern } from '../syntax/model.js'
import { slice, spanOf } from '../text/span.js'
import { isIdentifierName } from '../text/spelling.js'
import type { Space } from './members.js'
import type { MemberView, Origin } from './types.js'

export interface MatchedCase {
  readonly pattern: CasePattern
  readonly members: Space
  /** The type of the `Maybe` of `Maybe.some`. */
  readonly qualifier: MemberView | undefined
}

/**
 * @param cases those of the labels of one arm
 * @param earlier those of the unguarded arms before it
 */
export const caseWarnings = (
  text: string,
  cases: readonly MatchedCase[],
  earlier: readonly MatchedCase[],
): Problem[] =>
  cases.flatMap((each) => [
    ...sharedName(text, each, cases, earlier),
    ...swappedField(text, each, cases),
    ...wholePayload(text, each),
  ])

const variantOf = ({ qualifier }: MatchedCase): Origin | undefined =>
  qualifier?.property('prototype')?.members()[0]?.lineage?.()[0]

function sharedName(
  text: string,
  matched: MatchedCase,
  all: readonly MatchedCase[],
  earlier: readonly MatchedCase[],
): Problem[] {
  const { pattern, members } = matched
  const { name, span } = pattern
  if (members.length < 2 || !pattern.qualifier) return []
  const own = variantOf(matched)
  // `Net.timeout | Db.timeout` means both.
  const named = all
    .filter((each) => each.pattern.name.text === name.text)
    .map((each) => variantOf(each)?.id)
  // And `.timeout instanceof Net` has taken that of `Net`.
  const taken = earlier.flatMap((each) =>
    each.members.length < members.length ? each.members : [],
  )
  const others = members
    .filter((member) => !taken.includes(member))
    .map((member) => member.lineage?.() ?? [])
    .filter((lineage) => !lineage.some(({ id }) => named.includes(id)))
  if (!own || others.length === 0 || others.length === members.length) return []
  const qualifier = slice(text, spanOf(span.start, name.span.start - 1)).trim()
  const head = slice(text, name.span)
  const fields = pattern.fields
    ? slice(text, spanOf(text.indexOf('(', name.span.end), span.end))
    : ''
  const test = `${isIdentifierName(head) ? `.${head}${fields}` : head + (fields || '()')} instanceof ${qualifier}`
  const names = [...new Set(others.map(([origin]) => origin?.name || 'another type'))]
  return [
    {
      ...problem('sharedCaseName', span, qualifier, name.text, names, test),
      rewrite: rewriteAs(span, test),
    },
  ]
}

/** The name that a field is bound to, whole. */
const nameOf = (field: Pattern | undefined): string | undefined =>
  field?.kind === 'test'
    ? nameOf(field.pattern)
    : field?.kind === 'as'
      ? field.binding.name
      : field?.kind === 'binding'
        ? field.name
        : undefined

/** For each payload that these members may have, the labels of its fields. */
const layoutsOf = (members: Space): (readonly (string | undefined)[])[] =>
  members
    .flatMap((member) => member.property('p')?.members() ?? [])
    .map((each) => (each.kind === 'array' && each.labels?.()) || [])

/** `card(last4)` was right until `card` got a second field. */
function wholePayload(text: string, { pattern, members }: MatchedCase): Problem[] {
  const [field, other] = pattern.fields ?? []
  const name = nameOf(field)
  if (!field || other || !name || pattern.hasRest) return []
  // `[a, b] as last4` shows that the tuple was meant.
  if (field.kind === 'as' && field.pattern.kind === 'array') return []
  const labels = layoutsOf(members).find((each) => each.length > 1 && each.includes(name))
  if (!labels) return []
  const head = slice(text, spanOf(pattern.span.start, field.span.start)).trimEnd()
  const list = labels.map((label) => (label === name ? slice(text, field.span) : '_')).join(', ')
  const spelling = `${head}${list})`
  const rewrite = {
    description: `Change to '${spelling}'`,
    edits: [{ span: field.span, text: list }],
  }
  return [
    {
      ...problem('wholePayload', field.span, name, labels.length, spelling, `${head}...all)`),
      rewrite,
    },
  ]
}

function swappedField(
  text: string,
  { pattern, members }: MatchedCase,
  all: readonly MatchedCase[],
): Problem[] {
  const { span, hasRest } = pattern
  const fields = pattern.fields?.slice(0, hasRest ? -1 : undefined) ?? []
  const names = fields.map(nameOf)
  if (fields.length < (hasRest ? 1 : 2) || !names.some(Boolean)) return []
  const layouts = layoutsOf(members)
  const [labels = []] = layouts
  const isMisplaced = (name: string | undefined, index: number): boolean =>
    !!name &&
    labels.includes(name) &&
    (hasRest || labels.length === fields.length) &&
    layouts.every((each) => each[index] !== name) &&
    // `rect(width, 0) | rect(0, width)` means either.
    !all.some(
      (each) =>
        each.pattern.name.text === pattern.name.text &&
        nameOf(each.pattern.fields?.[labels.indexOf(name)]) === name,
    )
  const first = names.findIndex(isMisplaced)
  if (first < 0) return []

  // Each binding goes to the field of its name, and the other patterns fill the gaps in order.
  const spare = fields.filter((_, index) => !names[index] || !labels.includes(names[index]))
  const ordered = labels.map((label) => (label && fields[names.indexOf(label)]) || spare.shift())
  const texts = ordered.map((each) => (each ? slice(text, each.span) : '_'))
  // With a rest, a binding may have to move past the fields that are written.
  const last = Math.max(fields.length, texts.findLastIndex((each) => each !== '_') + 1)
  const edits = fields.map((field, index) => ({
    span: field.span,
    text: texts.slice(index, index === fields.length - 1 ? last : index + 1).join(', '),
  }))
  const spelling = `${slice(text, spanOf(span.start, fields[0]!.span.start)).trimEnd()}${edits.map((each) => each.text).join(', ')}${hasRest ? ', ..._' : ''})`
  const bound = labels[first] ? `the field '${labels[first]}'` : `field ${first + 1}`
  const found = problem('swappedField', fields[first]!.span, names[first]!, bound, spelling)
  return [{ ...found, rewrite: { description: `Change to '${spelling}'`, edits } }]
}
