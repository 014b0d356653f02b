// Neighbouring arms, or alternatives, that begin with the same tests make those tests once:
//
//   if (a && b) {...} if (a && c) {...}     becomes     if (a) { if (b) {...} if (c) {...} }
//
// That is quicker, and lets TypeScript carry what `b` ruled out over to the arm after it.
import { type Code, code, join } from '../text/edits.js'

export interface Test {
  readonly code: Code
  /** Equal in tests that ask the same. One that must stand where it is written has none. */
  readonly key?: string | undefined
  /** Whether no guard can change the answer. */
  readonly isStable?: boolean
}

/** False, though TypeScript does not know it, so that what follows is live. */
export const failingTest: Test = { code: '(false as boolean)' }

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

/** How many tests the next row may rely on, if the first `known` are the same. */
function sharedCount({ tests, sharable }: Row, next: readonly Test[], known = 0): number {
  let count = known
  while (count < sharable && tests[count]!.key && tests[count]!.key === next[count]?.key) count++
  return count
}

/** The tests that all rows begin with, and that no guard can change. Each row keeps one of its own. */
export function commonTests(rows: readonly (readonly Test[])[]): readonly Test[] {
  const [first = []] = rows
  const end = first.findIndex(
    ({ key, isStable }, index) =>
      !key || !isStable || rows.some((row) => row[index]?.key !== key || !row[index + 1]),
  )
  return first.slice(0, Math.max(end, 0))
}

function branchesOf(rows: readonly Row[], depth = 0): Branch[] {
  const sharedAfter = (index: number): number =>
    sharedCount(rows[index]!, rows[index + 1]?.tests ?? [], depth)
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

/** TypeScript recurses once for each `||` of a chain, so a long one is grouped. */
function disjunction(operands: readonly Code[]): Code {
  const half = operands.length >> 1
  const parts =
    half > 32 ? [operands.slice(0, half), operands.slice(half)].map(disjunction) : operands
  return code`(${join(parts, ' || ')})`
}

/** The tests that hold when those of one alternative do. */
export function anyOf(alternatives: readonly (readonly Test[])[]): Test[] {
  const either = (branches: readonly Branch[]): Test[] => {
    const lists = branches.map((each) => [
      ...each.tests,
      ...(each.branches ? either(each.branches) : []),
    ])
    return lists.length === 1 ? lists[0]! : [{ code: disjunction(lists.map(allOf)) }]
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

/** An arm of a chain of `?:`. */
export interface Link {
  /** The tests of the groups that begin at this arm, the outermost first. */
  readonly shared: (readonly Test[])[]
  /** Undefined for the arm that ends a group, and takes whatever is left in it. */
  own: readonly Test[] | undefined
}

/**
 * In a chain of `?:` nothing leads from an inner chain to the arm after it, so arms share tests
 * only where the last of them has no other: `a ? b ? first : second : third`.
 *
 * @param rows `isCertain` where no guard follows the tests
 */
export function chain(rows: readonly (Row & { readonly isCertain: boolean })[]): Link[] {
  const links = rows.map((): Link => ({ shared: [], own: undefined }))
  const link = (from: number, to: number, depth: number): void => {
    for (let first = from; first < to; first++) {
      let end: number | undefined
      for (let last = first + 1, shared = Infinity; last < to && shared > depth; last++) {
        shared = Math.min(shared, sharedCount(rows[last - 1]!, rows[last]!.tests))
        const { isCertain, tests } = rows[last]!
        if (isCertain && tests.length > depth && tests.length <= shared) end = last
      }
      const { tests } = rows[first]!
      if (end === undefined) links[first]!.own = tests.slice(depth)
      else {
        const { length } = rows[end]!.tests
        links[first]!.shared.push(tests.slice(depth, length))
        link(first, end, length)
        first = end
      }
    }
  }
  link(0, rows.length, 0)
  return links
}
