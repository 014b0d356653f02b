// The one form of a match, from which all code is printed. Neighbouring arms that begin with the same
// tests share them, and a value that fails the rest goes on to the next branch:
//
//   case some(0): a                     tag is some ─┬─ p equals 0 ─► a
//   case some(n): b        becomes                   └─ bind n ─────► b
//   case none:    c                     tag is none ────────────────► c
//
// Arms keep their order and each stands once, so the tree is no larger than the patterns.
import type {
  Arm,
  ArrayPattern,
  BindingPattern,
  CasePattern,
  ConstantPattern,
  Label,
  LiteralPattern,
  ObjectPattern,
  OrPattern,
  Pattern,
  RangePattern,
  TestPattern,
} from '../syntax/model.js'
import type { AccessPath } from './paths.js'

/** A test also fails where a value on the way to its path is `null` or `undefined`. */
export type Test = {
  readonly path: AccessPath
  /** The same test in the later arms or alternatives that share this one, in order. */
  readonly twins?: readonly Test[] | undefined
  /** The same test in the other alternatives of its own pattern, where all begin with it. */
  readonly inAlternatives?: readonly Test[] | undefined
} & (
  | { readonly kind: 'tag'; readonly pattern: CasePattern }
  | { readonly kind: 'equals'; readonly pattern: LiteralPattern | ConstantPattern }
  | { readonly kind: 'passes'; readonly pattern: TestPattern }
  /** A value must be of a range's kind, and then within its ends. */
  | { readonly kind: 'ofKind'; readonly pattern: RangePattern }
  | { readonly kind: 'within'; readonly pattern: RangePattern }
  /** For an object pattern that makes no other test, or is one of very many. */
  | { readonly kind: 'present'; readonly pattern: ObjectPattern }
  | { readonly kind: 'array'; readonly pattern: ArrayPattern }
  | {
      readonly kind: 'length'
      readonly pattern: ArrayPattern
      readonly count: number
      readonly isExact: boolean
    }
  | {
      readonly kind: 'either'
      readonly pattern: OrPattern
      readonly branches: readonly Branch<Alternative>[]
      /** Whether the alternative that matches gives the pattern's bindings their values. */
      readonly assigns: boolean
    }
  /** Stands for a pattern that has an error. */
  | { readonly kind: 'fail'; readonly pattern: Pattern }
)

export type TestOf<Kind extends Test['kind']> = Extract<Test, { readonly kind: Kind }>

export type Binding = { readonly pattern: BindingPattern; readonly path: AccessPath } & (
  | {
      readonly kind: 'value'
      /** What the value has matched, which has narrowed it. */
      readonly after?: Pattern | undefined
    }
  | { readonly kind: 'otherProperties'; readonly holder: ObjectPattern }
  | { readonly kind: 'otherElements'; readonly holder: ArrayPattern }
  /** The alternative that matched has given it its value. */
  | { readonly kind: 'alternative' }
)

export interface Alternative {
  readonly pattern: Pattern
  readonly bindings: readonly Binding[]
}

/** One label, or all the labels of an arm that has no guard. */
export interface Way {
  readonly label: Label
  readonly pattern: Pattern
  /** Empty unless the arm `searches`: otherwise they are the tests of the branch. */
  readonly tests: readonly Test[]
  readonly bindings: readonly Binding[]
}

export interface Outcome {
  readonly arm: Arm
  readonly ways: readonly Way[]
  /** Whether a guard of its own may change what the tests have read. */
  readonly runsCode: boolean
  /** Whether a guard that fails may lead to another label or alternative of the same arm. */
  readonly searches: boolean
}

export type Branch<Leaf = Outcome> = { readonly tests: readonly Test[] } & (
  | { readonly leaf: Leaf; readonly branches?: undefined }
  | { readonly leaf?: undefined; readonly branches: readonly Branch<Leaf>[] }
)

export const leavesOf = <Leaf extends object>(branch: Branch<Leaf>): Leaf[] =>
  branch.branches ? branch.branches.flatMap(leavesOf) : [branch.leaf]

export const firstLeaf = <Leaf>(branch: Branch<Leaf>): Leaf =>
  branch.branches ? firstLeaf(branch.branches[0]!) : branch.leaf

export const hasGuard = ({ arm }: Outcome): boolean => arm.labels.some((label) => label.guard)

/** Whether some arm takes every value that passes the branch's own tests. */
export const isComplete = (branch: Branch): boolean =>
  branch.branches ? takesAll(branch.branches) : !hasGuard(branch.leaf)

/** Whether no value gets past the last of these branches. */
export function takesAll(branches: readonly Branch[]): boolean {
  const last = branches.at(-1)
  return !!last && last.tests.length === 0 && isComplete(last)
}

/** Whether no guard can change the answer: a subject is evaluated once, and a tag is read-only. */
export const isStable = (test: Test): boolean =>
  test.path.kind === 'subject' &&
  test.kind !== 'length' &&
  test.kind !== 'either' &&
  test.pattern.kind !== 'constant'

/** The other patterns that a test stands for. */
export const patternsSharing = ({ twins = [], inAlternatives = [] }: Test): Pattern[] =>
  [...inAlternatives, ...twins].flatMap((each) => [each.pattern, ...patternsSharing(each)])
