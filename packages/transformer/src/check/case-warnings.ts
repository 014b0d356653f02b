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

function swappedField(
  text: string,
  { pattern, members }: MatchedCase,
  all: readonly MatchedCase[],
): Problem[] {
  const { fields = [], span } = pattern
  const names = fields.map(nameOf)
  if (fields.length < 2 || !names.some(Boolean)) return []
  const layouts = members
    .flatMap((member) => member.property('p')?.members() ?? [])
    .map((each) => (each.kind === 'array' && each.labels?.()) || [])
  const [labels = []] = layouts
  const isMisplaced = (name: string | undefined, index: number): boolean =>
    !!name &&
    labels.includes(name) &&
    labels.length === fields.length &&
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
  const ordered = labels.map((label) => (label && fields[names.indexOf(label)]) || spare.shift()!)
  const edits = fields.map((field, index) => ({
    span: field.span,
    text: slice(text, (ordered[index] ?? field).span),
  }))
  const spelling = `${slice(text, spanOf(span.start, fields[0]!.span.start)).trimEnd()}${edits.map((each) => each.text).join(', ')})`
  const bound = labels[first] ? `the field '${labels[first]}'` : `field ${first + 1}`
  const found = problem('swappedField', fields[first]!.span, names[first]!, bound, spelling)
  return [{ ...found, rewrite: { description: `Change to '${spelling}'`, edits } }]
}
