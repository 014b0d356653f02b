import type { Problem } from '../diagnostics/catalogue.js'
import type { LoweredFile } from '../lower/lower-file.js'
import type { OrdinarySwitch } from '../syntax/model.js'
import type { Span } from '../text/span.js'
import { checkOrdinarySwitch } from './ordinary-switch.js'
import { checkPatternSwitch } from './pattern-switch.js'
import type { FileTypes } from './types.js'

export interface CheckedFile {
  /** The text that the compiler saw. */
  readonly code: string
  /** Undefined where that is the user's own text. */
  readonly lowered: LoweredFile | undefined
  /** The ordinary switches, read from `code`. */
  readonly ordinary: readonly OrdinarySwitch[]
}

/** Casework's errors that need types, at ranges of the user's text. */
export function checkFile({ code, lowered, ordinary }: CheckedFile, types: FileTypes): Problem[] {
  const toUser = (span: Span): Span => lowered?.map.toSourceSpan(span) ?? span
  const isUsers = ({ labels }: OrdinarySwitch): boolean =>
    !lowered || lowered.map.segmentAt(labels[0]!.span.start)?.kind === 'kept'
  const comparisons = ordinary
    .filter(isUsers)
    .flatMap((each) => checkOrdinarySwitch(code, each, types))
    .map((found) => ({
      ...found,
      span: toUser(found.span),
      mutes: (found.mutes ?? []).map((mute) => ({ span: toUser(mute.span) })),
    }))
  if (!lowered) return comparisons
  return [
    ...comparisons,
    ...lowered.parsed.switches.flatMap((each) => checkPatternSwitch(lowered, each, types)),
  ]
}
