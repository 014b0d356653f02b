// Decides the shape of a lowered switch. Neighbouring arms whose patterns are cases at the top
// share one `switch` on the tag, called a run; every other arm is an `if`. In a long switch, arms
// that compare the subject, or one property of it, make runs too, as they do where all only tell one
// tag apart: TypeScript narrows a `switch` in linear time, and a chain of `if`s in cubic.
import type { Arm, CasePattern, Name, Pattern, PatternSwitch, Subject } from '../syntax/model.js'
import { bindingsOf, headsOf, matchesAnything, needsValue } from '../syntax/pattern-parts.js'
import { spellValue } from '../text/spelling.js'

/** What a run switches on: the tag, the subject itself, or a property. */
export type Selector = 'case' | 'value' | Name

export interface PlannedArm {
  readonly arm: Arm
  /** The patterns that pick the run's clause that this arm is in; empty outside a run. */
  readonly cases: readonly Pattern[]
  readonly selector: Selector
  /** The part of the arm's pattern that the clause has tested. */
  readonly dispatched: Pattern | undefined
  /** Where its labels bind alike, the one pattern that serves for all. */
  readonly representative: Pattern | undefined
  readonly opensRun: boolean
  readonly opensClause: boolean
  /** Whether the arm takes every value that reaches it: in a run, every value of its cases. */
  readonly isCertain: boolean
}

export interface Plan {
  readonly arms: readonly PlannedArm[]
  /** One run in which each case has one certain arm: stock `tsc` can see a missing case. */
  readonly isFlat: boolean
  /** Whether the last arm takes whatever is left. */
  readonly endsInCatchAll: boolean
}

const [longSwitch, longTagSwitch] = [32, 3]

export const countHeads = (arms: readonly Arm[]): number =>
  arms.flatMap(({ labels }) => labels.flatMap(({ pattern }) => headsOf(pattern))).length

export function planSwitch({ arms, subject }: PatternSwitch): Plan {
  const isLong = countHeads(arms) > longSwitch || isTagSwitch(arms, subject)
  const planned: PlannedArm[] = []
  let inRun = new Set<string | undefined>()
  let runMayFail = false
  for (const arm of arms) {
    const previous = planned.at(-1)
    const { cases, selector } =
      subject.kind === 'list' ? dispatchOfFirst(arm, subject.items) : dispatchOf(arm, isLong)
    const [first] = cases
    const dispatched =
      subject.kind === 'list' ? first && firstElement(arm) : first && selectedBy(first, selector)
    const representative = subject.kind !== 'list' && cases.length > 1 ? first : undefined
    const names = cases.map((each) => clauseName(each, selector))
    const isCertain =
      cases.length > 0
        ? arm.labels.every(
            ({ guard, pattern }) =>
              !guard && headsOf(pattern).every((head) => asksNoMore(head, selector, subject)),
          )
        : arm === arms.at(-1) && isCatchAll(arm, subject)
    // A guard may change a property, which must then be read again.
    const mayChange =
      typeof selector === 'object' && !!previous?.arm.labels.some(({ guard }) => guard)
    const continues =
      !!previous?.cases.length &&
      !mayChange &&
      spellSelector(previous.selector) === spellSelector(selector)
    const joinsClause =
      continues &&
      names.length === 1 &&
      names[0] !== undefined &&
      previous.cases.length === 1 &&
      clauseName(previous.cases[0]!, selector) === names[0] &&
      !previous.isCertain
    // A constant may equal any other label, and must get its turn if that one fails.
    const repeats = names.some((name) =>
      name === undefined || inRun.has(undefined) ? runMayFail : inRun.has(name),
    )
    const opensRun = cases.length > 0 && !joinsClause && (!continues || repeats)
    if (opensRun) [inRun, runMayFail] = [new Set(), false]
    for (const name of names) inRun.add(name)
    runMayFail ||= !isCertain
    planned.push({
      arm,
      cases,
      selector,
      dispatched,
      representative,
      opensRun,
      opensClause: cases.length > 0 && !joinsClause,
      isCertain,
    })
  }

  const last = planned.at(-1)
  const endsInCatchAll = !!last?.isCertain && last.cases.length === 0
  const endsInFallback = endsInCatchAll && last.arm.labels.every((label) => label.isFallback)
  const ordinary = endsInFallback ? planned.slice(0, -1) : planned
  const isFlat =
    subject.kind !== 'list' &&
    ordinary.length > 0 &&
    ordinary.every(
      (each, index) =>
        each.cases.length > 0 &&
        each.selector === 'case' &&
        each.isCertain &&
        each.opensRun === (index === 0),
    )
  return { arms: planned, isFlat, endsInCatchAll }
}

/** Whether each arm, but for a last that takes the rest, asks only for its own string in one property. */
function isTagSwitch(arms: readonly Arm[], subject: Subject): boolean {
  if (arms.length <= longTagSwitch || arms[0]!.labels[0]?.pattern.kind !== 'object') return false
  const tagged = isCatchAll(arms.at(-1)!, subject) ? arms.slice(0, -1) : arms
  const [keys, tags] = [new Set<string>(), new Set<string>()]
  for (const arm of tagged) {
    const { cases, selector } = dispatchOf(arm, true)
    const [only] = cases
    if (only?.kind !== 'object' || arm.labels[0]!.guard || !asksNoMore(only, selector, subject))
      return false
    const tag = selectedBy(only, selector)
    if (tag.kind !== 'literal' || typeof tag.value !== 'string') return false
    keys.add(spellSelector(selector))
    tags.add(tag.value)
  }
  return keys.size === 1 && tags.size === tagged.length
}

