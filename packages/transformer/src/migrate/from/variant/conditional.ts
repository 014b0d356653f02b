// A switch expression whose types a function would change keeps the chain of `?:` that the compiler
// gives it, each arm on its line.
import { canBeConditional, lowerConditional } from '../../../lower/conditional.js'
import { declare } from '../../../lower/switches.js'
import { startsLine } from '../../../text/lines.js'
import { slice, spanOf } from '../../../text/span.js'
import type { Segment } from '../../../text/span-map.js'
import type { Changes } from '../../edits/changes.js'
import { PlainLowering, withoutQualifiers } from './plain-lowering.js'
import type { SwitchText } from './switch-text.js'

/** @param artefacts generated text in which TypeScript finds errors that are none */
export function writeConditional(
  changes: Changes,
  text: SwitchText,
  artefacts: readonly Segment[],
): void {
  const { source } = text
  const statement = { ...text.statement, arms: text.statement.arms.map(withoutQualifiers) }
  const { form } = statement
  if (
    form.kind !== 'expression' ||
    !canBeConditional(statement, source.snapshot.project.is('noImplicitAny'))
  )
    throw text.refuse()
  const lowering = new PlainLowering(changes, source)
  const variables = lowerConditional(lowering, statement)
  if (form.scope && variables.length > 0) declare(lowering, form.scope, variables)
  const { code, map } = lowering.edits.apply()

  // Whatever stands between two kept pieces takes the place of what the user had there.
  let [position, pending, hasArtefact] = [0, '', false]
  const flush = (end: number): void => {
    const indent = source.indentOf(spanOf(position))
    const lead = startsLine(source.text, position) ? '' : `\n${indent}`
    const excuse = hasArtefact
      ? `${lead}// @ts-ignore: narrowing cannot follow this pattern\n${indent}`
      : ''
    if (pending !== '' || end > position)
      changes.edit(source.file, spanOf(position, end), excuse + pending)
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
