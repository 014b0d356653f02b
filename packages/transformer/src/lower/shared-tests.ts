// Neighbouring arms, or alternatives, that begin with the same tests make those tests once:
//
//   if (a && b) {...} if (a && c) {...}     becomes     if (a) { if (b) {...} if (c) {...} }
//
// That is quicker, and lets TypeScript carry what `b` ruled out over to the arm after it.
import { type Code, code, join } from '../text/edits.js'

export interface Test {
  readonly code: Code
  /** Equal in tests that ask the same. A test that spells a name of the user's has none. */
  readonly key?: string | undefined
  /** Whether no guard can change the answer. */
  readonly isStable?: boolean
}

export interface Row {
  readonly tests: readonly Test[]
  /** How many of the tests, at most, the next row may rely on. */
  readonly sharable: number
}

/** A row with the tests that remain its own, or the tests that several rows share. */
interface Branch {
  readonly tests: readonly Test[]
  readonly branches?: readonly Branch[]
}

function branchesOf(rows: readonly Row[], depth = 0): Branch[] {
  const sharedAfter = (index: number): number => {
    const { tests, sharable } = rows[index]!
    const next = rows[index + 1]?.tests ?? []
    let count = depth
    while (count < sharable && tests[count]!.key && tests[count]!.key === next[count]?.key) count++
    return count
  }
  const branches: Branch[] = []
  for (let first = 0, last = 0; first < rows.length; first = ++last) {
    let shared = Infinity
    for (; sharedAfter(last) > depth; last++) shared = Math.min(shared, sharedAfter(last))
    const tests = rows[first]!.tests.slice(depth, shared)
    const group = rows.slice(first, last + 1)
    branches.push(first === last ? { tests } : { tests, branches: branchesOf(group, shared) })
  }
  return branches
}

/** With no test, a condition that TypeScript does not know to be true, so that what follows is live. */
export function allOf(tests: readonly Test[]): Code {
  const codes = tests.map((test) => test.code)
  return tests.length > 0 ? join(codes, ' && ') : '(true as boolean)'
}

/** The tests that hold when those of one alternative do. */
export function anyOf(alternatives: readonly (readonly Test[])[]): Test[] {
  const either = (branches: readonly Branch[]): Test[] => {
    const lists = branches.map((each) => [
      ...each.tests,
      ...(each.branches ? either(each.branches) : []),
    ])
    return lists.length === 1 ? lists[0]! : [{ code: code`(${join(lists.map(allOf), ' || ')})` }]
  }
  // Each keeps its last test, so that none is left without any.
  const rows = alternatives.map((tests, index) => ({
    tests,
    sharable: Math.min(tests.length, alternatives[index + 1]?.length ?? 0) - 1,
  }))
  return either(branchesOf(rows))
}

/** Where an arm stands among the blocks that shared tests open. */
export interface Nesting {
  readonly open: Code
  readonly own: readonly Test[]
  readonly close: string
}

export function nest(rows: readonly Row[]): Nesting[] {
  const flatten = ({ tests, branches }: Branch): Nesting[] =>
    branches?.flatMap(flatten).map(({ open, own, close }, index, all) => ({
      open: index === 0 ? code`if (${allOf(tests)}) { ${open}` : open,
      own,
      close: index === all.length - 1 ? `${close} }` : close,
    })) ?? [{ open: '', own: tests, close: '' }]
  return branchesOf(rows).flatMap(flatten)
}
