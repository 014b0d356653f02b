// The checks of one pattern switch that need types.
import { catalogue, type Mute, type Problem, problem } from '../diagnostics/catalogue.js'
import type { LoweredFile } from '../lower/lower-file.js'
import {
  type Arm,
  isSingle,
  type Label,
  type Pattern,
  type PatternSwitch,
} from '../syntax/model.js'
import { boundNames, isNullishLiteral, partsOf, testedHeadsOf } from '../syntax/pattern-parts.js'
import { Lines } from '../text/lines.js'
import { slice, spanOf } from '../text/span.js'
import { caseWarnings, type MatchedCase } from './case-warnings.js'
import { Budget, BudgetExceeded } from './coverage/matrix.js'
import { missingShapes } from './coverage/missing.js'
import { takesOneEach } from './coverage/one-each.js'
import { printShape } from './coverage/printing.js'
import { alternativesOf, nothing, type Shape } from './coverage/shapes.js'
import { isUseful } from './coverage/usefulness.js'
import type { Space } from './members.js'
import { absentProperty, type PropertyRead } from './property-reads.js'
import { type Resolved, Resolver, type Surroundings } from './resolve.js'
import { spaceToCover, subjectType, surroundings } from './subject-type.js'
import type { FileTypes, TypeView } from './types.js'

const stepBudget = 20_000_000
/** How many missing patterns a message shows, and how many are counted. */
const [shownMissing, countedMissing] = [5, 1000]

interface Row extends Resolved {
  readonly label: Label
  readonly arm: Arm
  readonly isFaulty: boolean
}

export function checkPatternSwitch(
  file: LoweredFile,
  statement: PatternSwitch,
  types: FileTypes,
): Problem[] {
  const type = subjectType(file, statement.subject, types)
  const space = type.members()
  if (space.length === 0 || space.some(({ kind }) => kind === 'error')) return []

  const problems = globalsTakenForPatterns(statement, space, types)
  const warnings: Problem[] = []
  const budget = new Budget(stepBudget)
  try {
    const around = surroundings(file, statement, types, budget)
    const rows = resolveRows(statement, type, around, problems, warnings)
    // Without `strictNullChecks` the types do not say where `null` can be.
    const isJudged = ({ label }: Row): boolean =>
      types.strictNullChecks || !holdsNullish(label.pattern)
    const shapes = rows.map(({ label, sure }) => (label.guard ? nothing : sure))
    if (problems.length === 0 && takesOneEach(shapes, space)) return warnings
    problems.push(...unreachableLabels(file, rows.filter(isJudged), type, budget))
    const { form } = statement
    if (
      !isSingle(form) ||
      (form.kind === 'constElse' && !form.otherwise && problems.length === 0)
    ) {
      const toCover = spaceToCover(file, statement.subject, space, types)
      problems.push(...missingPatterns(statement, rows, toCover, budget))
    }
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error
    problems.push(problem('tooComplex', statement.keyword))
  }

  // TypeScript's complaints about the tests of a switch that has an error of ours say nothing new.
  const tests = [
    spanOf(statement.span.start, statement.bodyStart),
    ...statement.arms.flatMap((arm) => arm.labels.map((label) => label.span)),
  ]
  const mutes = tests.map((span): Mute => ({ span, onlyTests: true }))
  // One pattern by itself has no label to remove.
  const [first, ...others] = problems.map((each) =>
    isSingle(statement.form) && each.code === catalogue.unreachable.code
      ? { ...problem('neverMatches', each.span, type.describe()), mutes: each.mutes ?? [] }
      : each,
  )
  return first
    ? [{ ...first, mutes: [...(first.mutes ?? []), ...mutes] }, ...others, ...warnings]
    : warnings
}

const holdsNullish = (pattern: Pattern): boolean =>
  isNullishLiteral(pattern) || partsOf(pattern).some(holdsNullish)

const undeclaredIn = ({ cause }: PatternSwitch): readonly string[] =>
  cause && 'undeclared' in cause ? cause.undeclared : []

/**
 * A switch over globals that lowering cannot see would change its meaning in silence: as cases on
 * `any`, and as the bindings before a test on every type.
 */
function globalsTakenForPatterns(
  statement: PatternSwitch,
  space: Space,
  types: FileTypes,
): Problem[] {
  const names = undeclaredIn(statement)
  if (names.length === 0) return []
  const isAny = space.some(({ kind }) => kind === 'any')
  const [first] = statement.arms
    .flatMap((arm) => arm.labels.flatMap((label) => testedHeadsOf(label.pattern)))
    .flatMap((head) =>
      head.kind === 'binding'
        ? { text: head.name, span: head.span, binds: true }
        : head.kind === 'case' && isAny
          ? { ...head.name, binds: false }
          : [],
    )
    .filter(({ text }) => names.includes(text))
  return first && names.every((name) => types.isGlobal(name))
    ? [problem('globalOrCase', first.span, first.text, first.binds)]
    : []
}

