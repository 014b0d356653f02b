// Offsets in a text, as the protocol's lines and columns.
import type TypeScript from 'typescript'
import type { Position, Range, TextEdit } from 'vscode-languageserver-protocol'
import { indexAtOrBefore } from '../text/span.js'

export type Encoding = 'utf-8' | 'utf-16'

export class Positions {
  /** The protocol knows fewer line breaks than TypeScript does. */
  private readonly starts = [0]

  constructor(
    readonly text: string,
    private readonly encoding: Encoding,
  ) {
    for (const found of text.matchAll(/\r\n?|\n/g)) this.starts.push(found.index + found[0].length)
  }

  position(offset: number): Position {
    const line = indexAtOrBefore(this.starts, offset)
    const before = this.text.slice(this.starts[line], offset)
    return {
      line,
      character: this.encoding === 'utf-8' ? Buffer.byteLength(before) : before.length,
    }
  }

  /** A column past the end of its line means that end. */
  offset({ line, character }: Position): number {
    const start = this.starts[line] ?? this.text.length
    const text = this.text.slice(start, this.starts[line + 1]).replace(/\r?\n?$/, '')
    const before =
      this.encoding === 'utf-8'
        ? Buffer.from(text).toString('utf8', 0, character)
        : text.slice(0, character)
    return start + before.length
  }

  range({ start, length }: TypeScript.TextSpan): Range {
    return { start: this.position(start), end: this.position(start + length) }
  }

  span(range: Range): TypeScript.TextSpan {
    const start = this.offset(range.start)
    return { start, length: this.offset(range.end) - start }
  }

  edits(changes: readonly TypeScript.TextChange[]): TextEdit[] {
    return changes.map(({ span, newText }) => ({ range: this.range(span), newText }))
  }

  changes(edits: readonly TextEdit[]): TypeScript.TextChange[] {
    return edits.map(({ range, newText }) => ({ span: this.span(range), newText }))
  }
}
