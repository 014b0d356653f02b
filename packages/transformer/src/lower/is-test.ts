// `subject is pattern` becomes a chain of `&&`, which narrows as it would if written by hand. A step
// that only assigns ends in a literal `true`, so that TypeScript sees no way on from it but one:
//
//   (m != null && m.case === "some" && ((n$v1 = m.p, false) || true))   ...   var n$v1
import type { IsForm, PatternSwitch } from '../syntax/model.js'
import { bindingsOf } from '../syntax/pattern-parts.js'
import { type Code, code, copy, from, join } from '../text/edits.js'
import { spanOf } from '../text/span.js'
import { redirectUses, stepsOf } from './conditional.js'
import { LabelLowering } from './labels.js'
import { firstOfEachName } from './lowered-pattern.js'
import type { Lowering } from './lowering.js'
import { allOf } from './shared-tests.js'
import { lowerSubject } from './subject.js'
import { AssertedVariables, Variables } from './temporaries.js'
import { chained, type Link } from './test-chains.js'

/** @returns the variables that are still to be declared */
export function lowerIs(
  lowering: Lowering,
  statement: PatternSwitch,
  { constants, regions, feedsBack, startsStatement }: IsForm,
  typesVariables: boolean,
  link?: Link,
): Code[] {
  const arm = statement.arms[0]!
  const label = arm.labels[0]!
  const subject = lowerSubject(lowering, statement, true, typesVariables)
  const variables = new (typesVariables ? Variables : AssertedVariables)(lowering)
  const bindings = firstOfEachName(bindingsOf(label.pattern))
  const named = new Map(bindings.map((binding) => [binding.name, variables.of(binding).name]))
  redirectUses(lowering, arm, variables)

  const labels = new LabelLowering(lowering, statement, subject, variables, false)
  const lowered = labels.lower(arm, label, label.pattern, false)
  // Where only the body needs the bindings, and nothing runs before it, it reads them itself.
  const isReadInBody =
    regions.length === 1 &&
    constants?.names.length === bindings.length &&
    !constants.names.some((name) => subject.names.includes(name)) &&
    lowered.assumptions.length + lowered.aliases.length + lowered.temporaries.size === 0 &&
    lowered.reads.every(({ value, without }) => value && without === undefined) &&
    !feedsBack
  const steps = isReadInBody ? [] : stepsOf(lowering, lowered, variables)
  const tests = [{ code: allOf(chained(lowering, lowered.tests, subject.path, link)) }]
  if (steps.length > 0) tests.push({ code: code`((${join(steps, ', ')}, false) || true)` })
  lowering.edits.replace(
    spanOf(statement.bodyStart, statement.span.end),
    from(label.pattern.span, [allOf(tests), ')']),
  )
  subject.finish(statement.span.start, startsStatement ? 'true && (' : '(', [
    '((',
    'false) || true) && ',
  ])

  if (isReadInBody) {
    const declarations = lowered.reads.map(({ binding: { span }, value }) =>
      from(span, code` const ${copy(span)} = ${value!};`, 'test'),
    )
    lowering.edits.wrap(constants.body, code`{${declarations} `, ' }')
    return [...subject.variables]
  }
  lowering.variables.set(arm, named)
  if (constants) {
    const declarations = bindings
      .filter(({ name }) => constants.names.includes(name))
      .map((each) => from(each.span, code` const ${copy(each.span)} = ${variables.of(each).code};`))
    lowering.edits.wrap(constants.body, code`{${declarations} `, ' }')
  }
  const own = new Set(named.values())
  return [
    ...subject.variables,
    ...bindings.map((binding) => variables.of(binding).code),
    ...[...lowered.temporaries, ...lowered.aliases.map(({ name }) => name)].filter(
      (name) => !own.has(name),
    ),
  ]
}
