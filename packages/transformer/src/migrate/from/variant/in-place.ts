// A test of one pattern that has no plain form, or a switch expression whose types a function would
// change, gets the compiler's own edits. The user's text keeps its lines.
import { canBeConditional, lowerConditional } from '../../../lower/conditional.js'
import { lowerConstElse } from '../../../lower/const-else.js'
import { FunctionVariables } from '../../../lower/function-variables.js'
import { lowerIs } from '../../../lower/is-test.js'
import type { Lowering } from '../../../lower/lowering.js'
import { lineStart, startsLine } from '../../../text/lines.js'
import type { Segment } from '../../../text/span-map.js'
import { slice, spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { PlainLowering, withoutQualifiers } from './plain-lowering.js'
import type { SwitchText } from './switch-text.js'

function lower(changes: Changes, text: SwitchText): Lowering {
  const { source } = text
  const statement = { ...text.statement, arms: text.statement.arms.map(withoutQualifiers) }
  const { form } = statement
  const lowering = new PlainLowering(
    changes,
    source,
    form.kind === 'constElse',
    (name) =>
      !('scope' in form) ||
      form.scope?.kind !== 'body' ||
      source.claim(name, form.scope.start, text.statement),
  )
  if (form.kind === 'constElse') {
    lowerConstElse(lowering, statement, form)
    return lowering
  }
  if (
    form.kind !== 'is' &&
    (form.kind !== 'expression' || !canBeConditional(statement, lowering.noImplicitAny))
  )
    throw text.refuse()
  const variables = new FunctionVariables(lowering, form.scope)
  if (form.kind === 'is') lowerIs(lowering, statement, form, variables)
  else lowerConditional(lowering, statement, variables)
  variables.declare()
  return lowering
}

/** @param artefacts generated text in which TypeScript finds errors that are none */
export function writeInPlace(
  changes: Changes,
  text: SwitchText,
  artefacts: readonly Segment[],
): void {
  const { source } = text
  const { code, map } = lower(changes, text).edits.apply()

  // Whatever stands between two kept pieces takes the place of what the user had there.
  let [position, pending, hasArtefact] = [0, '', false]
  const flush = (end: number): void => {
    const indent = source.indentOf(spanOf(position))
    // A line break after `return` would end the statement, so the comment goes before that word.
    const keyword = /\b(return|throw|yield)[ \t]*$/.exec(
      source.text.slice(lineStart(source.text, position), position),
    )
    const at = position - (keyword?.[0].length ?? 0)
    const lead = startsLine(source.text, at) ? '' : `\n${indent}`
    const excuse = hasArtefact
      ? `${lead}// @ts-ignore: narrowing cannot follow this pattern\n${indent}`
      : ''
    if (keyword && excuse) changes.edit(source.file, spanOf(at), excuse)
    if (pending !== '' || end > position)
      changes.edit(source.file, spanOf(position, end), (keyword ? '' : excuse) + pending)
    ;[pending, hasArtefact] = ['', false]
  }
  for (const segment of map.segments) {
    if (segment.kind === 'kept') {
      flush(segment.source.start)
      position = segment.source.end
      continue
    }
    pending += slice(code, segment.generated)
    hasArtefact ||= artefacts.some(
      ({ role, source }) => role === segment.role && source.start === segment.source.start,
    )
  }
  flush(source.text.length)
}
