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
  let oldLine = 1
  let newLine = 1
  let justRemoved = 0
  for (const { added, removed, count } of diffLines(before, after)) {
    if (!removed && line < newLine + count) {
      const ahead = line - newLine
      if (!added) return oldLine + ahead
      return Math.max(1, Math.min(oldLine - justRemoved + ahead, oldLine - 1))
    }
    if (!added) oldLine += count
    if (!removed) newLine += count
    justRemoved = removed ? count : 0
  }
  return oldLine
}
