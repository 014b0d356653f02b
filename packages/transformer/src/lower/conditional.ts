// A switch expression becomes the chain of `?:` that a person would write, so that TypeScript types
// it as it would that. Its bindings are variables of the function around it:
//
//   (m != null && m.case === "some" ? (x$v1 = m.p, (x$v1 + 1)) : (0))   ...   var x$v1
import type { Arm, Label, Pattern, PatternSwitch } from '../syntax/model.js'
import { bindingsOf, partsOf } from '../syntax/pattern-parts.js'
import { type Code, code, copy, from, join } from '../text/edits.js'
import { slice, type Span, spanOf } from '../text/span.js'
import { spell } from './access-paths.js'
import { assume } from './assumptions.js'
import { countChoices } from './choices.js'
import { LabelLowering } from './labels.js'
import { firstOfEachName, type LoweredPattern } from './lowered-pattern.js'
import type { Lowering } from './lowering.js'
import { planSwitch } from './plan.js'
import { allOf, chain, type Row, type Test } from './shared-tests.js'
import { copiedSubjects, lowerSubject, wholeSubject } from './subject.js'
import { Variables } from './temporaries.js'

/** @param typesVariables whether a `var` takes the type of what it is assigned, as under `noImplicitAny` */
export function canBeConditional(statement: PatternSwitch, typesVariables: boolean): boolean {
  const { form, arms } = statement
  if (form.kind !== 'expression') return false
  const labels = arms.flatMap((arm) => arm.labels)
  const copied = copiedSubjects(statement, true)
  const needsVariables = copied.length > 0 || labels.some(({ pattern }) => keepsValues(pattern))
  return (
    (!needsVariables || (typesVariables && !!form.scope)) &&
    arms.every(
      (arm) => !arm.last && (arm.value ?? arm.thrown) && !arm.uses.some((use) => use.needsConstant),
    ) &&
    // To try the next alternative when a guard fails takes a loop.
    labels.every(({ guard, pattern }) => !guard || countChoices(pattern) === 1)
  )
}

const keepsValues = (pattern: Pattern): boolean =>
  pattern.kind === 'binding' ||
  (pattern.kind === 'array' && pattern.trailing.some(({ kind }) => kind !== 'wildcard')) ||
  partsOf(pattern).some(keepsValues)

/** One label, or the unguarded labels of an arm as one. */
interface Way {
  readonly label: Label
  readonly tests: readonly Test[]
  /** What gives the bindings their values. */
  readonly steps: readonly Code[]
}

/** @returns the variables that are still to be declared */
export function lowerConditional(lowering: Lowering, statement: PatternSwitch): Code[] {
  const { edits } = lowering
  const { arms, keyword } = statement
  const { isFlat, endsInCatchAll } = planSwitch(statement)
  const subject = lowerSubject(lowering, statement, true)
  const variables = new Variables(lowering)
  const labels = new LabelLowering(lowering, statement, subject, variables, false)
  const declared: Code[] = [...subject.variables]

  const ways = arms.map((arm): Way[] => {
    variables.startArm()
    const bindings = firstOfEachName(arm.labels.flatMap((label) => bindingsOf(label.pattern)))
    const named = new Map(bindings.map((binding) => [binding.name, variables.of(binding).name]))
    const own = new Set(named.values())
    lowering.variables.set(arm, named)
    declared.push(...bindings.map((binding) => variables.of(binding).code))
    redirectUses(lowering, arm, variables)
    return tried(arm).map(({ label, pattern }) => {
      const lowered = labels.lower(
        arm,
        arm.labels.some((each) => each.guard) ? label : arm.labels[0]!,
        pattern,
        false,
      )
      const names = [...lowered.temporaries, ...lowered.aliases.map(({ name }) => name)]
      declared.push(...names.filter((name) => !own.has(name)))
      return { label, tests: lowered.tests, steps: stepsOf(lowering, lowered, variables) }
    })
  })

  const raise = (error: Code): Code => code`(void 0, ${lowering.value('raise')}(${error}))`
  const noMatch = (): Code =>
    raise(code`new ${lowering.value('MatchError')}(${wholeSubject(subject.path)})`)
  const rows = ways.map(rowOf)
  // One test for `null` serves a flat switch, and lets stock `tsc` see a missing case.
  const hasBackstop = isFlat && !endsInCatchAll && rows[0]!.tests.length > 1
  if (hasBackstop) rows.push({ tests: rows[0]!.tests.slice(0, 1), sharable: 0, isCertain: true })
  const links = chain(rows)

  for (const [index, arm] of arms.entries()) {
    const isLast = endsInCatchAll && index === arms.length - 1
    const { shared, own } = links[index]!
    const lead = shared.map((tests) => code`${allOf(tests)} ? `)
    writeLabels(lowering, arm, ways[index]!, lead, isLast ? undefined : own)
    const value = (arm.value ?? arm.thrown)!
    const [open, close] = arm.thrown ? [`(void 0, ${lowering.value('raise')}((`, ')))'] : ['', '']
    edits.replace(spanOf(arm.body.start, value.start), open)
    edits.replace(spanOf(value.end, arm.body.end), `${close})${isLast ? '' : ' :'}`)
  }

  const backstop = (): Code =>
    from(undefined, code`${spell(subject.path)}["case"] satisfies never`, 'backstop')
  const end = endsInCatchAll
    ? ''
    : [hasBackstop ? code`(${backstop()}, ${noMatch()}) : ` : '', noMatch()]
  subject.finish(statement.span.start, '(')
  edits.replace(spanOf(statement.closeBrace.start, statement.span.end), from(keyword, [end, ')']))
  return declared
}

