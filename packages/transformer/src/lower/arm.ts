// An arm becomes its tests, its bindings, its guard and its body, which stays where it is:
//
//   if (tests) { const x = subject.p; if (guard) { body; break match$ } }
import type { Label, Pattern, PatternSwitch } from '../syntax/model.js'
import { bindingsOf } from '../syntax/pattern-parts.js'
import { type Code, code, copy, from } from '../text/edits.js'
import { type Span, spanOf } from '../text/span.js'
import { assume } from './assumptions.js'
import { countChoices } from './choices.js'
import { declareAlias, declareBinding } from './constants.js'
import type { LabelLowering } from './labels.js'
import { requireFewConditions } from './limits.js'
import { firstOfEachName, type LoweredPattern } from './lowered-pattern.js'
import type { Lowering } from './lowering.js'
import type { PlannedArm } from './plan.js'
import { allOf, commonTests, nest, type Row, type Test } from './shared-tests.js'
import type { LoweredSubject } from './subject.js'

export interface ArmContext {
  readonly lowering: Lowering
  readonly statement: PatternSwitch
  readonly patterns: LabelLowering
  readonly subject: LoweredSubject
  /** Tells this switch's labels from those of the switches around it. */
  readonly suffix: string
}

/** Code that opens blocks around what the user wrote, and the code that closes them. */
interface Around {
  readonly open: Code
  readonly close: string
}

/**
 * Rewrites the labels of an arm.
 *
 * @param lead what comes first in the place of each label, given the tests that a whole run shares
 * @returns what must follow the body
 */
type WriteArm = (lead: (label: Label, common: readonly Test[]) => Code) => string

const hasGuard = ({ arm }: PlannedArm): boolean => arm.labels.some((label) => label.guard)

/** Lowers the patterns of a switch's arms together, since neighbours share tests. */
export function lowerArms(context: ArmContext, arms: readonly PlannedArm[]): WriteArm[] {
  const patterns = arms.map((planned) => lowerLabels(context, planned))
  const common = context.statement.subject.kind === 'list' ? testsOfRuns(arms, patterns) : []
  const rows = arms.map((planned, index): Row => {
    const tests = patterns[index]?.tests.slice(common[index]?.length) ?? []
    const next = arms[index + 1]
    const isApart = next?.opensClause || (planned.cases.length > 0 && !next?.cases.length)
    if (isApart) return { tests, sharable: 0 }
    // An arm left with no test of its own would make dead code of the next.
    if (!hasGuard(planned)) return { tests, sharable: tests.length - 1 }
    const unstable = tests.findIndex((test) => !test.isStable)
    return { tests, sharable: unstable < 0 ? tests.length : unstable }
  })

  const nestings = nest(rows)
  requireFewConditions(
    context.statement,
    arms,
    nestings.map(({ own }) => own.length),
  )
  return nestings.map((nesting, index) => (leadWith) => {
    const lead = (label: Label): Code => leadWith(label, common[index] ?? [])
    const [planned, lowered] = [arms[index]!, patterns[index]]
    if (!lowered) return lowerSearch(context, planned, lead)
    const { labels, declared } = planned.arm
    const isUnconditional =
      planned.isCertain ||
      (nesting.own.length === 0 && (hasGuard(planned) || lowered.tests.length > 0))
    const own = { ...lowered, tests: [...nesting.own] }
    const { open, close } = enter(context, own, isUnconditional, declared)
    const last = labels.at(-1)!
    for (const label of labels.slice(0, -1)) context.lowering.edits.replace(label.span, lead(label))
    writeLabel(context.lowering, last, [lead(last), nesting.open, open], '')
    return (hasGuard(planned) ? ' }' : '') + close + nesting.close
  })
}

/** For each arm, the tests of the other subjects that its whole run makes, and so can make first. */
function testsOfRuns(
  arms: readonly PlannedArm[],
  patterns: readonly (LoweredPattern | undefined)[],
): (readonly Test[])[] {
  let common: readonly Test[] = []
  return arms.map(({ opensRun, cases }, first) => {
    if (!opensRun) return cases.length > 0 ? common : []
    let end = first + 1
    while (arms[end]?.cases.length && !arms[end]!.opensRun) end++
    const run = patterns.slice(first, end).map((each) => each?.tests ?? [])
    return (common = run.length > 1 ? commonTests(run) : [])
  })
}

/** The labels of an arm as one pattern; undefined where they need a search. */
function lowerLabels(context: ArmContext, planned: PlannedArm): LoweredPattern | undefined {
  const { labels } = planned.arm
  const last = labels.at(-1)!
  if (hasGuard(planned) && (labels.length > 1 || countChoices(last.pattern) > 1)) return undefined
  const alternatives = labels.map((label) => label.pattern)
  const merged: Pattern = { kind: 'or', span: last.pattern.span, alternatives }
  const pattern = planned.representative ?? (labels.length > 1 ? merged : last.pattern)
  return context.patterns.lower(planned.arm, labels[0]!, pattern, false, planned)
}

