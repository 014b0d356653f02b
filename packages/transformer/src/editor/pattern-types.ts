// What each part of a pattern is matched against. This follows the pattern down from the subject's
// type, since in the lowered text the earlier labels may have narrowed a value to `never`.
import { admits, casesOf, elementSpace, propertySpace, type Space } from '../check/members.js'
import { subjectType } from '../check/pattern-switch.js'
import type { FileTypes } from '../check/types.js'
import type { LoweredFile } from '../lower/lower-file.js'
import type { CasePattern, Name, ObjectPattern, Pattern, PatternSwitch } from '../syntax/model.js'
import { labelBefore, patternsAround } from './constructs.js'
import type { Document } from './document.js'
import { touches } from './positions.js'

export const propertyOf = (space: Space, key: string): Space =>
  space.flatMap((member) => member.property(key)?.members() ?? [])

export const elementOf = (space: Space, index: number): Space =>
  space.flatMap((member) => (member.kind === 'array' ? elementSpace(member, index) : []))

export const membersOfCase = (space: Space, name: string): Space =>
  casesOf(space).byName.get(name) ?? []

/** The members that the literals of an object pattern leave, but for one that is being typed. */
export const membersLeft = (space: Space, { properties }: ObjectPattern, cursor: number): Space =>
  space.filter((member) =>
    properties.every(
      ({ key, pattern }) =>
        pattern.kind !== 'literal' ||
        touches(pattern.span, cursor) ||
        propertySpace(member, key.text).some((each) => admits(each, pattern.value)),
    ),
  )

function spaceOfPart(holder: Pattern, part: Pattern, space: Space): Space {
  switch (holder.kind) {
    case 'case': {
      const payload = propertyOf(membersOfCase(space, holder.name.text), 'p')
      const fields = holder.fields ?? []
      return fields.length > 1 ? elementOf(payload, fields.indexOf(part)) : payload
    }
    case 'object': {
      const key = holder.properties.find(({ pattern }) => pattern === part)?.key
      return key ? propertyOf(membersLeft(space, holder, part.span.start), key.text) : []
    }
    case 'array':
      return part === holder.rest ? [] : elementOf(space, holder.elements.indexOf(part))
    default:
      return space
  }
}

function subjectSpace(types: FileTypes, lowered: LoweredFile, { subject }: PatternSwitch): Space {
  const space = subjectType(lowered, subject, types).members()
  const declaration = lowered.probes.declarations.get(subject)
  if (space.length > 0 || declaration === undefined) return space
  return types.declaredTypeAt(declaration)?.members() ?? []
}

interface Matched<Kind = Pattern> {
  readonly pattern: Kind
  readonly space: Space
}

/** The patterns around a cursor, the outermost first. */
function matchedAt({ lowered, types }: Document, cursor: number): Matched[] {
  const found = lowered && labelBefore(lowered, cursor)
  if (!found) return []
  const path: Matched[] = []
  for (const pattern of patternsAround(found.label.pattern, cursor)) {
    const holder = path.at(-1)
    const space = holder
      ? spaceOfPart(holder.pattern, pattern, holder.space)
      : subjectSpace(types, lowered, found.statement)
    path.push({ pattern, space })
  }
  return path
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
    if (key) return { key, space: membersLeft(space, pattern, cursor) }
  }
  return undefined
}
