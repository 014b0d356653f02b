// What a pattern at the cursor would be matched against. A switch with no pattern yet is an ordinary
// switch, and its file may have nothing to lower, so both kinds of switch are read.
import type TypeScript from 'typescript'
import { Budget, BudgetExceeded } from '../check/coverage/matrix.js'
import { anything, type Shape } from '../check/coverage/shapes.js'
import { casesOf, fieldCount, type Space } from '../check/members.js'
import {
  elementType,
  membersLeft,
  membersOfCase,
  neverType,
  type PartContext,
  partType,
  payloadType,
} from '../check/part-types.js'
import { subjectType, surroundings } from '../check/subject-type.js'
import { Resolver, type Surroundings } from '../check/resolve.js'
import type { FileTypes, TypeView } from '../check/types.js'
import type { LoweredFile } from '../lower/lower-file.js'
import { readLabel } from '../syntax/labels.js'
import type { Label, ObjectPattern, Pattern } from '../syntax/model.js'
import { headsOf } from '../syntax/pattern-parts.js'
import type { Tree } from '../syntax/tree.js'
import type { Span } from '../text/span.js'
import { isIdentifierName } from '../text/spelling.js'
import {
  type FoundLabel,
  isBeforeColon,
  isInOperand,
  labelBefore,
  patternsAround,
  wordAround,
} from './constructs.js'
import type { Document } from './document.js'
import { isAwayFrom } from './pattern-types.js'
import { keptOffset, touches, withoutQuotes } from './positions.js'

export interface PatternSite {
  /** The word being typed. */
  readonly word: Span
  readonly space: Space
  /** What the other labels surely match; nothing below the top of a label. */
  readonly covered: readonly Shape[]
  readonly isTop: boolean
  /** Whether another label makes this a pattern switch, whatever is typed here. */
  readonly isSettled: boolean
  /** The subject, in the text that TypeScript sees. */
  readonly subject: TypeScript.Node | undefined
  /** The type of the `Color` of `Color.`. */
  readonly qualifier?: TypeView | undefined
  /** Where the name of a property goes: those that the pattern does not have yet. */
  readonly keys?: readonly string[] | undefined
  /** The inside of the quotes that the word is between. */
  readonly string?: Span | undefined
}

/** A keystroke cannot wait as long as a check of coverage may. */
const stepBudget = 500_000

export function withinBudget<Answer>(ask: (budget: Budget) => Answer, otherwise: Answer): Answer {
  try {
    return ask(new Budget(stepBudget))
  } catch (error) {
    if (error instanceof BudgetExceeded) return otherwise
    throw error
  }
}

export function patternSiteAt(
  { text, lowered, tree, types }: Document,
  cursor: number,
): PatternSite | undefined {
  const word = wordAround(text, cursor)

  const found = lowered && labelBefore(lowered, cursor)
  if (found && isInPattern(text, found.label, word)) {
    const offset = lowered.probes.subjects.get(found.statement.subject)
    const subject = offset === undefined ? undefined : tree.pathAt(offset)[0]
    return { ...inPatternSwitch(lowered, found, word, types), word, subject }
  }

  const head = /(?<![\w$.])case\s+([\p{ID_Continue}$]*\.)?$/u.exec(
    text.slice(Math.max(0, word.start - 200), word.start),
  )
  if (!head) return undefined
  const start = word.start - head[0].length
  const keyword = lowered ? keptOffset(lowered, start + 1) : start + 1
  const clause = keyword === undefined ? undefined : tree.pathAt(keyword)[0]
  if (!clause || !tree.ts.isCaseClause(clause) || clause.getStart() !== keyword! - 1)
    return undefined
  const site = inOrdinarySwitch(tree, clause, types)
  return site && { ...site, word }
}

