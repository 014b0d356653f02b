// What the other patterns of a switch tell of the values at one position. A switch is exhaustive,
// or else an error, so where no label lets any other value pass, the type has no other.
import { lazy } from '../lazy.js'
import { isSingle, type Pattern, type PatternSwitch } from '../syntax/model.js'
import { headsOf, isNullishLiteral, matchesAnything, needsValue } from '../syntax/pattern-parts.js'
import { type Position, positionsOf } from '../syntax/positions.js'

export interface SiblingFacts {
  /** Whether a label takes whatever is here, or the labels tell the values apart by no one property. */
  readonly mayBeMixed: boolean
  /** Whether all that is here, but for `null` and `undefined`, has a `case`. */
  readonly hasOnlyCases: boolean
  /** The same of a property. */
  readonly allHave: (key: string) => boolean
  /** Whether some sibling looks at the value. */
  readonly hasTests: boolean
  /** How many object patterns compare each key with a value. */
  readonly comparisons: ReadonlyMap<string, number>
}

export const isComparison = (pattern: Pattern): boolean =>
  headsOf(pattern).every(
    (head) =>
      head.kind === 'literal' ||
      head.kind === 'constant' ||
      (head.kind === 'test' && head.test.kind === 'equals'),
  )

export class Siblings {
  /** Lazy: flat switches need no siblings. */
  private readonly positions: () => Map<Pattern, Position>
  private readonly topHasOnlyCases: () => boolean
  private readonly facts = new Map<Position, SiblingFacts>()

  constructor({ arms, form, keyword }: PatternSwitch) {
    const covering = arms
      .flatMap(({ labels }) => labels)
      .flatMap((label) => (label.isFallback ? [] : label.pattern))
    if (isSingle(form)) covering.push({ kind: 'wildcard', span: keyword })
    this.positions = lazy(() => positionsOf(covering))
    this.topHasOnlyCases = lazy(() => covering.every(({ kind }) => kind === 'case'))
  }

  /** As `of(pattern).hasOnlyCases`, and quick for a flat switch. */
  hasOnlyCases(pattern: Pattern, isAtTop: boolean): boolean {
    return (isAtTop && this.topHasOnlyCases()) || this.of(pattern).hasOnlyCases
  }

  of(pattern: Pattern): SiblingFacts {
    const position = this.positions().get(pattern) ?? {
      patterns: [],
      parent: undefined,
      holders: new Set(),
    }
    const known = this.facts.get(position) ?? siblingFacts(position)
    this.facts.set(position, known)
    return known
  }
}

function siblingFacts(position: Position): SiblingFacts {
  const patterns = position.patterns.filter((each) => !isNullishLiteral(each))
  const hasCatchAll = patterns.some(matchesAnything) || isPassedOver(position)
  const comparisons = new Map<string, number>()
  const tests = new Map<string, number>()
  for (const { key, pattern } of patterns.flatMap((each) =>
    each.kind === 'object' ? each.properties : [],
  )) {
    if (isComparison(pattern)) comparisons.set(key.text, (comparisons.get(key.text) ?? 0) + 1)
    if (needsValue(pattern)) tests.set(key.text, (tests.get(key.text) ?? 0) + 1)
  }
  const allHave = (key: string): boolean => !hasCatchAll && tests.get(key) === patterns.length
  return {
    mayBeMixed:
      hasCatchAll ||
      patterns.some(hasRangeAtKey) ||
      (tests.size > 0 && ![...tests.keys()].some(allHave)),
    hasOnlyCases: !hasCatchAll && patterns.every(({ kind }) => kind === 'case'),
    allHave,
    hasTests: !position.patterns.every(matchesAnything),
    comparisons,
  }
}

/** `>=` narrows no union, so after `{ status: 200..=299 }` TypeScript still sees the other members. */
const hasRangeAtKey = (pattern: Pattern): boolean =>
  pattern.kind === 'object' &&
  pattern.properties.some((each) => headsOf(each.pattern).some(({ kind }) => kind === 'range'))

/** Whether a label may match what holds this position, and not look here. */
function isPassedOver({ parent, holders }: Position): boolean {
  if (!parent) return false
  const [holder] = holders
  const isApart = (other: Pattern): boolean =>
    isNullishLiteral(other) ||
    (other.kind === 'case' && holder?.kind === 'case' && other.name.text !== holder.name.text) ||
    (other.kind === 'array' &&
      holder?.kind === 'array' &&
      !other.rest &&
      holder.trailing.length === 0)
  return (
    parent.patterns.some((each) => !holders.has(each) && !isApart(each)) || isPassedOver(parent)
  )
}
