// Checks the names and counts in a pattern against its type, and gives its shape for coverage.
import { type Cause, type Problem, problem, rewriteAs } from '../diagnostics/catalogue.js'
import type {
  ArrayPattern,
  BindingPattern,
  CasePattern,
  ConstantPattern,
  ObjectPattern,
  OrPattern,
  Pattern,
  TestPattern,
  SwitchForm,
} from '../syntax/model.js'
import { isNullishLiteral } from '../syntax/pattern-parts.js'
import { slice, spanOf } from '../text/span.js'
import {
  isReadUntested,
  lackingFilter,
  type PropertyRead,
  unreadableProperty,
} from './property-reads.js'
import type { MatchedCase } from './case-warnings.js'
import { bareNameAdvice, caselessAdvice, caseSpelling, dottedSpelling } from './advice.js'
import type { Budget } from './coverage/matrix.js'
import { compareMembers } from './coverage/order.js'
import { rangeShape } from './coverage/ranges.js'
import { isUseful } from './coverage/usefulness.js'
import {
  anything,
  caseShape,
  filtered,
  isAnything,
  nothing,
  type Shape,
  valueShape,
} from './coverage/shapes.js'
import { anyType, casesOf, fieldCount, isFeatureless, isNullish, type Space } from './members.js'
import { nearest } from './nearest.js'
import {
  filterOf,
  membersLeft,
  membersOfCase,
  neverType,
  type PartContext,
  partType,
  propertyType,
  payloadType,
} from './part-types.js'
import { asObjectPattern, taggedMember } from './tagged.js'
import type { MemberView, TypeView } from './types.js'

export interface Surroundings extends PartContext {
  readonly text: string
  readonly strictNullChecks: boolean
  readonly budget: Budget
  /** Whether the subject had this case before it was narrowed. */
  readonly wasNarrowedAway: (name: string) => boolean
  readonly cause: Cause | undefined
  readonly form?: SwitchForm['kind']
  /** The names of the classes around the switch. */
  readonly classes: readonly string[]
  /** Whether a bare name at the top of a label could be meant as the value of that name. */
  readonly namesValue: (name: string) => boolean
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

/** What `===` matches, with a value of one of these members. */
function equalTo(space: Space): Resolved {
  const values = space.flatMap((each) => (each.kind === 'value' ? valueShape(each.value) : []))
  if (values.length === 0 || values.length < space.length) return undecided
  return values.length === 1
    ? exactly(values[0]!)
    : { sure: nothing, possible: { kind: 'or', alternatives: values } }
}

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
  /** The case patterns, each with the members that it matches. */
  readonly cases: MatchedCase[] = []
  /** The properties that are read with no test, and that some member lacks. */
  readonly doubtfulReads: PropertyRead[] = []

  /** @param lacking makes the label match only where the property of this read is absent */
  constructor(
    private readonly around: Surroundings,
    private readonly lacking?: PropertyRead,
  ) {}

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
      case 'range':
        return exactly(rangeShape(pattern))
      case 'as':
        return this.resolve(pattern.pattern, type, isTop)
      case 'or':
        return this.alternatives(pattern, type, isTop)
      case 'test':
        return this.test(pattern, type)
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
    const isPossible = (_: Pattern, index: number): boolean =>
      this.isFaulty || isUseful([], [parts[index]!.possible], [type.members()], this.around.budget)
    // `null | undefined` is `== null`, which anyone may write of a type that has just one of them.
    const isExcused = (each: Pattern): boolean =>
      isNullishLiteral(each) &&
      alternatives.some((other, index) => isNullishLiteral(other) && isPossible(other, index))
    const impossible = alternatives.find(
      (each, index) => !isPossible(each, index) && !isExcused(each),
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
    const [owner] = this.around.operandType(pattern)?.members() ?? []
    const space = owner?.property(name.text)?.members()
    const { byName } = casesOf(type.members())
    const isObject = !space?.every((each) => each.kind === 'value' || each.kind === 'primitive')
    if (isObject && owner?.kind === 'object' && byName.size > 0) {
      const meant = byName.has(name.text) ? name.text : nearest(name.text, byName.keys())!.name
      const spelling = dottedSpelling(type.members(), meant, isTop)
      const found = problem('comparedWithVariant', span, slice(this.around.text, span), spelling)
      return this.fault({ ...found, fixes: [spelling] })
    }
    const asObject =
      owner?.kind === 'object' &&
      owner.caseNames().includes(name.text) &&
      asObjectPattern({ name, fields: undefined }, type, this.around)
    if (asObject) {
      const found = problem('comparedWithVariant', span, slice(this.around.text, span), asObject)
      return this.fault({ ...found, fixes: [asObject] })
    }
    // TypeScript reports a constant that does not exist.
    if (!space || space.some(({ kind }) => kind === 'error')) {
      return this.resolve({ kind: 'invalid', span }, type)
    }
    return equalTo(space)
  }

  private test(pattern: TestPattern, type: TypeView): Resolved {
    const operand = this.around.operandType(pattern)?.members()
    if (operand?.some(({ kind }) => kind === 'error'))
      return this.resolve({ kind: 'invalid', span: pattern.span }, type)
    const inner = this.resolve(
      pattern.pattern,
      partType(pattern, pattern.pattern, type, this.around),
      false,
    )
    const filter = filterOf(pattern, this.around)
    if (filter) return combine([inner], ([shape]) => filtered(shape!, filter))
    const own = pattern.test.kind === 'equals' && operand ? equalTo(operand) : undecided
    return isAnything(inner.sure) ? own : { sure: nothing, possible: own.possible }
  }

