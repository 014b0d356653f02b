// Where in the lowered text the user is typing.
import type { LoweredFile } from '../lower/lower-file.js'
import type { Arm } from '../syntax/model.js'
import { isVerbatim } from '../text/span-map.js'
import { slice, spanOf } from '../text/span.js'
import { isBeforeColon, isInOperand, labelBefore, switchAt } from './constructs.js'
import { keptOffset, mappedOffsetsAt, mappedOffsetsOf, touches } from './positions.js'

export interface Typing {
  readonly offset: number
  /** False where the offset only has the same names in scope, and the word at it is another. */
  readonly isExact: boolean
}

const inexact = (offset: number | undefined): Typing | undefined =>
  offset === undefined ? undefined : { offset, isExact: false }

/** Undefined in a pattern, and at the name of a case. */
export function typingOffset(lowered: LoweredFile, cursor: number): Typing | undefined {
  const found = labelBefore(lowered, cursor)
  if (found && isBeforeColon(lowered.text, found.label, cursor)) {
    const { guard, pattern } = found.label
    if (isInOperand(pattern, cursor)) return inOperand(lowered, cursor)
    if (!guard || cursor < guard.start) return undefined
    if (guard.start === guard.end) return inexact(armStart(lowered, found.arm))
    if (cursor > guard.end) return inexact(keptOffset(lowered, guard.end))
  } else if (found && (!touches(found.arm.body, cursor) || isEmpty(found.arm))) {
    return outsideBody(lowered, found.arm, cursor)
  }

  const [place] = [
    ...mappedOffsetsOf(lowered, cursor - 1, cursor),
    ...mappedOffsetsOf(lowered, cursor),
  ]
  if (place && isVerbatim(place.segment)) return { offset: place.offset, isExact: true }
  if (place && slice(lowered.text, place.segment.source) === 'this') return inexact(place.offset)
  const statement = switchAt(lowered, cursor)
  if (!statement || cursor >= statement.bodyStart) return inexact(payloadOffset(lowered, cursor))
  // A subject that is missing, or has a part missing.
  const before = lowered.map.segments.findLast(
    ({ kind, source }) => kind === 'kept' && source.end <= statement.span.start,
  )
  return inexact(before?.generated.end ?? 0)
}

function inOperand(lowered: LoweredFile, cursor: number): Typing | undefined {
  const [mapped] = mappedOffsetsAt(lowered, cursor)
  return mapped && { offset: mapped.offset, isExact: true }
}

const isEmpty = ({ body }: Arm): boolean => body.start === body.end

/** An arm's block closes right after its last token, which leaves out the space that follows. */
function outsideBody(lowered: LoweredFile, arm: Arm, cursor: number): Typing | undefined {
  const { text } = lowered
  const gap = slice(text, spanOf(Math.min(arm.body.end, cursor), cursor))
  if (/\/[/*]/.test(gap.replace(/\/\/.*[\r\n]|\/\*[^]*?\*\//g, ''))) {
    return { offset: keptOffset(lowered, cursor)!, isExact: true }
  }
  const last = text.charAt(arm.body.end - 1)
  const goesOn = /[(,[=]/.test(last) || (!/[;}]/.test(last) && !/[\r\n]/.test(gap))
  return !isEmpty(arm) && cursor > arm.body.end && goesOn
    ? inexact(
        mappedOffsetsOf(lowered, arm.body.end - 1, arm.body.end)[0]?.offset ??
          armStart(lowered, arm),
      )
    : inexact(armStart(lowered, arm))
}

/** Just after the bindings of an arm. */
function armStart({ map }: LoweredFile, arm: Arm): number | undefined {
  const { end } = arm.labels.at(-1)!.span
  return map.segments.find(({ source }) => source.start === end)?.generated.start
}

/** Where a type is missing between a case's parentheses: the start of its payload's type. */
function payloadOffset({ parsed, text, probes }: LoweredFile, cursor: number): number | undefined {
  const declared = parsed.variants
    .flatMap(({ cases }) => cases)
    .find(({ name, span }) => name.span.end < cursor && cursor < span.end)
  if (!declared || !/[(,:]\s*$/.test(text.slice(declared.name.span.end, cursor))) return undefined
  return probes.payloads.get(declared)
}
