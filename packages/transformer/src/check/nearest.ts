/** The candidate that the fewest edits turn `name` into, and whether that looks like a typo. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
): { name: string; isClose: boolean } | undefined {
  let best: { name: string; distance: number } | undefined
  for (const candidate of candidates) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase())
    if (!best || distance < best.distance) best = { name: candidate, distance }
  }
  return best && { name: best.name, isClose: best.distance <= Math.ceil(name.length / 3) }
}

function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let row = 1; row <= from.length; row++) {
    const current = [row]
    for (let column = 1; column <= to.length; column++) {
      const substitution = previous[column - 1]! + Number(from[row - 1] !== to[column - 1])
      current.push(Math.min(substitution, previous[column]! + 1, current[column - 1]! + 1))
    }
    previous = current
  }
  return previous[to.length]!
}