function resolveRows(
  statement: PatternSwitch,
  type: TypeView,
  around: Surroundings,
  problems: Problem[],
  warnings: Problem[],
): Row[] {
  const found: Problem[] = []
  const rows: Row[] = []
  const canReach = (label: Label, read: PropertyRead): boolean => {
    const before = rows.filter((row) => !row.label.guard).map((row) => [row.sure])
    const { possible } = new Resolver(around, read).resolve(label.pattern, type)
    return isUseful(before, [possible], [type.members()], around.budget)
  }
  const earlier: MatchedCase[] = []
  for (const arm of statement.arms) {
    const cases: MatchedCase[] = []
    for (const label of arm.labels) {
      const resolver = new Resolver(around)
      const { sure, possible } = resolver.resolve(label.pattern, type)
      const absent = resolver.isFaulty
        ? undefined
        : resolver.doubtfulReads.find((read) => canReach(label, read))
      const own = absent ? [absentProperty(around.text, absent)] : resolver.problems
      found.push(...own.map((each) => ({ ...each, mutes: labelMutes(label, arm) })))
      rows.push({ sure, possible, label, arm, isFaulty: resolver.isFaulty || !!absent })
      cases.push(...resolver.cases)
    }
    warnings.push(...caseWarnings(around.text, cases, earlier))
    if (arm.labels.every(({ guard }) => !guard)) earlier.push(...cases)
  }
  // Where the type has no cases every label says so, and the undeclared one is the likely typo.
  const caseless = found.filter(
    ({ code, rewrite }) =>
      code === catalogue.typeHasNoCases.code && (!rewrite || undeclaredIn(statement).length > 0),
  )
  const [culprit] = undeclaredIn(statement)
  const kept = caseless.find(({ span }) => slice(around.text, span) === culprit) ?? caseless[0]
  problems.push(...found.filter((each) => !caseless.includes(each)))
  if (kept) problems.push({ ...kept, mutes: caseless.flatMap((each) => each.mutes ?? []) })
  return rows
}

/** The bindings of a label that is wrong have wrong types, which is no second mistake. */
function labelMutes({ pattern, span }: Label, arm: Arm): Mute[] {
  // A bare name at the top may have been meant as a binding.
  const meant = pattern.kind === 'case' && !pattern.fields ? [pattern.name.text] : []
  return [
    { span: pattern.span },
    { span: spanOf(span.start, arm.body.end), names: [...boundNames(pattern), ...meant] },
  ]
}

function unreachableLabels(
  file: LoweredFile,
  rows: readonly Row[],
  type: TypeView,
  budget: Budget,
): Problem[] {
  const problems: Problem[] = []
  const earlier: Row[] = []
  for (const row of rows) {
    if (row.isFaulty || row.label.isFallback) continue
    const isUsefulAfter = (others: readonly Row[]): boolean =>
      isUseful(
        others.map((other) => [other.sure]),
        [row.possible],
        [type.members()],
        budget,
      )
    const rivals = earlier.filter((other) => mayOverlap(other.sure, row.possible))
    const { pattern, guard } = row.label
    if ((pattern.kind !== 'wildcard' || guard) && !isUsefulAfter(rivals)) {
      const single = isUsefulAfter([]) ? rivals.find((other) => !isUsefulAfter([other])) : 'none'
      const reason =
        single === 'none'
          ? `no value of type '${type.describe()}' matches it`
          : single
            ? `the label on line ${new Lines(file.text).lineAt(single.label.span.start) + 1} matches all that it matches`
            : 'the labels before it match all that it matches'
      const mutes = labelMutes(row.label, row.arm)
      problems.push({ ...problem('unreachable', pattern.span, reason), mutes })
    }
    if (!guard) earlier.push(row)
  }
  return problems
}

/** A quick look that spares the algorithm the other cases of a large variant. */
const mayOverlap = (left: Shape, right: Shape): boolean =>
  left.kind !== 'object' ||
  right.kind !== 'object' ||
  !left.tag ||
  !right.tag ||
  left.tag === right.tag

function missingPatterns(
  statement: PatternSwitch,
  rows: readonly Row[],
  space: Space,
  budget: Budget,
): Problem[] {
  const counted = rows.filter((row) => !row.label.isFallback)
  const covering = counted.filter((row) => !row.label.guard).map((row) => row.sure)
  if (covering.flatMap(alternativesOf).some(({ kind }) => kind === 'anything')) return []
  const isLeft = (shape: Shape, others: readonly Shape[]): boolean =>
    isUseful(
      others.filter((other) => mayOverlap(other, shape)).map((other) => [other]),
      [shape],
      [space],
      budget,
    )

  const missing: Shape[] = []
  let isCut = false
  try {
    for (const shape of missingShapes(covering, space, budget)) {
      if (missing.length === countedMissing) throw new BudgetExceeded()
      // Pasted in as labels, none may hide a later one.
      if (missing.length === 0 || isLeft(shape, [...covering, ...missing])) missing.push(shape)
    }
  } catch (error) {
    if (!(error instanceof BudgetExceeded) || missing.length === 0) throw error
    isCut = true
  }
  if (missing.length === 0) return []

  const fixes = [...new Set(missing.map((shape) => printShape(shape)))]
  const hidden = Math.max(0, fixes.length - shownMissing)
  const more = isCut
    ? hidden > 0
      ? `at least ${hidden}`
      : 'perhaps'
    : hidden > 0
      ? String(hidden)
      : undefined
  const guardIsWhy =
    !isCut && counted.some((row) => row.label.guard && isLeft(row.possible, covering))
  const shown = fixes.slice(0, shownMissing)
  if (isSingle(statement.form))
    return [{ ...problem('constMayNotMatch', statement.keyword, shown, more), mutes: [] }]
  return [
    { ...problem('notExhaustive', statement.keyword, shown, more, guardIsWhy), mutes: [], fixes },
  ]
}