const withoutAs = (pattern: Pattern): Pattern =>
  pattern.kind === 'as' ? withoutAs(pattern.pattern) : pattern

const isFlatCase = (pattern: Pattern): pattern is CasePattern =>
  pattern.kind === 'case' &&
  (pattern.fields ?? []).every((field) => field.kind === 'binding' || field.kind === 'wildcard')

const spellSelector = (selector: Selector): string =>
  typeof selector === 'string' ? selector : `.${selector.text}`

const isValue = ({ kind }: Pattern): boolean => kind === 'literal' || kind === 'constant'

/** The case, the literal or the constant that labels the clause of this pattern. */
export const selectedBy = (pattern: Pattern, selector: Selector): Pattern =>
  pattern.kind === 'object' && typeof selector === 'object'
    ? pattern.properties.find(({ key }) => key.text === selector.text)!.pattern
    : pattern

/** Undefined for a constant. */
function clauseName(pattern: Pattern, selector: Selector): string | undefined {
  const selected = selectedBy(pattern, selector)
  return selected.kind === 'case'
    ? selected.name.text
    : selected.kind === 'literal'
      ? spellValue(selected.value)
      : undefined
}

/** Whether a pattern matches all that its clause is picked for. */
function asksNoMore(head: Pattern, selector: Selector, subject: Subject): boolean {
  if (head.kind === 'array' && subject.kind === 'list') {
    const [first, ...others] = head.elements
    return (
      head.elements.length === subject.items.length &&
      head.trailing.length === 0 &&
      headsOf(first!).every(isFlatCase) &&
      others.every(matchesAnything)
    )
  }
  return head.kind === 'object'
    ? head.properties.every(
        ({ pattern }) => matchesAnything(pattern) || pattern === selectedBy(head, selector),
      )
    : isValue(head) || isFlatCase(head)
}

type Dispatch = Pick<PlannedArm, 'cases' | 'selector'>

const undispatched: Dispatch = { cases: [], selector: 'case' }

function firstElement({ labels: [label, other] }: Arm): Pattern | undefined {
  const list = other ? undefined : withoutAs(label!.pattern)
  return list?.kind === 'array' && list.elements[0] ? withoutAs(list.elements[0]) : undefined
}

/** Of several subjects, the first is switched on. */
function dispatchOfFirst(arm: Arm, items: readonly Subject[]): Dispatch {
  const first = items[0]!.kind === 'list' ? undefined : firstElement(arm)
  if (first?.kind === 'case') return { cases: [first], selector: 'case' }
  const cases = first?.kind === 'or' && bindingsOf(first).length === 0 ? first.alternatives : []
  const areDistinct =
    cases.every(isFlatCase) && new Set(cases.map((each) => each.name.text)).size === cases.length
  return areDistinct ? { cases, selector: 'case' } : undispatched
}

function dispatchOf(arm: Arm, isLong: boolean): Dispatch {
  const cases = dispatchedCases(arm)
  if (cases.length > 0 || !isLong) return { cases, selector: 'case' }
  const { labels } = arm
  const only = labels.length === 1 ? withoutAs(labels[0]!.pattern) : undefined
  if (only?.kind === 'object') {
    const compared = only.properties.filter(
      ({ pattern }) => isValue(pattern) && needsValue(pattern),
    )
    const tag =
      compared.find(
        ({ pattern }) => pattern.kind !== 'literal' || typeof pattern.value === 'string',
      ) ?? compared[0]
    return tag ? { cases: [only], selector: tag.key } : undispatched
  }
  if (only && isValue(only)) return { cases: [only], selector: 'value' }
  const values = labels.flatMap(({ pattern }) =>
    pattern.kind === 'or' ? pattern.alternatives : [pattern],
  )
  return values.every(isValue) && labels.every((label) => !label.guard)
    ? { cases: values, selector: 'value' }
    : undispatched
}

/** One case, with any payload pattern; or several flat ones that bind the same parts alike. */
function dispatchedCases({ labels }: Arm): CasePattern[] {
  const [first] = labels
  const only = labels.length === 1 ? withoutAs(first!.pattern) : undefined
  if (only?.kind === 'case') return [only]
  const cases = labels.flatMap(({ pattern }) =>
    pattern.kind === 'or' ? pattern.alternatives : [pattern],
  )
  if (labels.some((label) => label.guard) || !cases.every(isFlatCase)) return []
  const layouts = cases.map(({ fields = [] }) =>
    fields
      .flatMap((field, index) =>
        field.kind === 'binding' ? `${field.name} ${fields.length > 1 ? index : 'p'}` : [],
      )
      .join(),
  )
  const areDistinct = new Set(cases.map((each) => each.name.text)).size === cases.length
  return areDistinct && new Set(layouts).size === 1 ? cases : []
}

function isCatchAll({ labels }: Arm, subject: Subject): boolean {
  const takesAll = (pattern: Pattern, value: Subject | undefined): boolean => {
    if (pattern.kind === 'wildcard' || pattern.kind === 'binding') return true
    if (pattern.kind === 'as') return takesAll(pattern.pattern, value)
    if (pattern.kind !== 'array' || value?.kind !== 'list') return false
    const spare = value.items.length - pattern.elements.length - pattern.trailing.length
    return (
      (pattern.rest ? spare >= 0 : spare === 0) &&
      pattern.elements.every((element, index) => takesAll(element, value.items[index])) &&
      pattern.trailing.every(matchesAnything)
    )
  }
  return labels.length === 1 && !labels[0]!.guard && takesAll(labels[0]!.pattern, subject)
}