/**
 * Where a failed guard goes on to another alternative or label of the same body, a search comes
 * first, and hands over the bindings as the guard narrowed them:
 *
 *   arm$: { found$: { if (tests) { const x = ...; if (guard) { x$found = x; break found$ } }
 *                     break arm$ }
 *           const x = x$found; body }
 */
function lowerSearch(
  context: ArmContext,
  planned: PlannedArm,
  lead: (label: Label) => Code,
): string {
  const { lowering, patterns, suffix } = context
  const { labels } = planned.arm
  const [armLabel, foundLabel] = [lowering.fresh('arm', suffix), lowering.fresh('found', suffix)]
  const all = firstOfEachName(labels.flatMap((label) => bindingsOf(label.pattern)))

  for (const label of labels) {
    const lowered = patterns.lower(planned.arm, label, label.pattern, !!label.guard, planned)
    const { open, close } = enter(context, lowered, !!label.guard && lowered.tests.length === 0, [])
    const own = bindingsOf(label.pattern)
    const handOver = all.map((binding) => {
      const found = own.find((each) => each.name === binding.name)
      const value = found ? copy(found.span) : 'undefined as never'
      return code` ${patterns.temporaries.of(found ?? binding, 'found').code} = ${value};`
    })
    const first: Code = [
      `${armLabel}: { `,
      all.map((binding) => code`let ${patterns.temporaries.of(binding, 'found').code}; `),
      `${foundLabel}: { `,
    ]
    // A binding that only the guard reads is not unused.
    const declarations = all.map((binding) => {
      const name = copy(binding.span)
      return code` const ${name} = ${patterns.temporaries.of(binding, 'found').code}; void ${name};`
    })
    const after: Code = [
      handOver,
      ` break ${foundLabel}${label.guard ? ' }' : ''}${close}`,
      label === labels.at(-1) ? code` break ${armLabel} } {${declarations}` : '',
    ]
    writeLabel(lowering, label, [lead(label), label === labels[0] ? first : '', open], after)
  }
  return ' } }'
}

/** Replaces a label, leaving its guard in place as the condition of a block. */
function writeLabel(lowering: Lowering, label: Label, before: Code, after: Code): void {
  const replace = (span: Span, piece: Code): void =>
    lowering.edits.replace(span, from(label.pattern.span, piece))
  if (!label.guard) return replace(label.span, [before, after])
  replace(spanOf(label.span.start, label.guard.start), [before, ' if ('])
  replace(spanOf(label.guard.end, label.span.end), [') {', after])
}

/** Tests a pattern, and opens the block in which its names are bound. */
function enter(
  { lowering, patterns, subject }: ArmContext,
  lowered: LoweredPattern,
  isUnconditional: boolean,
  declared: readonly string[],
): Around {
  const bindings = firstOfEachName(lowered.reads.map((read) => read.binding))
  const reads = lowered.reads.filter((read) => bindings.includes(read.binding))
  // `case add(step)` on `step`: the payload is read before the name is shadowed.
  const shadowsSubject = [...bindings.map((binding) => binding.name), ...declared].some((name) =>
    subject.names.includes(name),
  )
  const early = shadowsSubject ? reads.filter((read) => read.value) : []

  const assumed =
    lowered.assumptions.length > 0 ? code` ${assume(lowering, lowered.assumptions)};` : ''
  // An assumption names what is outside the arm, which the arm may declare anew.
  const isInner = early.length > 0 || (assumed !== '' && bindings.length + declared.length > 0)
  const aliases = lowered.aliases.map(declareAlias)
  const earlyReads = early.map(
    (read) =>
      code` const ${patterns.temporaries.of(read.binding).code} = ${patterns.temporaries.valueOf(read)};`,
  )
  const declarations = reads.map((read) =>
    declareBinding(
      shadowsSubject ? { ...read, value: undefined } : read,
      () => patterns.temporaries.of(read.binding).code,
    ),
  )

  const hasTemporaries = lowered.temporaries.size > 0
  const open: Code = [
    hasTemporaries ? `{ let ${[...lowered.temporaries].join(', ')}; ` : '',
    isUnconditional ? '' : code`if (${allOf(lowered.tests)}) `,
    lowered.loops,
    from(undefined, ['{', assumed, aliases, earlyReads, isInner ? ' {' : '', declarations], 'test'),
  ]
  return { open, close: ' }'.repeat(1 + Number(hasTemporaries) + Number(isInner)) }
}
