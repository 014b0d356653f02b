// What the tests have shown, and TypeScript would not see: it loses the narrowing of a property
// wherever two ways join, and never has any for a subject that was copied. An arm says it again, for
// the checker alone:
//
//   assume(!1 && user["name"] !== undefined)
import { takenFrom } from '../match/earlier-labels.js'
import { propertyPath } from '../match/paths.js'
import type { Way } from '../match/tree.js'
import type { Arm, Label, Name, ObjectPattern, Pattern, Subject } from '../syntax/model.js'
import { headsOf, matchesAnything } from '../syntax/pattern-parts.js'
import { occurrences } from '../syntax/tree.js'
import { type Code, code } from '../text/edits.js'
import { slice, spanOf } from '../text/span.js'
import { quote, spellValue } from '../text/spelling.js'
import type { Lowering } from './lowering.js'
import { hasType } from './narrowing.js'
import { constantValue, valueTest } from './operands.js'
import { printPath } from './paths.js'
import type { Known, Printer } from './printer.js'
import { anyOf } from './steps.js'

const labelsBefore = ({ match: { labels } }: Printer, label: Label): Label[] =>
  labels.slice(0, labels.indexOf(label))

const failedBefore = (printer: Printer, label: Label): Pattern[] =>
  labelsBefore(printer, label).flatMap((each) => (each.guard ? [] : each.pattern))

/** What the earlier labels have shown of the value of `target`, a part of the label's pattern. */
export const shownOf = (
  printer: Printer,
  { label, pattern }: Pick<Way, 'label' | 'pattern'>,
  target: Pattern,
  value: () => Code,
): Code[] =>
  failedBefore(printer, label)
    .flatMap((each) => takenFrom(printer.lowering.text, each, pattern, target))
    .flatMap((each) => failing(printer.lowering, value, each))

/** What the body of an arm may rely on when it mentions the subject. */
export function shownOfSubject(printer: Printer, arm: Arm, way: Way, known: Known): Code[] {
  const { lowering, match } = printer
  const { label, pattern } = way
  const { subject } = match.statement
  if (narrowsReference(subject, match.labels))
    return referenceConditions(lowering, subject, pattern, () => failedBefore(printer, label))
  if (pattern.kind !== 'object') return []
  return keysReadIn(printer, arm, label, pattern).flatMap((key) => {
    const target: Pattern = { kind: 'wildcard', span: key.span }
    const own = { ...pattern, properties: [{ key, pattern: target }, ...pattern.properties] }
    const path = propertyPath(match.subject, own, key, target)
    return shownOf(printer, { label, pattern: own }, target, () =>
      printPath(printer, path, known, true),
    )
  })
}

/** The keys that earlier labels test alone, of which an arm that mentions the subject speaks too. */
function keysReadIn(printer: Printer, arm: Arm, label: Label, own: ObjectPattern): Name[] {
  const [name, other] = printer.subject.names
  const text = slice(printer.lowering.text, spanOf(label.pattern.span.end, arm.body.end))
  const mentions = (word: string): boolean => word !== '' && !occurrences(text, word).next().done
  if (!name || other || !mentions(name)) return []
  const keys = new Map<string, Name>()
  for (const { pattern } of labelsBefore(printer, label)) {
    const tested =
      pattern.kind === 'object'
        ? pattern.properties.filter((each) => !matchesAnything(each.pattern))
        : []
    if (tested.length === 1) keys.set(tested[0]!.key.text, tested[0]!.key)
  }
  for (const { key, pattern } of own.properties)
    if (pattern.kind !== 'wildcard') keys.delete(key.text)
  return [...keys.values()].filter((key) => mentions(key.text))
}

/** That a value fails a pattern, if that narrows it. */
function failing(lowering: Lowering, value: () => Code, pattern: Pattern): Code[] {
  // A comparison would be an error where TypeScript has ruled the value out already.
  const byType = (): Code[] => {
    const type = typeMatchedBy(pattern)
    return type ? [code`!${hasType(lowering, value(), type)}`] : []
  }
  switch (pattern.kind) {
    case 'literal':
      return pattern.value == null ? [code`${value()} !== ${String(pattern.value)}`] : byType()
    case 'constant':
      return [code`${value()} !== ${constantValue(lowering, pattern)}`]
    case 'test':
      return matchesAnything(pattern.pattern)
        ? [code`!(${valueTest(lowering, value, pattern)})`]
        : []
    case 'array':
    case 'as':
    case 'binding':
    case 'case':
    case 'invalid':
    case 'object':
    case 'or':
    case 'range':
    case 'wildcard':
      return byType()
  }
}

/** A type whose values all match the pattern. */
function typeMatchedBy(pattern: Pattern): string | undefined {
  const all = (parts: readonly Pattern[]): string[] | undefined => {
    const types = parts.map(typeMatchedBy)
    return types.every((each) => each !== undefined) ? types : undefined
  }
  switch (pattern.kind) {
    case 'wildcard':
    case 'binding':
      return 'unknown'
    case 'literal':
      return typeof pattern.value === 'number' && !isFinite(pattern.value)
        ? undefined
        : spellValue(pattern.value)
    case 'as':
      return typeMatchedBy(pattern.pattern)
    case 'or':
      return (
        pattern.alternatives.flatMap((each) => typeMatchedBy(each) ?? []).join(' | ') || undefined
      )
    case 'case':
      return (pattern.fields ?? []).every(matchesAnything)
        ? `{ readonly case: ${quote(pattern.name.text)} }`
        : undefined
    case 'object': {
      const tested = pattern.properties.filter((each) => !matchesAnything(each.pattern))
      const fields = all(tested.map((each) => each.pattern))?.map(
        (type, index) => `${quote(tested[index]!.key.text)}: ${type}`,
      )
      return fields && `{ ${fields.join(', ')} }`
    }
    case 'array': {
      const elements = pattern.trailing.length > 0 ? undefined : all(pattern.elements)
      return (
        elements &&
        `readonly [${[...elements, ...(pattern.rest ? ['...unknown[]'] : [])].join(', ')}]`
      )
    }
    case 'constant':
    case 'range':
    case 'test':
    case 'invalid':
      return undefined
    default:
      return pattern satisfies never
  }
}

/** With only literal labels, `switch (v.kind)` and `switch (typeof v)` narrow `v`. */
export function narrowsReference(subject: Subject, labels: readonly Label[]): boolean {
  const isPlain = (head: Pattern): boolean =>
    head.kind === 'literal' || head.kind === 'constant' || matchesAnything(head)
  return (
    subject.kind === 'expression' &&
    !!subject.reference &&
    labels.every(({ pattern }) => headsOf(pattern).every(isPlain))
  )
}

/**
 * What holds of the reference in such a subject where one of these patterns is chosen.
 *
 * @param earlier the patterns that have failed
 */
function referenceConditions(
  lowering: Lowering,
  subject: Subject,
  own: Pattern,
  earlier: () => readonly Pattern[],
): Code[] {
  if (subject.kind !== 'expression' || !subject.reference) return []
  const { fragment, isTypeof } = subject.reference
  const compare =
    (operator: string) =>
    (head: Pattern): Code[] => {
      const value =
        head.kind === 'literal'
          ? spellValue(head.value)
          : head.kind === 'constant' && constantValue(lowering, head)
      return value
        ? [code`${isTypeof ? 'typeof ' : ''}${lowering.fragment(fragment)} ${operator} ${value}`]
        : []
    }
  const heads = headsOf(own)
  if (heads.some(matchesAnything)) return earlier().flatMap(headsOf).flatMap(compare('!=='))
  return [anyOf(heads.flatMap(compare('===')))]
}
