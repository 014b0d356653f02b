// A rule's fix is written for the lowered text. It is kept only where it can be made in the user's.
import type { LoweredFile } from '../../lower/lower-file.js'
import { inUserWords } from '../../diagnostics/wording.js'
import { lowerAs } from './lowering.js'

export interface Fix {
  readonly range: readonly [number, number]
  readonly text: string
}

const applied = (text: string, { range: [start, end], text: added }: Fix): string =>
  text.slice(0, start) + added + text.slice(end)

/** Undefined unless the user's text, so edited and lowered again, is the lowered text as the rule left it. */
export function toSourceFix(fix: Fix, lowered: LoweredFile, fileName: string): Fix | undefined {
  const { code, map, generatedNames } = lowered
  const [start, end] = fix.range
  const text = inUserWords(fix.text, generatedNames)
  const starts =
    start === end ? [map.toSourceEnd(start), map.toSource(start)] : [map.toSource(start)]
  const wanted = applied(code, fix)
  return starts
    .map((at): Fix => ({ range: [at, start === end ? at : map.toSourceEnd(end)], text }))
    .find((each) => {
      const again =
        each.range[0] <= each.range[1] ? lowerAs(applied(lowered.text, each), fileName) : undefined
      return (
        !!again &&
        again.parsed.syntaxErrors.length + again.parsed.problems.length === 0 &&
        again.code === wanted
      )
    })
}
