// Builds the tree of a switch, an `is` or a `const ... else`.
import type { Arm, Label, Pattern, PatternSwitch } from '../syntax/model.js'
import { countHeads } from '../syntax/pattern-parts.js'
import { slice } from '../text/span.js'
import { countChoices } from './choices.js'
import { type AccessPath, subjectPath } from './paths.js'
import { type RowContext, rowOf } from './rows.js'
import { share, type SharedRow } from './sharing.js'
import { Siblings } from './siblings.js'
import { type Branch, hasGuard, isComplete, isStable, leavesOf, type Outcome } from './tree.js'

export interface Match {
  readonly statement: PatternSwitch
  readonly labels: readonly Label[]
  readonly subject: AccessPath
  readonly siblings: Siblings
  readonly branches: readonly Branch[]
}

const longSwitch = 32

export function buildMatch(text: string, statement: PatternSwitch): Match {
  const [subject, siblings] = [subjectPath(statement.subject), new Siblings(statement)]
  const context = { text, siblings, isLong: countHeads(statement.arms) > longSwitch }
  const rows = statement.arms.map((arm) => armRow(context, arm, subject))
  const labels = statement.arms.flatMap((arm) => arm.labels)
  return {
    statement,
    labels,
    subject,
    siblings,
    branches: share(text, rows).map(withoutKnownLengths),
  }
}

/** Whether a guard has only names, numbers and operators, as `attempt < 3` has, and so can change nothing. */
const isInert = (guard: string): boolean =>
  /^(?:[\w$\s!&|*%<>+-]|[=!]==?|[<>]=)*$/.test(guard) &&
  !/\+\+|--|<<=|>>=|\b(await|yield|delete|new|is|instanceof)\b/.test(guard)

function armRow(context: RowContext, arm: Arm, subject: AccessPath): SharedRow<Outcome> {
  const { labels } = arm
  const label = labels[0]!
  const isGuarded = labels.some(({ guard }) => guard)
  const runsCode = labels.some(({ guard }) => guard && !isInert(slice(context.text, guard)))
  if (isGuarded && (labels.length > 1 || countChoices(label.pattern) > 1)) {
    const ways = labels.map((each) => ({
      label: each,
      pattern: each.pattern,
      ...rowOf(context, each.pattern, subject),
    }))
    return { tests: [], sharable: 0, leaf: { arm, ways, searches: true, runsCode } }
  }
  const alternatives = labels.flatMap(({ pattern }) =>
    pattern.kind === 'or' ? pattern.alternatives : [pattern],
  )
  const pattern: Pattern =
    labels.length > 1 ? { kind: 'or', span: label.pattern.span, alternatives } : label.pattern
  const { tests, bindings } = rowOf(context, pattern, subject)
  const unstable = runsCode ? tests.findIndex((test) => !isStable(test)) : -1
  return {
    tests,
    // An arm with no guard that is left with no test of its own would make dead code of the next.
    sharable: !isGuarded ? tests.length - 1 : unstable < 0 ? tests.length : unstable,
    leaf: { arm, ways: [{ label, pattern, tests: [], bindings }], searches: false, runsCode },
  }
}

/** After `[]`, an array is long enough for `[first, ...rest]`. */
function withoutKnownLengths(group: Branch): Branch {
  if (!group.branches) return group
  const branches = group.branches.map(withoutKnownLengths)
  const last = branches.at(-1)!
  const [test, ...others] = last.tests
  if (
    test?.kind !== 'length' ||
    test.isExact ||
    leavesOf<Outcome>(group).slice(0, -1).some(hasGuard)
  )
    return { tests: group.tests, branches }
  const taken = branches.flatMap((branch) => {
    const [only, other] = branch.tests
    const isLength = only?.kind === 'length' && only.isExact && only.path.id === test.path.id
    return isLength && !other && isComplete(branch) && only.count < test.count ? only.count : []
  })
  if (new Set(taken).size === test.count) branches[branches.length - 1] = { ...last, tests: others }
  return { tests: group.tests, branches }
}