/** Between `case` and the guard or the colon, which may both be missing yet. */
function isInPattern(text: string, label: Label, word: Span): boolean {
  const { span, guard, pattern } = label
  const keyword = ['case', 'is', 'const'].find((each) => text.startsWith(each, span.start))
  const start = span.start + (keyword?.length ?? 0)
  if (!keyword || word.start <= start) return false
  if (guard && word.start >= guard.start) return false
  if (isInOperand(pattern, word.start)) return false
  if (touches(pattern.span, word.start)) return true
  return (
    isBeforeColon(text, label, word.start) &&
    /(^|[(,|[{:.])\s*$/.test(text.slice(start, word.start))
  )
}

function coveredBy(patterns: readonly Pattern[], type: TypeView, around: Surroundings): Shape[] {
  return patterns.flatMap((pattern) => {
    const resolver = new Resolver(around)
    const sure = withinBudget(() => resolver.resolve(pattern, type).sure, anything)
    // The cases that `default` takes are still worth a label of their own.
    return resolver.isFaulty || sure.kind === 'anything' ? [] : [sure]
  })
}

const unguarded = (labels: readonly Label[]): Pattern[] =>
  labels.flatMap(({ guard, pattern }) => (guard ? [] : pattern))

function inPatternSwitch(
  lowered: LoweredFile,
  { statement, label }: FoundLabel,
  word: Span,
  types: FileTypes,
): Omit<PatternSite, 'word' | 'subject'> {
  const { text } = lowered
  const type = subjectType(lowered, statement.subject, types)
  const around = surroundings(lowered, statement, types, new Budget(stepBudget))
  const others = statement.arms.flatMap((arm) => arm.labels).filter((each) => each !== label)
  // Where a part is missing, the patterns around it end before the cursor.
  const anchor = Math.min(word.start, label.pattern.span.end)
  const path = patternsAround(label.pattern, anchor)
  const holders = path.filter((pattern) => isInside(text, pattern, word))
  const context = { ...around, isSettled: isAwayFrom(word.start) }
  const inner = [type]
  for (const holder of holders) inner.push(typeInside(text, holder, inner.at(-1)!, word, context))
  const spaces = inner.map((each) => each.members())
  const holder = holders.at(-1)
  const isTop = !holder
  const isAtKey =
    holder?.kind === 'object' && /[{,]\s*$/.test(text.slice(holder.span.start, word.start))
  const beside = headsOf(label.pattern).filter(
    ({ span }) => span.end < word.start && !path.some((each) => each.span === span),
  )
  const innermost = path.at(-1)
  const isString = innermost?.kind === 'literal' && typeof innermost.value === 'string'
  return {
    space: isAtKey ? [] : spaces.at(-1)!,
    isTop,
    covered: isTop ? coveredBy([...unguarded(others), ...beside], type, around) : [],
    isSettled:
      statement.form.kind !== 'statement' ||
      others.some(({ pattern }) => headsOf(pattern).some(({ kind }) => kind === 'case')),
    qualifier: innermost && around.operandType(innermost),
    keys: isAtKey ? unusedKeys(holder, spaces.at(-2)!, word) : undefined,
    string:
      isString && word.start > innermost.span.start
        ? withoutQuotes(text, innermost.span)
        : undefined,
  }
}

function unusedKeys(pattern: ObjectPattern, space: Space, word: Span): string[] {
  const used = pattern.properties.flatMap(({ key }) =>
    key.span.start === word.start ? [] : key.text,
  )
  const keys = membersLeft(space, pattern, isAwayFrom(word.start)).flatMap((member) =>
    member.kind === 'object' ? member.keys() : [],
  )
  return [...new Set(keys)].filter((key) => isIdentifierName(key) && !used.includes(key))
}

/** Whether the word is between a pattern's brackets. */
function isInside(text: string, pattern: Pattern, word: Span): boolean {
  if (pattern.kind === 'test') return touches(pattern.pattern.span, word.start)
  if (pattern.kind !== 'case' && pattern.kind !== 'array' && pattern.kind !== 'object') return false
  if (pattern.kind === 'case' && (!pattern.fields || word.start <= pattern.name.span.end))
    return false
  const isClosed = /[)\]}]/.test(text.charAt(pattern.span.end - 1))
  return word.start > pattern.span.start && (word.start < pattern.span.end || !isClosed)
}

/** The type of the part of a pattern in which the word is, which may not be written yet. */
function typeInside(
  text: string,
  pattern: Pattern,
  type: TypeView,
  word: Span,
  context: PartContext,
): TypeView {
  const element = (list: TypeView, parts: readonly Pattern[]): TypeView => {
    const before = parts.filter(({ span }) => text.slice(span.end, word.start).includes(','))
    return elementType(list, before.length)
  }
  if (pattern.kind === 'array') {
    const last = pattern.trailing.find(({ span }) => touches(span, word.start))
    return last ? partType(pattern, last, type, context) : element(type, pattern.elements)
  }
  if (pattern.kind === 'object') {
    const property = pattern.properties.findLast(({ key }) => key.span.end < word.start)
    const isInValue =
      property &&
      (/^\s*:[^,]*$/.test(text.slice(property.key.span.end, word.start)) ||
        touches(property.pattern.span, word.start))
    return isInValue ? partType(pattern, property.pattern, type, context) : neverType
  }
  if (pattern.kind === 'test') return partType(pattern, pattern.pattern, type, context)
  if (pattern.kind !== 'case') return type
  const payload = payloadType(type, pattern.name.text)
  return membersOfCase(type.members(), pattern.name.text).some((each) => fieldCount(each) > 1)
    ? element(payload, pattern.fields ?? [])
    : payload
}

/** Only a switch on a value with cases, whose other labels would mean the same as patterns. */
function inOrdinarySwitch(
  tree: Tree,
  clause: TypeScript.CaseClause,
  types: FileTypes,
): Omit<PatternSite, 'word'> | undefined {
  const subject = clause.parent.parent.expression
  const type = types.typeOfExpression(subject.getStart(), subject.end)
  const space = type?.members() ?? []
  if (!type || casesOf(space).byName.size === 0) return undefined
  if (!space.some((member) => member.property('p'))) return undefined
  const others = clause.parent.clauses.flatMap((each) =>
    each === clause ? [] : readLabel(tree, each).label,
  )
  if (!others.every(({ pattern }) => /literal|wildcard|invalid/.test(pattern.kind)))
    return undefined
  const around: Surroundings = {
    text: tree.text,
    strictNullChecks: types.strictNullChecks,
    budget: new Budget(stepBudget),
    cause: undefined,
    classes: [],
    namesValue: () => false,
    operandType: () => undefined,
    wasNarrowedAway: () => false,
  }
  const covered = coveredBy(unguarded(others), type, around)
  return { space, covered, subject, isTop: true, isSettled: false }
}
