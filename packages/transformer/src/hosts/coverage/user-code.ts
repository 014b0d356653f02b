// A coverage report is to count what the user wrote to run: arms, guards and all ordinary code. The tests
// of a pattern, and the `throw` for data that the types rule out, are ours.
import type { LoweredFile } from '../../lower/lower-file.js'
import { subjectsIn } from '../../syntax/subjects.js'
import { contains, lastAtOrBefore } from '../../text/span.js'

/** Whether the character at an offset of the user's text is part of such code. */
export function userCodeOf({ text, map, parsed }: LoweredFile): (offset: number) => boolean {
  const kept = map.segments.flatMap(({ kind, source }) => (kind === 'kept' ? source : []))
  const respelt = [
    ...parsed.switches.flatMap(({ arms }) =>
      arms.flatMap((arm) => [...arm.breaks, ...arm.uses.map(({ span }) => span)]),
    ),
    ...parsed.variants.flatMap(({ members }) => members.flatMap((member) => member.thisValues)),
  ]
  // A name is repeated in our tests where it is a subject, or part of a pattern.
  const tested = parsed.switches.flatMap(({ subject, arms }) => [
    ...subjectsIn(subject).filter(({ kind }) => kind !== 'expression'),
    ...arms.flatMap(({ labels }) => labels.map(({ pattern }) => pattern)),
  ])
  const run = respelt.filter(({ start }) => !tested.some(({ span }) => contains(span, start)))
  // A failure that was never passed on is a branch that was missed.
  const tries = parsed.tries.flatMap(({ hoisted }) =>
    hoisted.flatMap((each) => (each.kind === 'try' ? each.keyword : [])),
  )
  const spans = [...kept, ...run, ...tries].sort((left, right) => left.start - right.start)
  return (offset) => {
    const index = lastAtOrBefore(spans, offset, ({ start }) => start)
    return (
      /\S/.test(text.charAt(offset)) &&
      spans.slice(Math.max(index - 1, 0), index + 1).some((span) => contains(span, offset))
    )
  }
}
