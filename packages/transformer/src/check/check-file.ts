import { type Problem, problem } from '../diagnostics/catalogue.js'
import { inUserWords } from '../diagnostics/wording.js'
import type { LoweredFile } from '../lower/lower-file.js'
import type { OrdinarySwitch } from '../syntax/model.js'
import type { Span } from '../text/span.js'
import { checkOrdinarySwitch } from './ordinary-switch.js'
import { checkPatternSwitch } from './pattern-switch.js'
import { checkCaseObjects } from './tagged.js'
import { checkTries } from './try.js'
import type { FileTypes } from './types.js'

export interface CheckedFile {
  /** The text that the compiler saw. */
  readonly code: string
  /** Undefined where that is the user's own text. */
  readonly lowered: LoweredFile | undefined
  /** The ordinary switches, read from `code`. */
  readonly ordinary: readonly OrdinarySwitch[]
}

/** Casework's errors that need types, and its warnings, at ranges of the user's text. */
export function checkFile({ code, lowered, ordinary }: CheckedFile, types: FileTypes): Problem[] {
  const isUsers = ({ keyword }: OrdinarySwitch): boolean =>
    !lowered || lowered.map.segmentAt(keyword)?.kind === 'kept'
  const comparisons = ordinary
    .filter(isUsers)
    .flatMap((each) => checkOrdinarySwitch(code, each, types))
    .map((found) => inUserText(found, lowered))
  if (!lowered) return comparisons
  return [
    ...comparisons,
    ...lowered.parsed.warnings,
    ...checkTries(lowered, types),
    ...lowered.parsed.variants.flatMap((each) =>
      each.tag ? checkCaseObjects(lowered, each, types) : [],
    ),
    ...lowered.parsed.switches.flatMap(({ form }) =>
      form.kind === 'constElse' && form.otherwise && !form.lastCalls
        ? problem('elseMayComplete', form.elseKeyword)
        : [],
    ),
    ...lowered.parsed.switches.flatMap((each) => checkPatternSwitch(lowered, each, types)),
  ]
}

/** A problem that was found in the text that the compiler saw. */
export function inUserText(found: Problem, lowered: LoweredFile | undefined): Problem {
  const toUser = (span: Span): Span => lowered?.map.toSourceSpan(span) ?? span
  const reword = (text: string): string => inUserWords(text, lowered?.generatedNames)
  return {
    ...found,
    message: reword(found.message),
    span: toUser(found.span),
    mutes: (found.mutes ?? []).map((mute) => ({ ...mute, span: toUser(mute.span) })),
    rewrite: found.rewrite && {
      ...found.rewrite,
      edits: found.rewrite.edits.map((edit) => ({
        span: toUser(edit.span),
        text: reword(edit.text),
      })),
    },
  }
}
