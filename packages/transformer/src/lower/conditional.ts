// Prints a match as the chain of `?:` that a person would write, so that TypeScript types it as it
// would that. Its bindings are variables of the function around it:
//
//   let x; ... (m?.case === "some" ? (x = m.p, x + 1) : 0)
import { forChain } from '../match/chains.js'
import { countChoices } from '../match/choices.js'
import { clausesFrom, flatClauses } from '../match/dispatch.js'
import {
  type Branch,
  firstLeaf,
  hasGuard,
  type Outcome,
  takesAll,
  type Test,
} from '../match/tree.js'
import type { Pattern, PatternSwitch } from '../syntax/model.js'
import { partsOf } from '../syntax/pattern-parts.js'
import { type Code, forChecker, from } from '../text/edits.js'
import { spanOf } from '../text/span.js'
import { assignBindings, readWay } from './bindings.js'
import type { FunctionVariables } from './function-variables.js'
import type { Lowering } from './lowering.js'
import { matchError } from './no-match.js'
import { createPrinter, Known, type Printer } from './printer.js'
import { reach } from './reach.js'
import { Slots } from './slots.js'
import { allOf, asCondition, leading } from './steps.js'
import { copiedSubjects } from './subject.js'
import { Variables } from './temporaries.js'
import { printTests } from './tests.js'

export function canBeConditional(statement: PatternSwitch, noImplicitAny: boolean): boolean {
  const { form, arms } = statement
  if (form.kind !== 'expression' || (form.returns && form.declaration)) return false
  const labels = arms.flatMap((arm) => arm.labels)
  const copied = copiedSubjects(statement, true)
  const needsVariables = copied.length > 0 || labels.some(({ pattern }) => keepsValues(pattern))
  return (
    (!needsVariables || (noImplicitAny && !!form.scope)) &&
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

/** From this many tests of one tag on, it pays to test for `null` once. */
const fewestSharingPresence = 3

interface Context {
  readonly printer: Printer
  readonly slots: Slots
  readonly declared: FunctionVariables
}

export function lowerConditional(
  lowering: Lowering,
  statement: PatternSwitch,
  declared: FunctionVariables,
): void {
  const printer = createPrinter(
    lowering,
    statement,
    new Variables(lowering, declared.hasScope),
    true,
  )
  const { match, subject, temporaries } = printer
  const slots = new Slots(lowering.edits, match.labels)
  const [branches, known] = [forChain(match.branches), new Known()]

  const clauses = clausesFrom(branches, 0)
  const first = clauses[0]?.labels[0]
  const isOneDispatch =
    clauses.length === branches.length &&
    clauses.length >= fewestSharingPresence &&
    first?.kind === 'tag' &&
    first.path.kind === 'subject' &&
    !printer.feedsBack &&
    match.siblings.hasOnlyCases(first.pattern, first.path === match.subject)
  slots.moveTo(match.labels[0]?.span.start ?? 0)
  if (isOneDispatch)
    slots.write(from(statement.keyword, allOf(reach(printer, first, known, false)), 'test'), ' ? ')
  printChain({ printer, slots, declared }, branches, known)

  slots.replace(spanOf(statement.closeBrace.start, statement.span.end), statement.keyword)
  if (!takesAll(branches)) slots.write(raise(lowering, matchError(printer, flatClauses(match))))
  if (isOneDispatch) slots.write(' : ', raise(lowering, matchError(printer)))
  slots.write(')')
  subject.finish(statement.span.start, '(')
  declared.addLocals(temporaries.locals)
}

/** As an operand of `,`, a call that never returns ends the flow for TypeScript, as `throw` does. */
const raising = (lowering: Lowering): readonly [Code, Code] => [
  [forChecker('(void 0, '), `${lowering.value('raise')}(`],
  [')', forChecker(')')],
]

function raise(lowering: Lowering, error: Code): Code {
  const [before, after] = raising(lowering)
  return [before, error, after]
}

/** Unless the branches take every value, this ends in a `:`. */
function printChain(context: Context, branches: readonly Branch[], outer: Known): void {
  const { printer, slots } = context
  for (const branch of branches) {
    const { tests } = branch
    const known = new Known(outer)
    const isRest = branch === branches.at(-1) && takesAll(branches)
    const { arm, ways } = firstLeaf(branch)
    slots.moveTo(arm.labels[0]!.span.start)
    if (branch.leaf) printArm(context, branch.leaf, isRest ? undefined : tests, known)
    else {
      if (!isRest) slots.write(allOf(printTests({ printer, way: ways[0]! }, tests, known)), ' ? ')
      printChain(context, branch.branches, known)
      const { keyword } = printer.match.statement
      if (!takesAll(branch.branches))
        slots.write(' ', from(keyword, raise(printer.lowering, matchError(printer))))
    }
    if (!isRest) slots.write(' :')
  }
}

/** @param tests undefined if the arm takes all that reaches it */
function printArm(
  { printer, slots, declared }: Context,
  outcome: Outcome,
  tests: readonly Test[] | undefined,
  outer: Known,
): void {
  const { arm, ways } = outcome
  const { form } = printer.match.statement
  declared.bind(printer.temporaries, arm, 'isInLoop' in form && form.isInLoop)
  let hasParentheses = !arm.thrown && !arm.isValueBare
  for (const way of ways) {
    const { label } = way
    const known = new Known(outer)
    slots.moveTo(label.span.start)
    const conditions = printTests({ printer, way }, [...(tests ?? []), ...way.tests], known)
    const steps = assignBindings(printer, readWay(printer, arm, way, known))
    if (!hasGuard(outcome)) {
      hasParentheses ||= steps.length > 0
      slots.write(tests ? [allOf(conditions), hasParentheses ? ' ? ' : ' ?'] : '')
      slots.write(hasParentheses ? '(' : '', leading(steps, ', '))
      continue
    }
    conditions.push(...asCondition(steps))
    if (!label.guard) slots.write(allOf(conditions))
    else {
      slots.write(leading(conditions, ' && '), label.isGuardBare ? '' : '(')
      slots.afterGuard(label)
      slots.write(label.isGuardBare ? '' : ')')
    }
    slots.write(way !== ways.at(-1) ? ' ||' : hasParentheses ? ' ? (' : ' ?')
  }
  slots.moveTo(arm.labels.at(-1)!.span.start)

  const value = (arm.value ?? arm.thrown)!
  const [before, after] = arm.thrown ? raising(printer.lowering) : ['', '']
  slots.replace(spanOf(arm.body.start, value.start))
  slots.write(arm.thrown ? [before, '('] : '')
  slots.replace(spanOf(value.end, arm.body.end))
  slots.write(arm.thrown ? [')', after] : '', hasParentheses ? ')' : '')
}
