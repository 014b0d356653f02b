// The tests that come before a pattern looks inside a value. Lowering has no types, so each is
// safe, at run time and for TypeScript, on whatever else the subject may be.
import type { CasePattern, ConstantPattern, ObjectPattern, Pattern } from '../syntax/model.js'
import { headsOf } from '../syntax/pattern-parts.js'
import { type Code, code, from, mark } from '../text/edits.js'
import { isIdentifierName, quote } from '../text/spelling.js'
import { type Lowering, standFor } from './lowering.js'
import { keyOf, type AccessPath, spell } from './access-paths.js'
import type { Test } from './shared-tests.js'

/** What the other patterns at one position of a switch tell of the values there. */
export interface SiblingFacts {
  /** Objects that may have no `case`. */
  readonly hasOtherObjects: boolean
  /** One literal of each primitive type. */
  readonly primitives: readonly unknown[]
  /** How many object patterns compare each key with a value. */
  readonly comparisons: ReadonlyMap<string, number>
}

export function siblingFacts(neighbours: readonly Pattern[]): SiblingFacts {
  const primitives = new Map<string, unknown>()
  const comparisons = new Map<string, number>()
  for (const each of neighbours) {
    if (each.kind === 'literal' && each.value != null) primitives.set(typeof each.value, each.value)
    for (const { key, pattern } of each.kind === 'object' ? each.properties : []) {
      if (isComparison(pattern)) comparisons.set(key.text, (comparisons.get(key.text) ?? 0) + 1)
    }
  }
  return {
    hasOtherObjects: neighbours.some((each) => each.kind === 'object' || each.kind === 'array'),
    primitives: [...primitives.values()],
    comparisons,
  }
}

const isComparison = (pattern: Pattern): boolean =>
  headsOf(pattern).every((head) => head.kind === 'literal' || head.kind === 'constant')

/** A test of the value at `path`, which is written between `before` and `after`. */
export function testOf(path: AccessPath, before: string, after: string): Test {
  const key = keyOf(path)
  return {
    code: [before, spell(path), after],
    key: key && before + key + after,
    isStable: path.kind === 'root' && !after.startsWith('.length'),
  }
}

/** What must hold before the `case` of a value is read. */
export const caseHolderTests = (path: AccessPath, { hasOtherObjects }: SiblingFacts): Test[] => [
  testOf(path, 'typeof ', ' === "object"'),
  testOf(path, '', ' !== null'),
  ...(hasOtherObjects ? [testOf(path, '"case" in ', '')] : []),
]

/** A qualifier is checked only where it is written, so a test with one is never shared. */
export function tagTest(lowering: Lowering, path: AccessPath, pattern: CasePattern): Test {
  const written = code`${spell(path)}.case === ${caseTag(lowering, pattern)}`
  const plain = testOf(path, '', `.case === ${quote(pattern.name.text)}`)
  return pattern.qualifier ? { code: written } : { ...plain, code: written }
}

/** What must hold before the properties of a value are read. */
export function objectTests(
  path: AccessPath,
  pattern: ObjectPattern,
  siblings: SiblingFacts,
): Test[] {
  const needsProperty = (each: Pattern): boolean =>
    headsOf(each).every((head) =>
      head.kind === 'literal' ? head.value !== undefined : !/wildcard|binding/.test(head.kind),
    )
  const ruledOut = siblings.primitives.filter((primitive) =>
    pattern.properties.some(
      ({ key, pattern }) =>
        needsProperty(pattern) && !(key.text in Object(primitive)) && !/^\d+$/.test(key.text),
    ),
  )
  return [
    testOf(path, '', ' != null'),
    ...ruledOut.map((primitive) => testOf(path, 'typeof ', ` !== "${typeof primitive}"`)),
  ]
}

/** The likeliest discriminant first, since it narrows the value for the properties after it. */
export function inTestOrder(
  pattern: ObjectPattern,
  siblings: SiblingFacts,
): ObjectPattern['properties'] {
  const rank = ({ key, pattern }: ObjectPattern['properties'][number]): number => {
    if (!isComparison(pattern)) return 0
    const isTagLike = headsOf(pattern).every(
      (head) => head.kind !== 'literal' || typeof head.value === 'string',
    )
    return 2 * (siblings.comparisons.get(key.text) ?? 1) + Number(isTagLike)
  }
  return pattern.properties.toSorted((left, right) => rank(right) - rank(left))
}

/** The qualifier of `Maybe.some` or `Color.Red`, where the checks can ask for its type. */
function qualifier(lowering: Lowering, pattern: CasePattern | ConstantPattern): Code {
  const parts = pattern.qualifier ?? []
  const probe = mark((offset) => lowering.probes.qualifiers.set(pattern, offset))
  return [lowering.fragment(parts.slice(0, -1)), probe, lowering.fragment(parts.slice(-1))]
}

export function constantValue(lowering: Lowering, pattern: ConstantPattern): Code {
  const { name } = pattern
  return isIdentifierName(name.text)
    ? code`${qualifier(lowering, pattern)}.${standFor(name, name.text)}`
    : code`${qualifier(lowering, pattern)}[${standFor(name, quote(name.text))}]`
}

/** The tag that a case pattern compares with. A qualifier is checked, and never evaluated. */
export function caseTag(lowering: Lowering, pattern: CasePattern): Code {
  const { name } = pattern
  const tag = standFor(name, quote(name.text))
  if (!pattern.qualifier) return tag
  const member = isIdentifierName(name.text)
    ? code`typeof ${qualifier(lowering, pattern)}.${standFor(name, name.text)}`
    : code`(typeof ${qualifier(lowering, pattern)})[${tag}]`
  return from(pattern.span, code`(${tag} satisfies ${lowering.type('TagOf')}<${member}>)`)
}
