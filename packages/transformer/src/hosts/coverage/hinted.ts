// Puts coverage hints into finished JavaScript. Any earlier, a printer could move or drop the comments.
import { parse } from '@babel/parser'
import { encode } from '@jridgewell/sourcemap-codec'
import { Edits } from '../../text/edits.js'
import type { Mapped } from '../../text/source-map.js'
import { lastAtOrBefore, spanOf } from '../../text/span.js'
import type { Compiled } from './compiled.js'
import { coverageHints } from './hints.js'

/** Undefined where a later step has yet to make JavaScript of the code. */
export function withHints(compiled: Compiled): Mapped | undefined {
  const { code: text } = compiled
  let file: object
  try {
    file = parse(text, {
      sourceType: 'module',
      errorRecovery: true,
      attachComment: false,
      plugins: ['jsx', 'decorators'],
    })
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
  const hints = coverageHints(file, {
    beginsWithUserCode: ({ start }) => compiled.userCodeAround(start)[0]?.offset === start,
    holdsUserCode: ({ start, end }) => (compiled.userCodeAround(end - 1)[0]?.offset ?? -1) >= start,
  })
  const edits = new Edits(text)
  for (const [{ type, start, end }, hint] of hints) {
    // A comment goes to the outermost node that begins after it.
    const [open, close] = type.endsWith('Expression') ? '()' : ''
    edits.wrap(spanOf(start, end), `${open ?? ''}/* ${hint} */`, close ?? '')
  }
  return { text, ...edits.apply() }
}

/** The mappings of the compiled code, for the code that has the hints. */
export function hintedMappings(compiled: Compiled, { code, map }: Mapped): string {
  const kept = map.segments.filter(({ kind }) => kind === 'kept')
  const points = compiled.points.map((point) => {
    const { generated, source } =
      kept[
        Math.max(
          lastAtOrBefore(kept, point.offset, (each) => each.source.start),
          0,
        )
      ]!
    return { ...point, offset: point.offset + generated.start - source.start }
  })
  return encode(compiled.mappingsOf(points, code))
}
