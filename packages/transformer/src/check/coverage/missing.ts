// The values that a switch misses, as shapes that a user could add as labels.
import type { Space } from '../members.js'
import type { MemberView } from '../types.js'
import { constructorsOf } from './constructors.js'
import { type Budget, Column, type Row } from './matrix.js'
import { compareMembers } from './order.js'
import { anything, isAnything, type Shape } from './shapes.js'
import { isUseful } from './usefulness.js'
import { witnessOf } from './witnesses.js'

/** Lazily, shapes that each match a missed value, and together match them all. */
export function* missingShapes(
  covering: readonly Shape[],
  space: Space,
  budget: Budget,
): Generator<Shape> {
  const rows = covering.map((shape) => [shape])
  if (!isUseful(rows, [anything], [space], budget)) return
  // The top is split even where no label looks at it: `none, some(_)` says more than `_`.
  for (const [shape] of split(rows, [space], 0, budget)) yield shape!
}

function* missingRows(
  rows: readonly Row[],
  spaces: readonly Space[],
  budget: Budget,
): Generator<Row> {
  const query = spaces.map(() => anything)
  if (spaces.some((space) => space.length === 0) || !isUseful(rows, query, spaces, budget)) return
  const index = spaces.findIndex((_, at) => rows.some((row) => !isAnything(row[at]!)))
  if (index < 0) yield query
  else yield* split(rows, spaces, index, budget)
}

function* split(
  rows: readonly Row[],
  spaces: readonly Space[],
  index: number,
  budget: Budget,
): Generator<Row> {
  const column = new Column(rows, spaces, index, budget)
  const space = spaces[index]!.toSorted(compareMembers)
  const all = constructorsOf(space, anything, column.heads)
    .filter(({ member }) => isInhabited(member))
    .map((constructor) => ({ constructor, matching: column.matching(constructor) }))
  // What only `_` can stand for misses all that any other constructor misses.
  const unnamed = all.find(
    ({ constructor, matching }) =>
      matching.length === 0 && isAnything(witnessOf(constructor, new Map(), space, column.heads)),
  )
  for (const { constructor, matching } of unnamed ? [unnamed] : all) {
    const { keys, ...next } = column.specialize(constructor, matching, anything)
    for (const row of missingRows(next.rows, next.spaces, budget)) {
      const parts = new Map(keys.map((key, at) => [key, row[index + at]!]))
      yield row.toSpliced(index, keys.length, witnessOf(constructor, parts, space, column.heads))
    }
  }
}

/** A case whose payload is `never`, as the `error` of `Result<T, never>`, need not be matched. */
function isInhabited(member: MemberView): boolean {
  if (member.kind === 'array') {
    return member.leading.slice(0, member.required).every((each) => each.members().length > 0)
  }
  const payload = member.kind === 'object' && member.property('case') && member.property('p')
  return !payload || payload.members().some((each) => each.kind !== 'array' || isInhabited(each))
}
