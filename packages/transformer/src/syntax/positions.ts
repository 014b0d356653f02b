// Groups the patterns of one switch by the part of the subject that they look at. In `some(1)` and
// `some(x)`, the `1` and the `x` stand at one position, and are siblings.
import type { Pattern } from './model.js'
import { testedHeadsOf } from './pattern-parts.js'

export interface Position {
  /** The siblings, seen through `|` and `as`. */
  readonly patterns: Pattern[]
  readonly parent: Position | undefined
  /** The patterns of the parent that have a part here. */
  readonly holders: Set<Pattern>
}

export function positionsOf(labels: readonly Pattern[]): Map<Pattern, Position> {
  const byRoute = new Map<string, Position>()
  const positions = new Map<Pattern, Position>()
  const visit = (pattern: Pattern, route: string, holder?: Pattern): void => {
    const parent = holder && positions.get(holder)
    const position = byRoute.get(route) ?? { patterns: [], parent, holders: new Set() }
    byRoute.set(route, position)
    if (holder) position.holders.add(holder)
    const below = (key: string | number): string => `${route}/${JSON.stringify(String(key))}`
    for (const head of testedHeadsOf(pattern)) {
      position.patterns.push(head)
      positions.set(head, position)
      if (head.kind === 'array') {
        head.elements.forEach((each, index) => visit(each, below(index), head))
        head.trailing.forEach((each, index, all) => visit(each, below(index - all.length), head))
      }
      if (head.kind === 'object') {
        for (const { key, pattern } of head.properties) visit(pattern, below(key.text), head)
      }
      if (head.kind === 'case') {
        const payload = below(`case ${head.name.text}`)
        head.fields?.forEach((each, index, all) =>
          visit(each, all.length === 1 ? payload : `${payload}/"${index}"`, head),
        )
      }
    }
  }
  for (const label of labels) visit(label, '')
  return positions
}
