// What runs is what is checked, less what only the checker needs. Lowering lists those ranges, and
// this takes them out of the text.
import type { Mapped } from './source-map.js'
import { isVerbatim, SpanMap } from './span-map.js'
import { type Span, spanOf } from './span.js'

/** A range of the lowered text that does not run. It holds no line break. */
export interface Omission extends Span {
  /** Mostly empty; `.name` for `["name"]`. */
  readonly instead: string
}

export interface WithOmissions extends Mapped {
  /** In order. */
  readonly omissions: readonly Omission[]
}

/** The text that runs, with its own map to the user's. */
export function withoutOmissions(lowered: WithOmissions): Mapped {
  const { text, code, omissions } = lowered
  if (omissions.length === 0) return lowered
  const map = new SpanMap()
  const output: string[] = []
  let [position, next] = [0, 0]
  for (const segment of lowered.map.segments) {
    const { generated, source, kind, role } = segment
    while (position < generated.end) {
      const omission = omissions[next]
      const isOmitted = omission?.start === position
      const end = isOmitted ? omission.end : Math.min(generated.end, omission?.start ?? Infinity)
      const kept = isOmitted ? omission.instead : code.slice(position, end)
      const shift = source.start - generated.start
      const from = isVerbatim(segment) ? spanOf(position + shift, end + shift) : source
      if (kept !== '') map.append(kept.length, from, kind, role)
      output.push(kept)
      position = end
      if (isOmitted) next++
    }
  }
  return { text, code: output.join(''), map, renamed: lowered.renamed }
}