  private case(pattern: CasePattern, type: TypeView, isTop: boolean): Resolved {
    const { name, fields, span, hasRest = false } = pattern
    const space = type.members()
    const { byName } = casesOf(space)
    const members = membersOfCase(space, name.text)
    if (members.length === 0 && !isLenient(space)) return this.missingCase(pattern, type, isTop)

    const [qualifier] = (pattern.qualifier && this.around.operandType(pattern)?.members()) ?? []
    const foreign = qualifier ? foreignCases(qualifier, byName) : []
    if (foreign.length > 0) {
      const written = slice(this.around.text, spanOf(span.start, name.span.start - 1))
      const found = problem('wrongQualifier', span, written, type.describe(), foreign.slice(0, 3))
      return this.fault(found, caseShape(name.text))
    }
    this.cases.push({ pattern, members, qualifier })
    if (!fields) return exactly(caseShape(name.text))

    const payload = payloadType(type, name.text)
    const given = hasRest ? Math.max(2, fields.length - 1) : fields.length
    const count = members
      .map(fieldCount)
      .find((each) => (hasRest ? each < given : given === 1 ? each === 0 : each !== given))
    const isKnown =
      (byName.has(name.text) || (payload === neverType && !isLenient(space))) &&
      !(fields.length > 0 && count !== 0 && isLenient(payload.members()))
    if (count !== undefined && isKnown) {
      const spelling = caseSpelling(space, name.text, isTop)
      const found = problem(
        'wrongFieldCount',
        span,
        name.text,
        count,
        `${hasRest ? 'at least ' : ''}${given}`,
        spelling,
      )
      return this.fault(found, caseShape(name.text))
    }
    if (fields.length === 0) return exactly(caseShape(name.text))
    const parts = fields.map((field) =>
      this.resolve(field, partType(pattern, field, type, this.around), false),
    )
    return combine(parts, (elements) =>
      caseShape(
        name.text,
        elements.length === 1
          ? elements[0]
          : { kind: 'array', elements: hasRest ? elements.slice(0, -1) : elements, hasRest },
      ),
    )
  }

  private missingCase(pattern: CasePattern, type: TypeView, isTop: boolean): Resolved {
    const { name, span } = pattern
    const { around } = this
    if (isTop && around.wasNarrowedAway(name.text)) {
      const reason = `the subject is narrowed here, and cannot be '${name.text}'`
      return this.fault(problem('unreachable', span, reason), nothing)
    }
    const asObject = asObjectPattern(pattern, type, around)
    if (asObject) {
      const found = problem('casePatternOnTagged', span, name.text, type.describe(), asObject)
      const { key } = taggedMember(type.members(), name.text)!
      return this.fault(
        { ...found, rewrite: rewriteAs(span, asObject) },
        { kind: 'object', fields: new Map([[key, valueShape(name.text)]]) },
      )
    }
    const guess = nearest(name.text, casesOf(type.members().toSorted(compareMembers)).byName.keys())
    const isBare = isTop && slice(around.text, span) === name.text
    const isValue = isBare && around.namesValue(name.text)
    const rewrite = isValue ? rewriteAs(span, `_ === ${name.text}`) : undefined
    const meant = bareNameAdvice(name.text, isValue, around.form)
    if (!guess) {
      const advice = isValue
        ? meant
        : (caselessAdvice(type.members(), name.text) ??
          (isBare && !around.cause ? meant : undefined))
      return this.fault({
        ...problem('typeHasNoCases', span, name.text, type.describe(), advice, around.cause),
        rewrite,
      })
    }
    const advice =
      isBare && (isValue || (!guess.isClose && around.form !== 'is')) ? meant : undefined
    const found = problem('noSuchCase', name.span, name.text, type.describe(), guess.name, advice)
    return this.fault(
      { ...found, fixes: [guess.name], rewrite },
      guess.isClose ? caseShape(guess.name) : anything,
    )
  }

  private object(pattern: ObjectPattern, type: TypeView): Resolved {
    const space = type.members().filter((member) => !isNullish(member))
    const left = membersLeft(space, pattern)
    const parts = pattern.properties.map(({ key, pattern: part }): Resolved => {
      const read = { holder: pattern, key, part, left }
      const isKnown =
        isLenient(space) || space.some((each) => each.property(key.text) || isFeatureless(each))
      // A type with no properties at all is one mistake, however many the pattern names.
      if (!isKnown && this.isFaulty && space.every(({ kind }) => kind !== 'object'))
        return exactly(anything)
      const found = unreadableProperty(read, isKnown, type, this.around.classes)
      if (found) return this.fault(found)
      if (
        isReadUntested(part) &&
        !isLenient(space) &&
        left.some((each) => lackingFilter(read).covers(each))
      )
        this.doubtfulReads.push(read)
      const own = propertyType(left, key.text)
      return this.resolve(part, own === neverType ? anyType : own, false)
    })
    const { lacking } = this
    return combine(parts, (shapes) => {
      const fields = new Map(
        shapes.map((shape, index) => [pattern.properties[index]!.key.text, shape]),
      )
      const shape: Shape = { kind: 'object', fields }
      return lacking?.holder === pattern ? filtered(shape, lackingFilter(lacking)) : shape
    })
  }

  private array(pattern: ArrayPattern, type: TypeView): Resolved {
    const { elements, rest, trailing } = pattern
    const parts = [...elements, ...trailing].map((each) =>
      this.resolve(each, partType(pattern, each, type, this.around), false),
    )
    return combine(parts, (shapes) => ({
      kind: 'array',
      elements: shapes.slice(0, elements.length),
      hasRest: !!rest,
      trailing: shapes.slice(elements.length),
    }))
  }
}