function tried({ labels }: Arm): { label: Label; pattern: Pattern }[] {
  if (labels.length === 1 || labels.some((label) => label.guard))
    return labels.map((label) => ({ label, pattern: label.pattern }))
  const label = labels.at(-1)!
  return [
    {
      label,
      pattern: {
        kind: 'or',
        span: label.pattern.span,
        alternatives: labels.map((each) => each.pattern),
      },
    },
  ]
}

function rowOf([way, other]: readonly Way[]): Row & { isCertain: boolean } {
  if (other) return { tests: [], sharable: 0, isCertain: false }
  const { tests, label } = way!
  const unstable = label.guard ? tests.findIndex((test) => !test.isStable) : -1
  return { tests, sharable: unstable < 0 ? tests.length : unstable, isCertain: !label.guard }
}

export function stepsOf(
  lowering: Lowering,
  { assumptions, aliases, reads }: LoweredPattern,
  variables: Variables,
): Code[] {
  return [
    ...(assumptions.length > 0 ? [assume(lowering, assumptions)] : []),
    ...aliases.flatMap(({ name, value, assumption }) => [
      from(undefined, variables.assignment(name, name, value), 'test'),
      ...(assumption ? [assumption] : []),
    ]),
    ...reads.flatMap((read) => {
      const variable = variables.of(read.binding).code
      const assignments = variables
        .assign(read)
        .map((each) => from(read.binding.span, each, 'test'))
      // A leading underscore says "unused", as it does in a parameter.
      return [
        ...assignments,
        ...(read.binding.name.startsWith('_') ? [code`void ${variable}`] : []),
      ]
    }),
  ]
}

/**
 * Writes up to the opening parenthesis of the arm's value. A guard stays in its place.
 *
 * @param own the tests that are left to an arm with one way; undefined if it takes all that reaches it
 */
function writeLabels(
  lowering: Lowering,
  arm: Arm,
  ways: readonly Way[],
  lead: Code,
  own: readonly Test[] | undefined,
): void {
  const { edits } = lowering
  const isGuarded = arm.labels.some((label) => label.guard)
  for (const label of arm.labels) {
    const way = ways.find((each) => each.label === label)
    const replace = (start: number, end: number, piece: Code): void =>
      edits.replace(spanOf(start, end), from(label.pattern.span, piece))
    const { span, guard } = label
    if (!way) replace(span.start, span.end, '')
    else if (!isGuarded) {
      replace(span.start, span.end, [
        lead,
        own ? code`${allOf(own)} ? ` : '',
        '(',
        way.steps.map((step) => [step, ', ']),
      ])
    } else {
      const tests = [...(ways.length > 1 ? way.tests : (own ?? []))]
      if (way.steps.length > 0) tests.push({ code: code`(${join(way.steps, ', ')}, true)` })
      const before = [way === ways[0] ? lead : '', tests.length > 0 || !guard ? allOf(tests) : '']
      const after = way === ways.at(-1) ? ' ? (' : ' ||'
      if (!guard) replace(span.start, span.end, [before, after])
      else {
        replace(span.start, guard.start, [before, tests.length > 0 ? ' && (' : '('])
        replace(guard.end, span.end, [')', after])
      }
    }
  }
}

/**
 * Leads each use of a binding to its variable. A function must keep the value that the variable has
 * now, so it gets a parameter of the binding's name: `((x) => () => x)(x$v1)`.
 */
export function redirectUses(
  lowering: Lowering,
  { labels, uses }: Arm,
  variables: Variables,
): void {
  const bindings = firstOfEachName(labels.flatMap((label) => bindingsOf(label.pattern)))
  const captures = new Map<string, { span: Span; names: Set<string> }>()
  for (const use of uses) {
    const { capture: span, name } = use
    if (span) {
      const key = `${span.start} ${span.end}`
      captures.set(key, { span, names: (captures.get(key)?.names ?? new Set<string>()).add(name) })
    } else {
      const key = use.isShorthand
        ? [{ name: slice(lowering.text, use.span), of: use.span }, ': ']
        : ''
      lowering.respell(use.span, [key, variables.of(use).code])
    }
  }
  for (const { span, names } of captures.values()) {
    const passed = bindings.filter(({ name }) => names.has(name))
    const parameters = join(
      passed.map((each) => copy(each.span)),
      ', ',
    )
    // A parameter would widen a literal type.
    const values = join(
      passed.map((each) => code`${variables.of(each).code} as typeof ${variables.of(each).name}`),
      ', ',
    )
    lowering.edits.wrap(span, code`((${parameters}) => (`, code`))(${values})`)
  }
}
