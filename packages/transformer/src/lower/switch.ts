// A switch becomes a block of runs and `if`s, tried in order, that ends in a throw:
//
//   match$: { if (x !== null && ...) switch (x.case) { case "some": { body; break match$ } default: } throw }
import type { Label, PatternSwitch } from '../syntax/model.js'
import { type Code, code, from } from '../text/edits.js'
import { contains, spanOf } from '../text/span.js'
import { lowerArms } from './arm.js'
import { LabelLowering } from './labels.js'
import type { Lowering } from './lowering.js'
import { spell } from './access-paths.js'
import { type PlannedArm, planSwitch, selectedBy } from './plan.js'
import { caseHolderTests, clauseLabel, notNullTest, propertyHolderTest } from './shape-tests.js'
import { allOf, type Test } from './shared-tests.js'
import { lowerSubject, wholeSubject } from './subject.js'
import { frameOf } from './switch-frame.js'
import { Temporaries } from './temporaries.js'

/** @param depth how many pattern switches enclose this one */
export function lowerSwitch(
  lowering: Lowering,
  statement: PatternSwitch,
  depth: number,
  frame = frameOf(lowering, statement),
): void {
  const { edits } = lowering
  const { isLinted } = lowering.hints
  const plan = planSwitch(statement)
  const subject = lowerSubject(lowering, statement, false)
  const patterns = new LabelLowering(lowering, statement, subject, new Temporaries(lowering), true)
  const suffix = depth > 0 ? String(depth + 1) : ''
  const blockLabel = lowering.fresh('match', suffix)
  const path = subject.path.kind === 'list' ? subject.path.items[0]! : subject.path
  const value = (): Code => spell(path)

  let isLabelUsed = false
  const exit = (): string => ((isLabelUsed = true), `break ${blockLabel}`)
  // With `x?.case`, TypeScript would narrow every case at each use of `x`, in quadratic time.
  const openRun = ({ cases: [first], selector }: PlannedArm, common: readonly Test[]): Code => {
    if (selector === 'value') return from(statement.keyword, code`switch (${value()}) { `, 'test')
    // Its subject cannot be null, or it would not be exhaustive.
    if (isLinted && selector === 'case' && plan.isFlat && !plan.endsInCatchAll)
      return from(statement.keyword, code`switch (${value()}.case) { `, 'test')
    const notNull = notNullTest(path, isLinted)
    const [tests, tag] =
      selector === 'case'
        ? [
            plan.isFlat ? [notNull] : caseHolderTests(lowering, path, patterns.siblings.of(first!)),
            code`${value()}.case`,
          ]
        : [
            patterns.siblings.of(first!).allHave(selector.text)
              ? [notNull]
              : [notNull, propertyHolderTest(lowering, path, selector.text, false)],
            spell({ kind: 'property', of: path, key: selector }),
          ]
    return from(
      statement.keyword,
      code`if (${allOf([...tests, ...common])}) switch (${tag}) { `,
      'test',
    )
  }
  // Even an empty clause tells TypeScript that what follows the run can be reached. In that of a
  // one-case variant only the tag is `never`, and brackets serve both.
  const closeRun = (): Code =>
    plan.isFlat && !isLinted
      ? from(statement.keyword, code` default: ${value()}["case"] satisfies never }`, 'backstop')
      : ' default: }'

  const writers = lowerArms({ lowering, statement, patterns, subject, suffix }, plan.arms)
  for (const [index, planned] of plan.arms.entries()) {
    const { arm, cases } = planned
    const next = plan.arms[index + 1]
    const role = cases.length > 1 ? 'alternative' : 'test'
    const lead = (label: Label, common: readonly Test[]): Code => [
      label === arm.labels[0] && planned.opensRun ? openRun(planned, common) : '',
      (planned.opensClause ? cases : [])
        .filter((each) => contains(label.span, each.span.start))
        .map((each) =>
          from(
            each.span,
            code`case ${clauseLabel(lowering, selectedBy(each, planned.selector))}: `,
            role,
          ),
        ),
    ]
    const close = writers[index]!(lead)

    if (arm.value) {
      edits.insert(arm.value.start, from(arm.value, frame.result[0]))
      edits.insert(arm.value.end, [
        frame.result[1],
        frame.assigns ? from(undefined, `; ${exit()}`, 'exit') : '',
      ])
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

  // To a linter an endless loop ends the flow as well, and no rule asks for a type in it.
  const failure = (): Code =>
    isLinted
      ? 'for (;;); '
      : code`throw new ${lowering.value('MatchError')}(${wholeSubject(subject.path)}) `
  const end = plan.endsInCatchAll ? '' : failure()
  subject.finish(frame.span.start, [frame.open, isLabelUsed ? `${blockLabel}: { ` : '{ '])
  edits.replace(
    spanOf(statement.closeBrace.start, frame.span.end),
    from(statement.keyword, [end, '}', frame.close]),
  )
}
