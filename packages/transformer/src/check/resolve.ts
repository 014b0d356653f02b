// Checks the names and counts in a pattern against its type, and gives its shape for coverage.
import { type Cause, type Problem, problem } from '../diagnostics/catalogue.js'
import type {
  ArrayPattern,
  BindingPattern,
  CasePattern,
  ConstantPattern,
  ObjectPattern,
  OrPattern,
  Pattern,
} from '../syntax/model.js'
import { slice, spanOf } from '../text/span.js'
import { caselessAdvice, caseSpelling, dottedSpelling } from './advice.js'
import type { Budget } from './coverage/matrix.js'
import { isUseful } from './coverage/usefulness.js'
import {
  anything,
  caseShape,
  nothing,
  type ObjectShape,
  type Shape,
  valueShape,
} from './coverage/shapes.js'
import { anyType, casesOf, fieldCount, isNullish, type Space } from './members.js'
import { nearest } from './nearest.js'
import { membersOfCase, neverType, partType, payloadType } from './part-types.js'
import type { MemberView, TypeView } from './types.js'

export interface Surroundings {
  readonly text: string
  readonly strictNullChecks: boolean
  readonly budget: Budget
  readonly qualifierType: (pattern: Pattern) => TypeView | undefined
  /** Whether the subject had this case before it was narrowed. */
  readonly wasNarrowedAway: (name: string) => boolean
  readonly cause: Cause | undefined
}

/** Two readings of a pattern, which differ where types cannot tell what it matches. */
export interface Resolved {
  /** What it surely matches. After an error: what it was probably meant to match. */
  readonly sure: Shape
  /** What it may match. */
  readonly possible: Shape
}

const exactly = (shape: Shape): Resolved => ({ sure: shape, possible: shape })
const undecided: Resolved = { sure: nothing, possible: anything }

function combine(parts: readonly Resolved[], build: (shapes: Shape[]) => Shape): Resolved {
  const sure = build(parts.map((part) => part.sure))
  const isExact = parts.every((part) => part.sure === part.possible)
  return { sure, possible: isExact ? sure : build(parts.map((part) => part.possible)) }
}

/** Whether anything at all may be asked of this type, with no error of ours. */
const isLenient = (space: Space): boolean =>
  space.length === 0 || space.some(({ kind }) => kind === 'any' || kind === 'error')

/**
 * The subject's cases that a qualifier lacks, where that shows it to be another variant. It may lack
 * some if the subject has all of its own, as in a union of two variants.
 */
function foreignCases(qualifier: MemberView, cases: ReadonlyMap<string, Space>): string[] {
  if (qualifier.kind !== 'object') return []
  const lacking = [...cases.keys()].filter((name) => !qualifier.property(name))
  if (lacking.length === 0) return []
  const own = qualifier.caseNames()
  return own.length > 0 && own.every((name) => cases.has(name)) ? [] : lacking
}

/** Resolves the patterns of one label. */
export class Resolver {
  readonly problems: Problem[] = []
  /** Whether a part was reported, by lowering or here, so that the label's shape is a guess. */
  isFaulty = false

  constructor(private readonly around: Surroundings) {}

  resolve(pattern: Pattern, type: TypeView, isTop = true): Resolved {
    switch (pattern.kind) {
      case 'invalid':
        this.isFaulty = true
        return exactly(anything)
      case 'wildcard':
        return exactly(anything)
      case 'binding':
        return this.binding(pattern, type)
      case 'literal':
        if (pattern.value == null && !this.around.strictNullChecks) return undecided
        return exactly(valueShape(pattern.value))
      case 'as':
        return this.resolve(pattern.pattern, type, isTop)
      case 'or':
        return this.alternatives(pattern, type, isTop)
      case 'constant':
        return this.constant(pattern, type, isTop)
      case 'case':
        return this.case(pattern, type, isTop)
      case 'object':
        return this.object(pattern, type)
      case 'array':
        return this.array(pattern, type)
    }
  }

  private fault(found: Problem, meant: Shape = anything): Resolved {
    this.problems.push(found)
    this.isFaulty = true
    return exactly(meant)
  }

  /** A misspelt literal beside a right one leaves the label reachable, and would go unnoticed. */
  private alternatives({ alternatives }: OrPattern, type: TypeView, isTop: boolean): Resolved {
    const parts = alternatives.map((each) => this.resolve(each, type, isTop))
    const impossible = alternatives.find(
      (_, index) =>
        !this.isFaulty &&
        !isUseful([], [parts[index]!.possible], [type.members()], this.around.budget),
    )
    if (impossible) this.fault(problem('impossibleAlternative', impossible.span, type.describe()))
    return combine(parts, (shapes) => ({ kind: 'or', alternatives: shapes }))
  }

  private binding({ name, span }: BindingPattern, type: TypeView): Resolved {
    if (!casesOf(type.members()).byName.has(name)) return exactly(anything)
    const spelling = caseSpelling(type.members(), name, false)
    const found = problem('bindingNamedLikeCase', span, name, type.describe(), spelling)
    return this.fault({ ...found, fixes: [spelling] })
  }

