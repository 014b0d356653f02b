// Tests of one name's case that follow one another read its tag once, since their tests for `null`
// would add a quarter to their time. The checker sees only the whole test, which never runs:
//
//   (Boolean(tag$v1 === "some", m) || !Boolean(1, m) && m != null && m.case === "some")
import { isSingle, type PatternSwitch } from '../syntax/model.js'
import { type Code, code } from '../text/edits.js'
import { slice } from '../text/span.js'
import { quote } from '../text/spelling.js'
import { type AccessPath, spell } from './access-paths.js'
import type { Lowering } from './lowering.js'
import { bypass, notNullTest } from './shape-tests.js'
import { allOf, type Test } from './shared-tests.js'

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

/** A case pattern begins with the tests for `null`, for a `case`, and for its name. */
const testsOfTag = 3

/** The tests of a case pattern, as its link in a chain has them. */
export function chained(
  lowering: Lowering,
  tests: readonly Test[],
  path: AccessPath,
  link: Link | undefined,
): readonly Test[] {
  if (!link) return tests
  const subject = (): Code => spell(path)
  const tag = link.isFirst
    ? code`(${link.variable} = ${notNullTest(path).code} ? (${subject()} as unknown as { case: unknown }).case : undefined)`
    : link.variable
  const running = bypass(lowering, subject(), '', code`${tag} === ${quote(link.caseName)}`)
  const checked = code`!${bypass(lowering, subject())} && ${allOf(tests.slice(0, testsOfTag))}`
  return [{ code: code`(${running} || ${checked})` }, ...tests.slice(testsOfTag)]
}
