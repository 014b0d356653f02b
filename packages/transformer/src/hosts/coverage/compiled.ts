// The JavaScript that a test runner has made of a lowered file, seen through its source map.
import { decode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import type { LoweredFile } from '../../lower/lower-file.js'
import { Lines } from '../../text/lines.js'
import { lastAtOrBefore } from '../../text/span.js'
import { userCodeOf } from './user-code.js'

/** An entry of the map. */
export interface Point {
  /** In the JavaScript. */
  readonly offset: number
  /** In the user's text. */
  readonly source: number
  readonly isUsers: boolean
  readonly name?: number | undefined
}

export class Compiled {
  readonly points: Point[] = []
  readonly sourceLines: Lines
  private readonly users: Point[]

  constructor(
    readonly code: string,
    mappings: string,
    lowered: LoweredFile,
  ) {
    const [lines, isUserCode] = [new Lines(code), userCodeOf(lowered)]
    this.sourceLines = new Lines(lowered.text)
    for (const [line, entries] of decode(mappings).entries()) {
      for (const [column, , sourceLine, sourceColumn, name] of entries) {
        if (sourceLine === undefined) continue
        const [offset, source] = [
          lines.offsetAt(line, column),
          this.sourceLines.offsetAt(sourceLine, sourceColumn!),
        ]
        // An entry for the end of a node leads to whatever comes next.
        const isUsers = isUserCode(source) && /[^\s;,)\]}]/.test(code.charAt(offset))
        this.points.push({ offset, source, isUsers, name })
      }
    }
    this.users = this.points.filter(({ isUsers }) => isUsers)
  }

  /** The last piece of the user's code that starts at or before an offset, and the one after that. */
  userCodeAround(offset: number): [Point | undefined, Point | undefined] {
    const index = lastAtOrBefore(this.users, offset, (point) => point.offset)
    return [this.users[index], this.users[index + 1]]
  }

  /** The decoded mappings of some points, in order, of this JavaScript or of an edit of it. */
  mappingsOf(points: readonly Point[], code = this.code): SourceMapSegment[][] {
    const lines = new Lines(code)
    const mappings = lines.starts.map((): SourceMapSegment[] => [])
    for (const { offset, source, name } of points) {
      const { line, column } = lines.locate(offset)
      const from =
        source < 0
          ? { line: this.sourceLines.starts.length, column: 0 }
          : this.sourceLines.locate(source)
      mappings[line]!.push(
        name === undefined
          ? [column, 0, from.line, from.column]
          : [column, 0, from.line, from.column, name],
      )
    }
    return mappings
  }
}
