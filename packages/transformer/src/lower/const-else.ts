// `const some(x) = m else return` becomes
//
//   if (!(m != null && m.case === "some")) { return } const x = m.p;
import type { ConstElseForm, PatternSwitch } from '../syntax/model.js'
import { type Code, code, from } from '../text/edits.js'
import { spanOf } from '../text/span.js'
import { assume } from './assumptions.js'
import { declareAlias, declareBinding } from './constants.js'
import { LabelLowering } from './labels.js'
import { firstOfEachName } from './lowered-pattern.js'
import type { Lowering } from './lowering.js'
import { allOf } from './shared-tests.js'
import { lowerSubject, wholeSubject } from './subject.js'
import { AssertedVariables, Variables } from './temporaries.js'
import { chained, type Link } from './test-chains.js'

export function lowerConstElse(
  lowering: Lowering,
  statement: PatternSwitch,
  { elseKeyword, otherwise, lastCalls, shadowsUntil }: ConstElseForm,
  typesVariables: boolean,
  link?: Link,
): void {
  const { edits } = lowering
  const arm = statement.arms[0]!
  const label = arm.labels[0]!
  const subject = lowerSubject(lowering, statement, false)
  // One block may hold several of these, so each temporary has a name of its own.
  const temporaries = new (typesVariables ? Variables : AssertedVariables)(lowering)
  const labels = new LabelLowering(lowering, statement, subject, temporaries, true)
  const lowered = labels.lower(arm, label, label.pattern, false)

  const bindings = firstOfEachName(lowered.reads.map((read) => read.binding))
  const declarations = lowered.reads
    .filter((read) => bindings.includes(read.binding))
    .map((read) => declareBinding(read, () => temporaries.of(read.binding).code))
  const steps: Code = [
    lowered.assumptions.length > 0 ? code` ${assume(lowering, lowered.assumptions)};` : '',
    lowered.aliases.map(declareAlias),
    shadowsUntil === undefined ? '' : ' {',
    declarations,
  ]

  // As an operand, a call makes no dead code of the `throw` that is there for hosts with no types.
  for (const call of lastCalls ?? [])
    edits.wrap(call, 'void (', from(elseKeyword, ' satisfies never)', 'leaving'))
  const noMatch =
    lastCalls?.length === 0
      ? ''
      : code`; throw new ${lowering.value('MatchError')}(${wholeSubject(subject.path)})`
  const lets = lowered.temporaries.size > 0 ? `let ${[...lowered.temporaries].join(', ')}; ` : ''
  edits.replace(
    elseKeyword,
    from(
      label.pattern.span,
      code`${lets}if (!(${allOf(chained(lowering, lowered.tests, subject.path, link))})) {`,
    ),
  )
  edits.wrap(spanOf(elseKeyword.start, otherwise.end), '', [
    from(elseKeyword, [noMatch, ' }'], 'exit'),
    from(label.pattern.span, steps, 'test'),
  ])
  if (shadowsUntil !== undefined) edits.wrap(spanOf(statement.span.start, shadowsUntil), '', ' }')
  subject.finish(statement.span.start, '')
}
