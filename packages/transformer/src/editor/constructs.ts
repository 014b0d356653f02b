// Finds the Casework construct at a cursor in the user's text.
import type { LoweredFile } from '../lower/lower-file.js'
import type { Arm, BindingUse, Field, Label, Pattern, PatternSwitch } from '../syntax/model.js'
import { isSingle } from '../syntax/model.js'
import { bindingsOf, partsOf } from '../syntax/pattern-parts.js'
import { slice, type Span, spanOf } from '../text/span.js'
import { type MappedOffset, mappedOffsetsAt, mappedOffsetsOf, touches } from './positions.js'

/**
 * The innermost pattern switch around a cursor. One with no closing brace goes on past its end. An
 * `is` or a `const ... else` counts only in its pattern, which may be unfinished.
 */
export const switchAt = (
  { parsed, text }: LoweredFile,
  cursor: number,
): PatternSwitch | undefined =>
  parsed.switches.findLast(({ span, form, keyword, arms, closeBrace: { start, end } }) => {
    if (isSingle(form)) {
      const label = arms[0]!.labels[0]!
      const isUnfinished =
        label.span.end === keyword.end || /[|(,[{:]/.test(text.charAt(label.span.end - 1))
      return (
        keyword.end < cursor &&
        (cursor <= label.span.end || (isUnfinished && isBeforeColon(text, label, cursor)))
      )
    }
    return (
      span.start <= cursor &&
      (cursor <= start || (start === end && text.slice(end, cursor).trim() === ''))
    )
  })

/** Whether a cursor is before a label's colon, which may be missing yet. */
export const isBeforeColon = (text: string, { span }: Label, cursor: number): boolean =>
  cursor < span.end || (text[span.end - 1] !== ':' && /^[ \t]*$/.test(text.slice(span.end, cursor)))

export interface FoundLabel {
  readonly statement: PatternSwitch
  readonly arm: Arm
  readonly label: Label
}

/** The last label of the innermost switch that starts at or before a cursor. */
export function labelBefore(lowered: LoweredFile, cursor: number): FoundLabel | undefined {
  const statement = switchAt(lowered, cursor)
  const hasStarted = ({ span }: Label): boolean => span.start <= cursor
  const arm = statement?.arms.findLast(({ labels }) => labels.some(hasStarted))
  return statement && arm && { statement, arm, label: arm.labels.findLast(hasStarted)! }
}

/** The patterns around a cursor, the outermost first. */
export function patternsAround(pattern: Pattern, cursor: number): Pattern[] {
  if (!touches(pattern.span, cursor)) return []
  const inner = partsOf(pattern).find((part) => touches(part.span, cursor))
  return [pattern, ...(inner ? patternsAround(inner, cursor) : [])]
}

/** Whether a cursor is in the name after `instanceof` or `===`, which is an ordinary expression. */
export function isInOperand(pattern: Pattern, cursor: number): boolean {
  const innermost = patternsAround(pattern, cursor).at(-1)
  return innermost?.kind === 'test' && 'operand' in innermost.test
}

export function patternsAt(lowered: LoweredFile, cursor: number): Pattern[] {
  const found = labelBefore(lowered, cursor)
  return found ? patternsAround(found.label.pattern, cursor) : []
}

/** The field of a case whose label is at a cursor. */
export const fieldAt = ({ parsed }: LoweredFile, cursor: number): Field | undefined =>
  parsed.variants
    .flatMap(({ span, cases }) => (touches(span, cursor) ? cases : []))
    .flatMap(({ fields = [] }) => fields)
    .find(({ label }) => label && touches(label.span, cursor))

/** Whether the name at a cursor is the `a` of `{ a }`: both a property and a binding. */
export function isShorthand(lowered: LoweredFile, cursor: number): boolean {
  const isThere = ({ isShorthand, span }: BindingUse): boolean =>
    isShorthand && span.start === cursor
  if (lowered.parsed.switches.some(({ arms }) => arms.some(({ uses }) => uses.some(isThere))))
    return true
  const [holder, part] = patternsAt(lowered, cursor)
    .filter(({ kind }) => kind !== 'test')
    .slice(-2)
  return (
    holder?.kind === 'object' &&
    holder.properties.some(({ key }) => key.span.start === part?.span.start)
  )
}

/**
 * The spans that declare or name the same thing as the name at a cursor, where the lowered text
 * may not show it: cases that share a body are bound once, and a few mentions of a variant vanish.
 */
export function twinsAt(lowered: LoweredFile, cursor: number): Span[] {
  const { text, parsed } = lowered
  const pattern = patternsAt(lowered, cursor).at(-1)
  if (pattern?.kind === 'binding') {
    return labelBefore(lowered, cursor)!
      .arm.labels.flatMap((label) => bindingsOf(label.pattern))
      .flatMap(({ name, span }) => (name === pattern.name ? span : []))
  }
  const groups = parsed.variants
    .filter(({ span }) => touches(span, cursor))
    .map(({ name, members, cases }) => {
      const resultTypes = cases.flatMap(({ resultName }) => resultName?.span ?? [])
      const owners = members.flatMap((member) => member.privateOwners)
      return [name.span, ...owners, ...resultTypes].filter((at) => slice(text, at) === name.text)
    })
  return groups.find((group) => group.some((span) => touches(span, cursor))) ?? []
}

export const copiesOf = (lowered: LoweredFile, spans: readonly Span[]): MappedOffset[] =>
  spans
    .flatMap(({ start }) => mappedOffsetsOf(lowered, start))
    .filter(({ segment }) => segment.kind === 'copy')

/** The offsets at which to ask TypeScript about the word at a cursor, the best first. */
export function offsetsToAsk(lowered: LoweredFile | undefined, cursor: number): number[] {
  if (!lowered) return [cursor]
  const repeat = lowered.repeats.find(({ span }) => touches(span, cursor))
  const own = mappedOffsetsAt(
    lowered,
    repeat ? cursor - repeat.span.start + repeat.of.start : cursor,
  )
  const copies = [
    ...own.filter(({ segment }) => segment.kind === 'copy'),
    ...copiesOf(lowered, twinsAt(lowered, cursor)),
  ]
  return [...new Set((copies.length > 0 ? copies : own).map(({ offset }) => offset))]
}

/** The word that a cursor touches; empty if it touches none. */
export function wordAround(text: string, cursor: number): Span {
  const before = /[\p{ID_Continue}$]*$/u.exec(text.slice(Math.max(0, cursor - 200), cursor))![0]
  const after = /^[\p{ID_Continue}$]*/u.exec(text.slice(cursor, cursor + 200))![0]
  return spanOf(cursor - before.length, cursor + after.length)
}
