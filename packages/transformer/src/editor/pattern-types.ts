// The pattern at a cursor, with what it is matched against.
import type { Space } from '../check/members.js'
import { membersLeft, partType } from '../check/part-types.js'
import { operandTypes, subjectType } from '../check/subject-type.js'
import type { FileTypes, TypeView } from '../check/types.js'
import type { LoweredFile } from '../lower/lower-file.js'
import type { CasePattern, Name, Pattern, PatternSwitch } from '../syntax/model.js'
import { labelBefore, patternsAround } from './constructs.js'
import type { Document } from './document.js'
import { touches } from './positions.js'

/** A literal at the cursor may be half typed, and is to rule nothing out. */
export const isAwayFrom =
  (cursor: number) =>
  ({ span }: Pattern): boolean =>
    !touches(span, cursor)

/** Where an earlier test has left nothing of the subject, its declared type still has the cases. */
function widestSubjectType(
  types: FileTypes,
  lowered: LoweredFile,
  { subject }: PatternSwitch,
): TypeView {
  const type = subjectType(lowered, subject, types)
  const declaration = lowered.probes.declarations.get(subject)
  if (type.members().length > 0 || declaration === undefined) return type
  return types.declaredTypeAt(declaration) ?? type
}

interface Matched<Kind = Pattern> {
  readonly pattern: Kind
  readonly space: Space
}

/** The patterns around a cursor, the outermost first. */
function matchedAt({ lowered, types }: Document, cursor: number): Matched[] {
  const found = lowered && labelBefore(lowered, cursor)
  if (!found) return []
  const context = { operandType: operandTypes(lowered, types), isSettled: isAwayFrom(cursor) }
  let type = widestSubjectType(types, lowered, found.statement)
  return patternsAround(found.label.pattern, cursor).map((pattern, index, path) => {
    if (index > 0) type = partType(path[index - 1]!, pattern, type, context)
    return { pattern, space: type.members() }
  })
}

/** The case pattern whose name is at a cursor. */
export function casePatternAt(
  document: Document,
  cursor: number,
): Matched<CasePattern> | undefined {
  const { pattern, space = [] } = matchedAt(document, cursor).at(-1) ?? {}
  return pattern?.kind === 'case' && touches(pattern.name.span, cursor)
    ? { pattern, space }
    : undefined
}

export interface MatchedKey {
  readonly key: Name
  /** The members that it is a key of. */
  readonly space: Space
}

/** The key of an object pattern at a cursor. */
export function keyAt(document: Document, cursor: number): MatchedKey | undefined {
  for (const { pattern, space } of matchedAt(document, cursor)) {
    if (pattern.kind !== 'object') continue
    const key = pattern.properties.find((each) => touches(each.key.span, cursor))?.key
    if (key) return { key, space: membersLeft(space, pattern, isAwayFrom(cursor)) }
  }
  return undefined
}
