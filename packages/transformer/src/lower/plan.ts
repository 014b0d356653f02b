// Decides the shape of a lowered switch. Neighbouring arms whose patterns are cases at the top
// share one `switch` on the tag, called a run; every other arm is an `if`.
import type { Arm, CasePattern, Pattern, PatternSwitch, Subject } from '../syntax/model.js'
import { headsOf } from '../syntax/pattern-parts.js'

export interface PlannedArm {
  readonly arm: Arm
  /** The cases of the run's clause that this arm is in; empty outside a run. */
  readonly cases: readonly CasePattern[]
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
  /** Whether some pattern at the top says that the subject may be a primitive or another object. */
  readonly isMixed: boolean
}

export function planSwitch({ arms, subject }: PatternSwitch): Plan {
  const planned: PlannedArm[] = []
  let inRun = new Set<string>()
  for (const arm of arms) {
    const previous = planned.at(-1)
    const cases = subject.kind === 'list' ? [] : dispatchedCases(arm)
    const names = cases.map((each) => each.name.text)
    const isCertain =
      cases.length > 0
        ? arm.labels.every(({ guard, pattern }) => !guard && headsOf(pattern).every(isFlatCase))
        : arm === arms.at(-1) && isCatchAll(arm, subject)
    const joinsClause =
      names.length === 1 &&
      previous?.cases.length === 1 &&
      previous.cases[0]!.name.text === names[0] &&
      !previous.isCertain
    const opensRun =
      cases.length > 0 &&
      !joinsClause &&
      (!previous?.cases.length || names.some((name) => inRun.has(name)))
    if (opensRun) inRun = new Set()
    for (const name of names) inRun.add(name)
    planned.push({ arm, cases, opensRun, opensClause: cases.length > 0 && !joinsClause, isCertain })
  }

  const last = planned.at(-1)
  const endsInCatchAll = !!last?.isCertain && last.cases.length === 0
  const endsInFallback = endsInCatchAll && last.arm.labels.every((label) => label.isFallback)
  const ordinary = endsInFallback ? planned.slice(0, -1) : planned
  const isFlat =
    ordinary.length > 0 &&
    ordinary.every(
      (each, index) => each.cases.length > 0 && each.isCertain && each.opensRun === (index === 0),
    )
  const isMixed = ordinary.some(({ arm }) =>
    arm.labels.some((label) => !headsOf(label.pattern).every(isCaseOrNullish)),
  )
  return { arms: planned, isFlat, endsInCatchAll, isMixed }
}

const isCaseOrNullish = (head: Pattern): boolean =>
  head.kind === 'case' || (head.kind === 'literal' && head.value == null)

const withoutAs = (pattern: Pattern): Pattern =>
  pattern.kind === 'as' ? withoutAs(pattern.pattern) : pattern

const isFlatCase = (pattern: Pattern): pattern is CasePattern =>
  pattern.kind === 'case' &&
  (pattern.fields ?? []).every((field) => field.kind === 'binding' || field.kind === 'wildcard')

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
    const spare = value.items.length - pattern.elements.length
    return (
      (pattern.rest ? spare >= 0 : spare === 0) &&
      pattern.elements.every((element, index) => takesAll(element, value.items[index]))
    )
  }
  return labels.length === 1 && !labels[0]!.guard && takesAll(labels[0]!.pattern, subject)
}
