// With `coverageProvider: "v8"`, Jest takes no hints. It maps the two ends of each range that did not run,
// and counts what lies between them. So in our code a place where a range can start leads to the user's
// next code, and a place where one can end leads to the user's last. A range that holds none of the
// user's code then comes out backwards, and counts for nothing.
import { encode } from '@jridgewell/sourcemap-codec'
import type { LoweredFile } from '../../lower/lower-file.js'
import { contains, type Span, spanOf } from '../../text/span.js'
import type { Compiled, Point } from './compiled.js'

const tokens = /\s+|[\p{ID_Continue}$]+|"(?:\\.|[^"\\\n])*"|\|\||&&|\?\.|[^]/gu

/** A line past the end of the text. */
const nowhere = -1

export function rangeMappings(compiled: Compiled, { parsed, text }: LoweredFile): string {
  const { code, points, sourceLines } = compiled
  const arms = parsed.switches.flatMap(({ arms }) => arms)
  const constructs: Span[] = [...parsed.switches, ...parsed.variants].map(({ span }) =>
    spanOf(span.start, span.end + 1),
  )

  /** An arm that has its line to itself begins where that does, so that the whole line is marked. */
  function startOf(next: Point | undefined, last: Point | undefined): number {
    const line = next && sourceLines.lineAt(next.source)
    if (line === undefined) return nowhere
    // Within one line, a range counts even if it is backwards.
    const arm = arms.find(
      ({ body }) => contains(body, next!.source) && !(last && contains(body, last.source)),
    )
    if (last && sourceLines.lineAt(last.source) === line) return nowhere
    return arm && /^\s*(case|default)\b/.test(text.slice(sourceLines.starts[line], next!.source))
      ? sourceLines.starts[line]!
      : next!.source
  }

  const result = points.flatMap((point, index): Point[] => {
    if (point.isUsers || !constructs.some((each) => contains(each, point.source))) return [point]
    const [last, next] = compiled.userCodeAround(point.offset)
    const [start, end] = [startOf(next, last), last?.source ?? nowhere]
    const at = (offset: number, source: number): Point => ({ offset, source, isUsers: false })
    const own = code.slice(point.offset, points[index + 1]?.offset)
    return [...own.matchAll(tokens)].flatMap(({ 0: token, index: into }) => {
      const offset = point.offset + into
      if (/^\s/.test(token)) {
        // What follows a `return` is a range that stops just before its block's brace.
        const last = code[offset + token.length] === '}' ? end : start
        return [
          at(offset, start),
          ...(token.includes('\n') ? [at(offset + token.length - 1, last)] : []),
        ]
      }
      if (/^([?:{]|\|\||&&|\?\.)$/.test(token)) return [at(offset, start)]
      // A stack trace names the place of `new`.
      const first = token.length > 1 ? [at(offset, token === 'new' ? point.source : start)] : []
      return [...first, at(offset + token.length - 1, end)]
    })
  })
  return encode(compiled.mappingsOf(result))
}
