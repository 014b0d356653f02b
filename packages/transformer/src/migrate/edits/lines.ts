import { diffLines } from 'diff'

/** Counted from 1. */
export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split('\n').length

/**
 * The line of `before` that a line of `after` came from, or the nearest to it.
 *
 * @example
 * lineBefore('a\nb\n', 'new\na\nb\n', 3) // 2
 */
export function lineBefore(before: string, after: string, line: number): number {
  const old = before.split('\n')
  const changed: number[] = []
  let [oldLine, newLine] = [1, 1]
  let near: number | undefined
  for (const { added, removed, count } of diffLines(before, after)) {
    if (!removed && newLine <= line && line < newLine + count) {
      if (!added) return oldLine + line - newLine
      near = oldLine
    }
    if (removed) changed.push(...Array.from({ length: count }, (_, index) => oldLine + index))
    if (!added) oldLine += count
    if (!removed) newLine += count
  }
  // A rewritten line mostly starts as it did.
  const text = after.split('\n')[line - 1] ?? ''
  const place = Math.max(1, (near ?? oldLine) - 1)
  const score = (each: number): number =>
    commonStart(old[each - 1]?.trim() ?? '', text.trim()) - Math.abs(each - place)
  return changed.sort((a, b) => score(b) - score(a))[0] ?? place
}

function commonStart(left: string, right: string): number {
  let length = 0
  while (length < left.length && left[length] === right[length]) length++
  return length
}
