// Joins TypeScript's errors in the lowered text with Casework's own, as one list in the user's
// text: each mistake once, and the user's directives obeyed. Every host reports through this.
import type { LoweredFile } from '../lower/lower-file.js'
import { tooManyArms } from '../lower/limits.js'
import type { PatternSwitch } from '../syntax/model.js'
import { countHeads } from '../syntax/pattern-parts.js'
import { Lines } from '../text/lines.js'
import type { Role } from '../text/span-map.js'
import { contains, slice, type Span } from '../text/span.js'
import { catalogue, isWarning, type Mute, type Problem, problem } from './catalogue.js'
import { directiveLineFor } from './directives.js'

/** One of TypeScript's diagnostics, at a range of the text that it compiled. */
export interface Reported {
  readonly code: number
  readonly span: Span
}

export interface Reconciled<Diagnostic> {
  /** TypeScript's diagnostics that stand, each with its range in the user's text. */
  readonly kept: readonly { readonly diagnostic: Diagnostic; readonly span: Span }[]
  readonly problems: readonly Problem[]
}

const codes = {
  notSatisfied: 1360,
  noProperty: 2339,
  primitiveOperand: 2358,
  noOverlap: 2367,
  tooLargeToFollow: 2563,
  unusedDirective: 2578,
  notComparable: 2678,
  unreachable: 7027,
}

/** Whether an error in generated text is an artefact of lowering, and no mistake of the user's. */
function isArtefact(code: number, role: Role | undefined): boolean {
  switch (role) {
    case undefined:
    case 'operand':
    case 'leaving':
    case 'passing':
      return false
    case 'backstop':
    case 'assumption':
      return true
    case 'exit':
      return code === codes.unreachable
    case 'alternative':
    case 'test':
      // The checks have seen to `case` and `p`, so these are lacking only from `never`.
      if (code === codes.noProperty || code === codes.primitiveOperand) return true
      return role === 'alternative' && (code === codes.noOverlap || code === codes.notComparable)
  }
}

/** TypeScript gives up at the start of a function. Hundreds of labels there are why. */
const largeSwitchAfter = (
  lowered: LoweredFile | undefined,
  { start }: Span,
): PatternSwitch | undefined =>
  lowered?.parsed.switches.find(({ span, arms }) => span.end > start && countHeads(arms) > 256)

/** What TypeScript says of `value["key"]` where the type lacks the key. */
const absentKeyCodes = [2339, 2551, 7015, 7052, 7053]

/** The key of an object pattern, if reading it is what TypeScript refuses, though the checks did not. */
function refusedKey({ map }: LoweredFile, { code, span }: Reported): Span | undefined {
  // The error is at the key, or ends with the bracket after it.
  const key = absentKeyCodes.includes(code) ? map.segmentAt(span.end - 2) : undefined
  return key?.kind === 'name' && (key.role === 'test' || key.role === 'alternative')
    ? key.source
    : undefined
}

/**
 * The labels with an alternative that TypeScript finds impossible. Where one member of a variable's
 * type is left, it goes on to read that alternative's parts from the wrong member.
 */
function labelsWithDeadAlternative({ map, parsed }: LoweredFile, all: readonly Reported[]): Span[] {
  const dead = all
    .filter(
      ({ code, span }) =>
        code === codes.noOverlap && map.segmentAt(span.start)?.role === 'alternative',
    )
    .map(({ span }) => map.toSourceEnd(span.end) - 1)
  if (dead.length === 0) return []
  const labels = parsed.switches.flatMap(({ arms }) => arms.flatMap((arm) => arm.labels))
  return labels
    .map(({ pattern }) => pattern.span)
    .filter((span) => dead.some((at) => contains(span, at)))
}

/**
 * @param text the user's text
 * @param found Casework's errors in this file
 */
