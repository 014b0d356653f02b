import { indexAtOrBefore } from './span.js'

/** Every line break that TypeScript counts as one. */
export const lineBreaks = /\r\n|[\n\r\u2028\u2029]/g

/** Converts between offsets and lines and columns, all counted from zero. */
export class Lines {
  readonly starts: number[] = [0]

  constructor(readonly text: string) {
    for (const found of text.matchAll(lineBreaks)) this.starts.push(found.index + found[0].length)
  }

  lineAt(offset: number): number {
    return indexAtOrBefore(this.starts, offset)
  }

  locate(offset: number): { line: number; column: number } {
    const line = this.lineAt(offset)
    return { line, column: offset - this.starts[line]! }
  }

  offsetAt(line: number, column: number): number {
    return Math.min((this.starts[line] ?? this.text.length) + column, this.text.length)
  }

  /** The text of a line, without its break. */
  textOf(line: number): string {
    return this.text.slice(this.starts[line], this.starts[line + 1]).replace(lineBreaks, '')
  }
}

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1

/** The indentation of the line that holds an offset. */
export const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? ''

export const startsLine = (text: string, offset: number): boolean =>
  text.slice(lineStart(text, offset), offset).trim() === ''
