// `a(x) | b(1, x)` becomes `(tests && (x = s.p, true) || tests && (x = s.p[1], true))`.
import type { Alternative, Branch, TestOf } from '../match/tree.js'
import { bindingsOf, firstOfEachName } from '../syntax/pattern-parts.js'
import { from } from '../text/edits.js'
import { assignBindings, readBindings } from './bindings.js'
import { requireFewAlternatives } from './limits.js'
import { isLong, printLongAlternatives } from './long-alternatives.js'
import { Known } from './printer.js'
import { markPassed, reach } from './reach.js'
import { allOf, anyOf, asCondition, type Step } from './steps.js'
import { printTests, type TestContext } from './tests.js'

export function printAlternatives(
  context: TestContext,
  test: TestOf<'either'>,
  known: Known,
): Step[] {
  requireFewAlternatives(test.pattern)
  const [first, ...others] = test.branches.map(({ tests }) => tests[0])
  const isAlike = others.every(
    (each) => each?.kind === first?.kind && each?.path.id === first?.path.id,
  )
  // What each alternative would begin with is said once.
  const common = isAlike && first && first.kind !== 'either' ? first : undefined
  const steps = isLong(context, test)
    ? printLongAlternatives(context, test, known)
    : [
        ...(common ? reach(context.printer, common, known, true) : []),
        ...printBranches(context, test, test.branches, known),
      ]
  if (common) markPassed(common, known)
  return steps
}

export function printBranches(
  context: TestContext,
  test: TestOf<'either'>,
  branches: readonly Branch<Alternative>[],
  outer: Known,
): Step[] {
  const lists = branches.map((branch): Step[] => {
    const known = new Known(outer, true)
    const steps = printTests(context, branch.tests, known)
    if (branch.branches) return [...steps, ...printBranches(context, test, branch.branches, known)]
    const turn = context.turns?.get(branch.leaf.pattern)
    return [
      ...steps,
      ...(turn ? [{ code: turn }] : []),
      ...assignments(context, test, branch.leaf, known),
    ]
  })
  return lists.length === 1 ? lists[0]! : [{ code: anyOf(lists.map(allOf)) }]
}

function assignments(
  { printer, way }: TestContext,
  test: TestOf<'either'>,
  { pattern, bindings }: Alternative,
  known: Known,
): Step[] {
  if (!test.assigns) return []
  const found = readBindings(printer, way, bindings, known)
  // Only after an error does an alternative lack a name.
  for (const binding of printer.lowering.hasErrors
    ? firstOfEachName(bindingsOf(test.pattern))
    : []) {
    if (!bindings.some((each) => each.pattern.name === binding.name))
      found.reads.push({ binding, value: 'undefined as never' })
  }
  return asCondition(assignBindings(printer, found, true)).map((step) => ({
    ...step,
    code: from(pattern.span, step.code, 'alternative'),
  }))
}
