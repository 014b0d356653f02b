// Finds the neighbouring branches that one plain `switch` can tell apart. Engines run that quicker
// than a chain of `if`s, and TypeScript narrows it in linear time, where the chain takes cubic.
import { spellValue } from '../text/spelling.js'
import type { Match } from './build.js'
import type { AccessPath } from './paths.js'
import {
  type Branch,
  isComplete,
  isStable,
  leavesOf,
  takesAll,
  type Test,
  type TestOf,
} from './tree.js'

export type Comparison = TestOf<'tag' | 'equals'>

export interface Clause {
  readonly labels: readonly Comparison[]
  /** What is left of the branch, once a label has matched. */
  readonly branch: Branch
}

export interface Dispatch {
  readonly clauses: readonly Clause[]
}

/** Fewer labels read better as `if`s. */
const fewestLabels = { tag: 3, equals: 4 }

/** The comparisons of which a value must pass one, if that is all that a test asks. */
function comparisonsOf(test: Test | undefined): Comparison[] | undefined {
  if (test?.kind === 'tag' || test?.kind === 'equals') return [test]
  if (test?.kind !== 'either') return undefined
  const all = test.branches.map(({ tests, leaf }) =>
    tests.length === 1 && leaf && !test.assigns ? comparisonsOf(tests[0]) : undefined,
  )
  const found = all.flatMap((each) => each ?? [])
  return all.every(Boolean) && new Set(found.map(selectorOf)).size === 1 ? found : undefined
}

const selectorOf = ({ kind, path }: Comparison): string => `${kind} ${path.id}`

/** Undefined for a constant, which may equal any other label. */
export const valueOf = ({ pattern }: Comparison): string | undefined =>
  pattern.kind === 'case'
    ? pattern.name.text
    : pattern.kind === 'literal'
      ? spellValue(pattern.value)
      : undefined

/** The clauses that begin at `branches[start]`, however few. */
export function clausesFrom(branches: readonly Branch[], start: number): Clause[] {
  const clauses: Clause[] = []
  const seen = new Set<string | undefined>()
  let mayFail = false
  for (let index = start; index < branches.length; index++) {
    const branch = branches[index]!
    const labels = comparisonsOf(branch.tests[0])
    const first = clauses[0]?.labels[0]
    if (!labels || (first && selectorOf(first) !== selectorOf(labels[0]!))) break
    const values = labels.map(valueOf)
    const known = values.filter((value) => value !== undefined)
    // A value that fails a clause skips the others, so none of them may be able to take it.
    const mayRepeat = values.some((value) =>
      value === undefined || seen.has(undefined) ? mayFail : seen.has(value),
    )
    if (mayRepeat || new Set(known).size < known.length) break
    for (const value of values) seen.add(value)
    const rest = { ...branch, tests: branch.tests.slice(1) }
    clauses.push({ labels, branch: rest })
    mayFail ||= !takesAll([rest])
    // A guard may change a property, which must then be read again.
    if (!isStable(labels[0]!) && leavesOf(branch).some(({ runsCode }) => runsCode)) break
  }
  return clauses
}

/** @param isFlat whether these are the branches of a flat switch, which is one `switch` however short */
export function withDispatches(branches: readonly Branch[], isFlat = false): (Branch | Dispatch)[] {
  const found: (Branch | Dispatch)[] = []
  for (let index = 0; index < branches.length;) {
    const clauses = clausesFrom(branches, index)
    const labels = clauses.flatMap((each) => each.labels)
    const isWorth = !!labels[0] && (isFlat || labels.length >= fewestLabels[labels[0].kind])
    found.push(isWorth ? { clauses } : branches[index]!)
    index += isWorth ? clauses.length : 1
  }
  return found
}

/**
 * The clauses of a flat switch: one that only tells the subject's cases apart, and has no arm for
 * the others but `_ satisfies never`. Stock `tsc` can see a case missing from it.
 */
export function flatClauses({ branches, subject }: Match): Clause[] | undefined {
  const isFallback = branches.at(-1)?.leaf?.arm.labels.every((label) => label.isFallback)
  const clauses = clausesFrom(branches, 0)
  const isFlat =
    clauses.length === branches.length - Number(!!isFallback) &&
    clauses[0]?.labels[0]!.kind === 'tag' &&
    clauses[0].labels[0]!.path === subject &&
    clauses.every(({ branch }) => branch.leaf && branch.tests.length === 0 && isComplete(branch))
  return isFlat ? clauses : undefined
}

/** Those of several subjects whose tag or property each of these branches must read before it runs an arm. */
export function subjectsReadByAll(subject: AccessPath, branches: readonly Branch[]): AccessPath[] {
  const reads = (branch: Branch, item: AccessPath): boolean =>
    branch.tests.some(
      ({ kind, path }) => (kind === 'tag' ? path : path.kind === 'property' && path.of) === item,
    ) || !!branch.branches?.every((each) => reads(each, item))
  const items = subject.kind === 'list' ? subject.items : []
  return items.filter(
    (item) => item.kind === 'subject' && branches.every((each) => reads(each, item)),
  )
}
