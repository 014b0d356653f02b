import { structuredPatch } from 'diff'

/** Stands for a line break within a run. U+FFFF is no character. */
const joint = '\uFFFF\uFFFF'

const linesOf = (text: string): string[] => text.split(/(?<=\n)/)

/** Makes one line of each run that `others` has nothing of: a diff takes the square of its changes in time. */
function joinRuns(lines: readonly string[], others: readonly string[]): string {
  const shared = new Set(others)
  const isOwn = (line: string | undefined): boolean => line !== undefined && !shared.has(line)
  return lines
    .map((line, index) =>
      isOwn(line) && isOwn(lines[index + 1]) ? line.slice(0, -1) + joint : line,
    )
    .join('')
}

/** The lines of a unified diff, below the names of its files. */
export function hunksOf(before: string, after: string): string[] {
  const [old, now] = [linesOf(before), linesOf(after)]
  const patch = structuredPatch('', '', joinRuns(old, now), joinRuns(now, old), '', '', {
    context: 3,
  })
  let [oldShift, newShift] = [0, 0]
  return patch.hunks.flatMap((hunk) => {
    const lines = hunk.lines.flatMap((line) => line.replaceAll(joint, `\n${line[0]}`).split('\n'))
    const count = (sign: string): number =>
      lines.filter((line) => line[0] === ' ' || line[0] === sign).length
    const [oldLines, newLines] = [count('-'), count('+')]
    const head = `@@ -${hunk.oldStart + oldShift},${oldLines} +${hunk.newStart + newShift},${newLines} @@`
    oldShift += oldLines - hunk.oldLines
    newShift += newLines - hunk.newLines
    return [head, ...lines]
  })
}
