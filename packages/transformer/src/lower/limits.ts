// How large a switch may be. Past these TypeScript runs out of stack, or gives up after a long time.
import { type Problem, problem } from '../diagnostics/catalogue.js'
import type { OrPattern, PatternSwitch } from '../syntax/model.js'

const limits = { alternatives: 2_000, nesting: 80, conditions: 2_000 }

/** Ends the lowering of a file. */
export class LimitExceeded extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message)
  }
}

/** @param depth how many switch expressions hold this switch */
export function requireShallow({ form, keyword }: PatternSwitch, depth: number): void {
  if (depth < limits.nesting || form.kind === 'statement') return
  throw new LimitExceeded(
    problem(
      'tooLarge',
      keyword,
      `${limits.nesting} switch expressions around it`,
      'Move it into a function of its own.',
    ),
  )
}

export function requireFewAlternatives({ alternatives, span }: OrPattern): void {
  if (alternatives.length <= limits.alternatives) return
  const what = `more than ${limits.alternatives.toLocaleString('en-US')} alternatives in one pattern`
  throw new LimitExceeded(
    problem('tooLarge', span, what, 'Put the values in a Set, and ask that in a guard.'),
  )
}

export const tooManyArms = ({ keyword }: PatternSwitch): Problem =>
  problem(
    'tooLarge',
    keyword,
    'too many arms or alternatives that are tried one after another',
    'Split it into several functions.',
  )

/**
 * TypeScript follows at most so many conditions back from a name. A branch with one test is one, and
 * any other is two; the clauses of a plain `switch` do not add up.
 */
export function requireFewConditions(statement: PatternSwitch, count: number): void {
  if (count >= limits.conditions) throw new LimitExceeded(tooManyArms(statement))
}
