// Makes a tree of rows: neighbours that begin with the same tests make those tests once. That is
// quicker, and lets TypeScript carry what one arm ruled out over to the next.
import { slice } from '../text/span.js'
import { spellValue } from '../text/spelling.js'
import { sizeTests } from './range-tests.js'
import { type Branch, leavesOf, type Test } from './tree.js'

export interface SharedRow<Leaf> {
  readonly tests: readonly Test[]
  /** How many of the tests, at most, the next row may rely on. */
  readonly sharable: number
  readonly leaf: Leaf
}

/** Equal for tests that ask the same of one path. A test that is never shared has none. */
function questionOf(text: string, test: Test): string | undefined {
  switch (test.kind) {
    case 'tag':
      return `tag ${test.pattern.name.text}`
    case 'equals': {
      // An editor finds a twin by its offset in the shared text, so the two must be equally long.
      const { pattern } = test
      return pattern.kind === 'literal'
        ? `${spellValue(pattern.value)} ${pattern.span.end - pattern.span.start}`
        : `constant ${slice(text, pattern.span)}`
    }
    case 'passes': {
      const passed = test.pattern.test
      if (passed.kind === 'typeof') return `typeof ${passed.names}`
      return passed.kind === 'present' ? 'present' : undefined
    }
    case 'ofKind':
      return `${test.pattern.of} ${sizeTests(test.pattern).join()}`
    case 'within':
      return `within ${slice(text, test.pattern.span)}`
    case 'present':
    case 'array':
      return test.kind
    case 'length':
      return `length ${test.count} ${test.isExact}`
    case 'either':
    case 'fail':
      return undefined
  }
}

export function share<Leaf>(text: string, rows: readonly SharedRow<Leaf>[]): Branch<Leaf>[] {
  const isSame = (test: Test, other: Test | undefined): boolean => {
    const question = test.path.id === other?.path.id ? questionOf(text, test) : undefined
    return question !== undefined && question === questionOf(text, other!)
  }
  /** For each row, how many tests it has in common with the next. */
  const common = rows.map(({ tests, sharable }, index) => {
    let count = 0
    while (count < sharable && isSame(tests[count]!, rows[index + 1]?.tests[count])) count++
    return count
  })

  function branchesOf(from: number, to: number, depth: number): Branch<Leaf>[] {
    const branches: Branch<Leaf>[] = []
    for (let first = from, last = from; first < to; first = ++last) {
      let shared = Infinity
      for (; last + 1 < to && common[last]! > depth; last++)
        shared = Math.min(shared, common[last]!)
      const { tests, leaf } = rows[first]!
      if (first === last) {
        branches.push({ tests: tests.slice(depth), leaf })
        continue
      }
      const others = rows.slice(first + 1, last + 1)
      branches.push({
        tests: tests
          .slice(depth, shared)
          .map((test, at) => ({ ...test, twins: others.map((each) => each.tests[depth + at]!) })),
        branches: branchesOf(first, last + 1, shared),
      })
    }
    return branches
  }
  return branchesOf(0, rows.length, 0)
}

/** The branches of a group, each with the group's tests before its own. */
export function unshare<Leaf extends object>(
  tests: readonly Test[],
  branches: readonly Branch<Leaf>[],
): Branch<Leaf>[] {
  const copies = tests.map((test) => [test, ...(test.twins ?? [])])
  let end = 0
  return branches.map((branch) => {
    const start = end
    end += leavesOf(branch).length
    const own = copies.map((each) => ({ ...each[start]!, twins: each.slice(start + 1, end) }))
    return { ...branch, tests: [...own, ...branch.tests] }
  })
}

/** One branch for each leaf. */
export const unshareAll = <Leaf extends object>(
  branches: readonly Branch<Leaf>[],
): Branch<Leaf>[] =>
  branches.flatMap((each) =>
    each.branches ? unshareAll(unshare(each.tests, each.branches)) : each,
  )
