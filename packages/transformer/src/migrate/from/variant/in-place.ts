// Writes the compiler's own edits into the user's text, which keeps its lines.
import type { Lowering } from '../../../lower/lowering.js'
import { startsLine } from '../../../text/lines.js'
import type { Segment } from '../../../text/span-map.js'
import { slice, spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import type { Source } from './source.js'

/** @param artefacts generated text in which TypeScript finds errors that are none */
export function writeInPlace(
  changes: Changes,
  source: Source,
  lowering: Lowering,
  artefacts: readonly Segment[],
): void {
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
