// A switch becomes a block of runs and `if`s, tried in order, that ends in a throw:
//
//   match$: { if (x != null) switch (x.case) { case "some": { body; break match$ } default: } throw }
import type { Label, PatternSwitch } from '../syntax/model.js'
import { type Code, code, from, join } from '../text/edits.js'
import { contains, spanOf } from '../text/span.js'
import { lowerArms } from './arm.js'
import type { Lowering } from './lowering.js'
import { PatternLowering } from './patterns.js'
import { type AccessPath, spell } from './access-paths.js'
import { type PlannedArm, planSwitch } from './plan.js'
import { caseHolderTests, caseTag } from './shape-tests.js'
import { allOf } from './shared-tests.js'
import { lowerSubject } from './subject.js'
import { frameOf } from './switch-frame.js'

/** @param depth how many pattern switches enclose this one */
export function lowerSwitch(lowering: Lowering, statement: PatternSwitch, depth: number): void {
  const { edits } = lowering
  const frame = frameOf(lowering, statement)
  const plan = planSwitch(statement)
  const subject = lowerSubject(lowering, statement)
  const patterns = new PatternLowering(
    lowering,
    statement.arms.flatMap((arm) => arm.labels.map((label) => label.pattern)),
  )
  const suffix = depth > 0 ? String(depth + 1) : ''
  const blockLabel = lowering.fresh('match', suffix)
  const value = (): Code => spell(subject.path)

  let isLabelUsed = false
  const exit = (): string => ((isLabelUsed = true), `break ${blockLabel}`)
  // With `x?.case`, TypeScript would narrow every case at each use of `x`, in quadratic time.
  const openRun = ({ cases }: PlannedArm): Code => {
    const condition = plan.isMixed
      ? allOf(caseHolderTests(subject.path, patterns.siblingsOf(cases[0]!)))
      : code`${value()} != null`
    return from(statement.keyword, code`if (${condition}) switch (${value()}.case) { `, 'test')
  }
  // Even an empty clause tells TypeScript that what follows the run can be reached. In that of a
  // one-case variant only the tag is `never`, and brackets serve both.
  const closeRun = (): Code =>
    plan.isFlat
      ? from(statement.keyword, code` default: ${value()}["case"] satisfies never }`, 'backstop')
      : ' default: }'

  const writers = lowerArms({ lowering, patterns, subject, suffix }, plan.arms)
  for (const [index, planned] of plan.arms.entries()) {
    const { arm, cases } = planned
    const next = plan.arms[index + 1]
    const role = cases.length > 1 ? 'alternative' : 'test'
    const lead = (label: Label): Code => [
      label === arm.labels[0] && planned.opensRun ? openRun(planned) : '',
      (planned.opensClause ? cases : [])
        .filter((each) => contains(label.span, each.span.start))
        .map((each) => from(each.span, code`case ${caseTag(lowering, each)}: `, role)),
    ]
    const close = writers[index]!(lead)

    if (arm.value) {
      edits.insert(arm.value.start, from(arm.value, frame.result[0]))
      edits.insert(arm.value.end, frame.result[1])
    }
    for (const keyword of arm.breaks) edits.replace(keyword, exit())
    const fallsOut = plan.endsInCatchAll && !next
    // Only after an error can an arm of an expression run off its end.
    const isStatement = statement.form.kind === 'statement'
    const leave =
      arm.mayComplete && !(fallsOut && isStatement)
        ? `${arm.endsInSemicolon ? '' : ';'} ${isStatement ? exit() : 'throw undefined'}`
        : ''
    const endsClause = cases.length > 0 && (!next || next.opensClause || next.cases.length === 0)
    const endsRun = endsClause && (!next || next.opensRun || next.cases.length === 0)
    edits.insert(arm.body.end, [
      from(undefined, leave, 'exit'),
      close,
      endsClause && !planned.isCertain ? ' break;' : '',
      endsRun ? closeRun() : '',
    ])
  }

  const end = plan.endsInCatchAll
    ? ''
    : code`throw new ${lowering.value('MatchError')}(${untyped(subject.path)}) `
  subject.finish(frame.span.start, [frame.open, isLabelUsed ? `${blockLabel}: { ` : '{ '])
  edits.replace(
    spanOf(statement.closeBrace.start, frame.span.end),
    from(statement.keyword, [end, '}', frame.close]),
  )
}

const untyped = (path: AccessPath): Code =>
  path.kind === 'list' ? code`[${join(path.items.map(untyped), ', ')}]` : spell(path)
