// Maranget's usefulness ("Warnings for pattern matching", 2007). A query is useful after some rows
// if a value matches it and none of them. A label that is not useful after those above it is
// unreachable; a switch is exhaustive if `_` is not useful after all of it.
//
// Is `_` useful after `none` and `some(true)`? Split the column by constructor. For `none`, a row
// is left that asks nothing more: no. For `some`, the payload becomes the column, with the row
// `true`; split again, and no row is left for `false`: yes, and `some(false)` is the witness.
import { anySpace, type Space } from '../members.js'
import { aligned, constructorsOf } from './constructors.js'
import { type Budget, Column, type Row } from './matrix.js'
import { alternativesOf, type Head, isAnything, partOf } from './shapes.js'

/** A position of type `never` counts as inhabited here, so a label for it is allowed. */
export function isUseful(
  rows: readonly Row[],
  query: Row,
  spaces: readonly Space[],
  budget: Budget,
): boolean {
  const demands = rows.map((row) => row.filter((cell) => !isAnything(cell)).length)
  if (demands.includes(0)) return false

  // The query's own demands shrink the matrix most; next, those of the row closest to matching.
  let index = query.findIndex((cell) => !isAnything(cell))
  if (index < 0) {
    if (rows.length === 0) return true
    const fewest = demands.reduce((least, count) => Math.min(least, count))
    index = rows[demands.indexOf(fewest)]!.findIndex((cell) => !isAnything(cell))
  }
  const column = new Column(rows, spaces, index, budget)
  const space = spaces[index]!.length > 0 ? spaces[index]! : anySpace

  return alternativesOf(query[index]!).some((head: Head) => {
    const branches = []
    for (const constructor of constructorsOf(space, head, column.heads)) {
      const matching = column.matching(constructor)
      // No other constructor can keep fewer rows than one that only wildcards match.
      const isWeakest = matching.length === 0 && isAnything(head)
      if (isWeakest) branches.length = 0
      branches.push({ constructor, matching })
      if (isWeakest) break
    }
    const tried = new Set<string>()
    return branches.some(({ constructor, matching }) => {
      const next = column.specialize(constructor, matching, head)
      if (next.keys.length === 0) {
        // `a | b` in many columns would otherwise ask the same question for each combination.
        const signature = matching.map((entry) => entry.row).join()
        if (tried.has(signature)) return false
        tried.add(signature)
      }
      const parts = next.keys.map((key) => partOf(aligned(head, constructor), key))
      return isUseful(next.rows, column.replace(query, parts), next.spaces, budget)
    })
  })
}
