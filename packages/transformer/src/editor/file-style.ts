// How the user lays out a file, for text that is added to it.
import { lineStart, startsLine } from '../text/lines.js'
import { type Span, spanOf } from '../text/span.js'

export const newLineOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? '\n'

/** Judged by the lines that end a statement in a call or a string. */
export function usesSemicolons(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  return (
    count(/;[ \t]*$/gm) > count(/^[ \t]*(import|return|const|let|throw)\b.*[\w)'"`\]][ \t]*$/gm)
  )
}

export const quoteOf = (text: string): string =>
  /(["']).*?\1/.exec(text.replace(/\/\/.*|\/\*[^]*?\*\//g, ''))?.[1] ?? "'"

/** The start of the next line, or the end of the text. */
export const nextLineStart = (text: string, offset: number): number =>
  text.indexOf('\n', offset) + 1 || text.length

/** One level, as the first block that spans lines has it. */
export function indentUnit(text: string): string | undefined {
  for (const [, outer, inner] of text.matchAll(/^([ \t]*)\S.*\{[ \t]*\r?\n(?=([ \t]+)\S)/gm)) {
    if (inner!.length > outer!.length) return inner!.slice(outer!.length)
  }
  return undefined
}

/** A range to delete, with its lines where nothing else but a closing comment is on them. */
export function withOwnLines(text: string, span: Span): Span {
  const end = nextLineStart(text, span.end)
  const isAlone =
    startsLine(text, span.start) && /^\s*(\/\/.*\s*)?$/.test(text.slice(span.end, end))
  return isAlone ? spanOf(lineStart(text, span.start), end) : span
}