  private constant(pattern: ConstantPattern, type: TypeView, isTop: boolean): Resolved {
    const { name, span } = pattern
    const [owner] = this.around.qualifierType(pattern)?.members() ?? []
    const space = owner?.property(name.text)?.members()
    const { byName } = casesOf(type.members())
    const isObject = !space?.every((each) => each.kind === 'value' || each.kind === 'primitive')
    if (isObject && owner?.kind === 'object' && byName.size > 0) {
      const meant = byName.has(name.text) ? name.text : nearest(name.text, byName.keys())!.name
      const spelling = dottedSpelling(type.members(), meant, isTop)
      const found = problem('comparedWithVariant', span, slice(this.around.text, span), spelling)
      return this.fault({ ...found, fixes: [spelling] })
    }
    // TypeScript reports a constant that does not exist.
    if (!space || space.some(({ kind }) => kind === 'error')) {
      return this.resolve({ kind: 'invalid', span }, type)
    }
    const [only, other] = space
    return only?.kind === 'value' && !other ? exactly(valueShape(only.value)) : undecided
  }

  private case(pattern: CasePattern, type: TypeView, isTop: boolean): Resolved {
    const { name, fields, span } = pattern
    const space = type.members()
    const { byName } = casesOf(space)
    const members = membersOfCase(space, name.text)
    if (members.length === 0 && !isLenient(space)) return this.missingCase(pattern, type, isTop)

    const [qualifier] = (pattern.qualifier && this.around.qualifierType(pattern)?.members()) ?? []
    const foreign = qualifier ? foreignCases(qualifier, byName) : []
    if (foreign.length > 0) {
      const written = slice(this.around.text, spanOf(span.start, name.span.start - 1))
      const found = problem('wrongQualifier', span, written, type.describe(), foreign.slice(0, 3))
      return this.fault(found, caseShape(name.text))
    }
    if (!fields) return exactly(caseShape(name.text))

    const payload = payloadType(type, name.text)
    const count = members
      .map(fieldCount)
      .find((each) => (fields.length === 1 ? each === 0 : each !== fields.length))
    const isKnown =
      byName.has(name.text) && !(fields.length > 0 && count !== 0 && isLenient(payload.members()))
    if (count !== undefined && isKnown) {
      const spelling = caseSpelling(space, name.text, isTop)
      const found = problem('wrongFieldCount', span, name.text, count, fields.length, spelling)
      return this.fault(found, caseShape(name.text))
    }
    if (fields.length === 0) return exactly(caseShape(name.text))
    const parts = fields.map((field) => this.resolve(field, partType(pattern, field, type), false))
    return combine(parts, (elements) =>
      caseShape(
        name.text,
        elements.length === 1 ? elements[0] : { kind: 'array', elements, hasRest: false },
      ),
    )
  }

  private missingCase({ name, span }: CasePattern, type: TypeView, isTop: boolean): Resolved {
    const { around } = this
    if (isTop && around.wasNarrowedAway(name.text)) {
      const reason = `the subject is narrowed here, and cannot be '${name.text}'`
      return this.fault(problem('unreachable', span, reason), nothing)
    }
    const guess = nearest(name.text, casesOf(type.members()).byName.keys())
    const isBare = isTop && slice(around.text, span) === name.text
    if (!guess) {
      const advice = caselessAdvice(type.members(), name.text, isBare && !around.cause)
      return this.fault(
        problem('typeHasNoCases', span, name.text, type.describe(), advice, around.cause),
      )
    }
    const mayBind = isBare && !guess.isClose
    const found = problem('noSuchCase', name.span, name.text, type.describe(), guess.name, mayBind)
    return this.fault(
      { ...found, fixes: [guess.name] },
      guess.isClose ? caseShape(guess.name) : anything,
    )
  }

  private object(pattern: ObjectPattern, type: TypeView): Resolved {
    const keys = pattern.properties.map(({ key }) => key.text)
    const build = (shapes: Shape[]): ObjectShape => ({
      kind: 'object',
      fields: new Map(shapes.map((shape, index) => [keys[index]!, shape])),
    })
    const space = type.members().filter((member) => !isNullish(member))
    const parts = pattern.properties.map(({ key, pattern: part }): Resolved => {
      const own = partType(pattern, part, type)
      if (own !== neverType) return this.resolve(part, own, false)
      if (isLenient(space) || space.some((member) => member.property(key.text)))
        return this.resolve(part, anyType, false)
      const known = space.flatMap((member) => (member.kind === 'object' ? member.keys() : []))
      // A type with no properties at all is one mistake, however many the pattern names.
      if (known.length === 0 && this.isFaulty) return exactly(anything)
      const guess = nearest(key.text, known)
      const close = guess?.isClose ? guess.name : undefined
      const found = problem('noSuchProperty', key.span, key.text, type.describe(), close)
      return this.fault(found)
    })
    return combine(parts, build)
  }

  private array(pattern: ArrayPattern, type: TypeView): Resolved {
    const { elements, rest } = pattern
    const parts = elements.map((each) => this.resolve(each, partType(pattern, each, type), false))
    return combine(parts, (shapes) => ({ kind: 'array', elements: shapes, hasRest: !!rest }))
  }
}