export function reconcile<Diagnostic>(
  text: string,
  lowered: LoweredFile | undefined,
  diagnostics: readonly Diagnostic[],
  read: (diagnostic: Diagnostic) => Reported,
  found: readonly Problem[],
): Reconciled<Diagnostic> {
  const problems = found.filter((each) => !each.inPlaceOf)
  if (diagnostics.length + problems.length === 0) return { kept: [], problems }
  const lines = new Lines(text)
  const usedDirectives = new Set<number>()
  const isSuppressed = (span: Span): boolean => {
    const line = directiveLineFor(lines, span.start)
    if (line !== undefined) usedDirectives.add(line)
    return line !== undefined
  }
  const mutes = problems.flatMap((each) => each.mutes ?? [])
  const silences = ({ span: area, names, onlyTests }: Mute, span: Span, role?: Role): boolean =>
    contains(area, span.start) &&
    (!onlyTests || role !== undefined) &&
    (!names || names.includes(slice(text, span)))

  const seen = new Set<string>()
  // In `[point, point]`, types tell what was meant better than the spelling does.
  const isConsequence = (each: Problem): boolean =>
    isWarning(each.code)
      ? problems.some((other) => !isWarning(other.code) && contains(other.span, each.span.start))
      : [catalogue.duplicateBinding.code, catalogue.misreadBinding.code].includes(each.code) &&
        problems.some(
          (other) =>
            !isWarning(other.code) &&
            other.code > each.code &&
            other.span.start === each.span.start,
        )
  const standing = problems.filter((each) => !isSuppressed(each.span) && !isConsequence(each))
  const partlyDead = lowered ? labelsWithDeadAlternative(lowered, diagnostics.map(read)) : []
  const kept = diagnostics.flatMap((diagnostic) => {
    const reported = read(diagnostic)
    const segment = lowered?.map.segmentAt(reported.span.start)
    const span = lowered?.map.toSourceSpan(reported.span) ?? reported.span
    if (mutes.some((mute) => silences(mute, span, segment?.role))) return []
    const reworded =
      segment?.role &&
      found.find((each) => each.inPlaceOf === segment.role && each.span.start === span.start)
    if (reworded) {
      if (!standing.includes(reworded) && !isSuppressed(span)) standing.push(reworded)
      return []
    }
    const last =
      reported.code === codes.notSatisfied && lowered?.map.segmentAt(reported.span.end - 1)
    if (last && last.role === 'leaving') {
      const key = `else ${last.source.start}`
      if (!seen.has(key) && !isSuppressed(last.source))
        standing.push(problem('elseMayComplete', last.source))
      return (seen.add(key), [])
    }
    const large = reported.code === codes.tooLargeToFollow && largeSwitchAfter(lowered, span)
    if (large) return (standing.push(tooManyArms(large)), [])
    const isDead = (): boolean =>
      partlyDead.some((each) => contains(each, lowered!.map.toSourceEnd(reported.span.end) - 1))
    if (segment?.role === 'alternative' && absentKeyCodes.includes(reported.code) && isDead())
      return []
    const refused = lowered && refusedKey(lowered, reported)
    if (refused) {
      const advice =
        "TypeScript cannot tell otherwise from the labels: add '!' after its pattern, or test a discriminant beside it."
      const key = `key ${refused.start}`
      if (!seen.has(key) && !isSuppressed(refused))
        standing.push(problem('partlyAbsent', refused, slice(text, refused), advice))
      seen.add(key)
      return []
    }
    if (isArtefact(reported.code, segment?.role)) return []
    if (segment && segment.kind !== 'kept') {
      // Generated text repeats a name or a type, perhaps on a line that the directive misses.
      const key = `${reported.code} ${span.start}`
      if (seen.has(key) || isSuppressed(span)) return []
      seen.add(key)
    }
    // The start of a statement may have moved to the line of its `try`.
    else if (
      lowered?.parsed.tries.length &&
      reported.code !== codes.unusedDirective &&
      isSuppressed(span)
    )
      return []
    return [{ diagnostic, span, code: reported.code }]
  })
  return {
    kept: kept.filter(
      ({ code, span }) =>
        code !== codes.unusedDirective ||
        !usedDirectives.has(lines.lineAt(Math.max(span.start, span.end - 1))),
    ),
    problems: standing,
  }
}
