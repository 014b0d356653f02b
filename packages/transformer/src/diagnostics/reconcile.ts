// Joins TypeScript's errors in the lowered text with Casework's own, as one list in the user's
// text: each mistake once, and the user's directives obeyed. Every host reports through this.
import type { LoweredFile } from '../lower/lower-file.js'
import type { Pattern } from '../syntax/model.js'
import { Lines } from '../text/lines.js'
import type { Role } from '../text/span-map.js'
import { contains, slice, type Span } from '../text/span.js'
import { catalogue, type Mute, type Problem, problem } from './catalogue.js'
import { directiveLineFor } from './directives.js'
import { inUserWords } from './wording.js'

/** One of TypeScript's diagnostics, at a range of the text that it compiled. */
export interface Reported {
  readonly code: number
  readonly span: Span
  readonly message: string
}

export interface Reconciled<Diagnostic> {
  /** TypeScript's diagnostics that stand, each with its range in the user's text. */
  readonly kept: readonly { readonly diagnostic: Diagnostic; readonly span: Span }[]
  readonly problems: readonly Problem[]
}

const codes = {
  noProperty: 2339,
  noOverlap: 2367,
  unusedDirective: 2578,
  notComparable: 2678,
  unreachable: 7027,
}

/** Whether an error in generated text is an artefact of lowering, and no mistake of the user's. */
function isArtefact({ code, message }: Reported, role: Role | undefined): boolean {
  if (role === 'backstop') return true
  if (role === 'exit') return code === codes.unreachable
  if (role === 'alternative' && [codes.noOverlap, codes.notComparable].includes(code)) return true
  return role !== undefined && code === codes.noProperty && /\bnever\b\W*$/.test(message)
}

/** The keyword of the switch, if its own reading of the subject is what TypeScript refuses. */
function readsAbsentProperty(
  { map, parsed, probes }: LoweredFile,
  reported: Reported,
  span: Span,
): Span | undefined {
  const isRead = reported.code === codes.noProperty && map.segmentAt(reported.span.start)?.role
  // The `Bleu` of `Color.Bleu` is looked up in the qualifier, and is the user's own mistake.
  const isQualified = (pattern: Pattern): boolean =>
    (pattern.kind === 'case' || pattern.kind === 'constant') &&
    span.start > pattern.span.start &&
    span.end <= pattern.name.span.end
  if (!isRead || [...probes.qualifiers.keys()].some(isQualified)) return undefined
  return parsed.switches.findLast((each) => contains(each.span, span.start))?.keyword
}

/**
 * @param text the user's text
 * @param problems Casework's errors in this file
 */
export function reconcile<Diagnostic>(
  text: string,
  lowered: LoweredFile | undefined,
  diagnostics: readonly Diagnostic[],
  read: (diagnostic: Diagnostic) => Reported,
  problems: readonly Problem[],
): Reconciled<Diagnostic> {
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
    [catalogue.duplicateBinding.code, catalogue.misreadBinding.code].includes(each.code) &&
    problems.some((other) => other.code > each.code && other.span.start === each.span.start)
  const standing = problems.filter((each) => !isSuppressed(each.span) && !isConsequence(each))
  const kept = diagnostics.flatMap((diagnostic) => {
    const reported = read(diagnostic)
    const segment = lowered?.map.segmentAt(reported.span.start)
    const span = lowered?.map.toSourceSpan(reported.span) ?? reported.span
    if (isArtefact(reported, segment?.role)) return []
    if (mutes.some((mute) => silences(mute, span, segment?.role))) return []
    const keyword = lowered && readsAbsentProperty(lowered, reported, span)
    if (keyword) {
      const key = `switch ${keyword.start}`
      const found = problem('partlyAbsent', keyword, inUserWords(reported.message.split('\n')[0]!))
      if (!seen.has(key) && !isSuppressed(keyword)) standing.push(found)
      seen.add(key)
      return []
    }
    if (segment && segment.kind !== 'kept') {
      // Generated text repeats a name or a type, perhaps on a line that the directive misses.
      const key = `${reported.code} ${span.start}`
      if (seen.has(key) || isSuppressed(span)) return []
      seen.add(key)
    }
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
