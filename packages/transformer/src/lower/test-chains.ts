// Tests of one name's case that follow one another read its tag once, since their tests for `null`
// would add a quarter to their time: `(tag = m?.case) === "some"`, and then `tag === "none"`. The
// checker follows the whole test in their place:
//
//   (bypass(m, tag === "none") || !bypass(m) && m?.case === "none")
import type { Test } from '../match/tree.js'
import { isSingle, type PatternSwitch } from '../syntax/model.js'
import { code, forChecker } from '../text/edits.js'
import { slice } from '../text/span.js'
import { quote } from '../text/spelling.js'
import type { Lowering } from './lowering.js'
import type { Known } from './printer.js'
import { allOf, type Step } from './steps.js'
import { printTests, type TestContext } from './tests.js'

/** One test's place in a chain. */
export interface Link {
  /** The variable that holds the tag. */
  readonly variable: string
  readonly isFirst: boolean
  readonly caseName: string
}

export function findChains(
  lowering: Lowering,
  switches: readonly PatternSwitch[],
): Map<PatternSwitch, Link> {
  const links = new Map<PatternSwitch, Link>()
  const tests = new Map<number | undefined, readonly [PatternSwitch, string]>()
  const nameOf = ({ subject }: PatternSwitch): string => slice(lowering.text, subject.span)
  for (const statement of switches) {
    const { form, subject, arms, span } = statement
    if (!isSingle(form) || subject.kind !== 'name' || (form.kind === 'is' && form.feedsBack))
      continue
    const { pattern } = arms[0]!.labels[0]!
    if (pattern.kind !== 'case') continue
    tests.set(span.start, [statement, pattern.name.text])
    const [previous, caseName = ''] = tests.get(form.follows) ?? []
    if (!previous || nameOf(previous) !== nameOf(statement)) continue
    const link = links.get(previous) ?? {
      variable: lowering.variable('tag'),
      isFirst: true,
      caseName,
    }
    links.set(previous, link)
    links.set(statement, { ...link, isFirst: false, caseName: pattern.name.text })
  }
  return links
}

/** As `printTests`, for a case pattern that may be a link in a chain. */
export function printLinked(
  context: TestContext,
  tests: readonly Test[],
  known: Known,
  link: Link | undefined,
): Step[] {
  if (!link) return printTests(context, tests, known)
  const { lowering, subject } = context.printer
  const bypass = lowering.value('bypass')
  const read = code`(${subject.whole()} as unknown as { case: unknown } | null)?.case`
  const tag = link.isFirst ? code`(${link.variable} = ${read})` : link.variable
  const whole = allOf(printTests(context, tests.slice(0, 1), known))
  const linked = [
    forChecker(code`(${bypass}(${subject.whole()}, `),
    code`${tag} === ${quote(link.caseName)}`,
    forChecker(code`) || !${bypass}(${subject.whole()}) && ${whole})`),
  ]
  return [{ code: linked }, ...printTests(context, tests.slice(1), known)]
}
