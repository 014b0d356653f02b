// The tests of a match, as conditions.
import { type Around, endTests, sizeTests, typeNameOf } from '../match/range-tests.js'
import { patternsSharing, type Test, type Way } from '../match/tree.js'
import { type Code, code, forChecker, from, join } from '../text/edits.js'
import { spellValue } from '../text/spelling.js'
import { printAlternatives } from './alternatives.js'
import { comparedValue, valueTest } from './operands.js'
import { printPath } from './paths.js'
import type { Known, Printer } from './printer.js'
import { failsOnUndefined, markPassed, reach } from './reach.js'
import type { Step } from './steps.js'

export interface TestContext {
  readonly printer: Printer
  /** The label whose alternatives may be among the tests. */
  readonly way: Way
  /** Where a guard may ask for the next alternative: for each, the condition that it is its turn. */
  readonly turns?: ReadonlyMap<object, string> | undefined
}

/** The operands of `&&` that make these tests. Adds what they show to `known`. */
export const printTests = (context: TestContext, tests: readonly Test[], known: Known): Step[] =>
  tests.flatMap((test) => printTest(context, test, known))

/** @param operator that of a comparison */
export function printTest(
  context: TestContext,
  test: Test,
  known: Known,
  operator = '===',
): Step[] {
  const { printer } = context
  const steps = reach(printer, test, known, failsOnUndefined(test))
  if (test.kind === 'either') steps.push(...printAlternatives(context, test, known))
  else steps.push({ code: condition(printer, test, known, operator) })
  markPassed(test, known)
  return steps.map((step) => ({ ...step, code: ofTest(printer, test, known, step.code) }))
}

/** Says whose errors those in a piece of a test are. */
export const ofTest = (printer: Printer, test: Test, known: Known, piece: Code): Code =>
  from(test.pattern.span, piece, known.inAlternative || printer.feedsBack ? 'alternative' : 'test')

/** What a comparison reads. */
export function printSelector(printer: Printer, { kind, path }: Test, known: Known): Code {
  const value = printPath(printer, path, known)
  return kind === 'tag' ? [value, known.get('present', path) ? '.case' : '?.case'] : value
}

function condition(
  printer: Printer,
  test: Exclude<Test, { kind: 'either' }>,
  known: Known,
  operator: string,
): Code {
  const { lowering, match } = printer
  const value = (bracketed?: boolean): Code => printPath(printer, test.path, known, bracketed)
  const around = (tests: readonly Around[]): Code =>
    join(
      tests.map((parts) => parts.map((part, index) => (index > 0 ? [value(), part] : part))),
      ' && ',
    )
  switch (test.kind) {
    case 'tag':
    case 'equals':
      return code`${printSelector(printer, test, known)} ${operator} ${comparedValue(lowering, test.pattern, patternsSharing(test))}`
    case 'passes':
      return valueTest(lowering, value, test.pattern)
    case 'ofKind':
      return around([['typeof ', ` === "${typeNameOf(test.pattern)}"`], ...sizeTests(test.pattern)])
    case 'within':
      return around(endTests(test.pattern, (end) => spellValue(end.value)))
    case 'present':
      return code`${value()} != null`
    case 'array': {
      const isArray = code`${lowering.value('isArray')}(${value()})`
      if (!match.siblings.of(test.pattern).mayBeMixed) return isArray
      // The elements of `any` are to be `any`. A branch that no other type can take keeps it so.
      const type = code`typeof ${value(true)}`
      return [
        forChecker('('),
        isArray,
        forChecker(code` || ${type} === "object" && ${type} !== "object")`),
      ]
    }
    case 'length':
      return code`${value()}.length ${test.isExact ? '===' : '>='} ${String(test.count)}`
    case 'fail':
      // TypeScript does not know it to be false, so what follows is live.
      return '(false as boolean)'
  }
}
