// A comment inside a pattern or a payload is not in the lowered text, so ESLint never sees what it disables.
import type { LoweredFile } from '../../lower/lower-file.js'
import type { Lines } from '../../text/lines.js'

const directive =
  /\/\/\s*eslint-disable-(next-)?line\b(.*)|\/\*\s*eslint-disable-(next-)?line\b([^]*?)\*\//g

/** Whether such a comment turns this rule off on this line of the user's text, counted from 0. */
export function droppedDirectives(
  { text, code, map }: LoweredFile,
  lines: Lines,
): (ruleId: string, line: number) => boolean {
  const found = [...text.matchAll(directive)]
    .filter(
      ({ 0: whole, index }) =>
        !map.toGenerated(index).some((at) => code.startsWith(whole.slice(0, 2), at)),
    )
    .map((match) => {
      const [list = ''] = (match[2] ?? match[4]!).split(/\s-{2,}\s/)
      const isNext = !!(match[1] ?? match[3])
      const { line } = lines.locate(match.index + (isNext ? match[0].length : 0))
      return { line: isNext ? line + 1 : line, rules: list.match(/[^\s,]+/g) }
    })
  return (ruleId, line) =>
    found.some((each) => each.line === line && (each.rules?.includes(ruleId) ?? true))
}
