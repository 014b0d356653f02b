// Writes new arms into a switch, laid out like those that it has.
import type TypeScript from 'typescript'
import { indentAt, lineStart, startsLine } from '../text/lines.js'
import type { PatternSwitch } from '../syntax/model.js'
import { type Span, spanOf } from '../text/span.js'
import { indentUnit, newLineOf, quoteOf, usesSemicolons } from './file-style.js'

/** The edit that adds an arm for each pattern, after the others and before any fallback. */
export function addLabels(
  text: string,
  statement: PatternSwitch,
  patterns: readonly string[],
  format: TypeScript.FormatCodeSettings,
): { span: Span; newText: string } {
  const newLine = newLineOf(text)
  const unit =
    indentUnit(text) ??
    (format.convertTabsToSpaces === false ? '\t' : ' '.repeat(format.indentSize ?? 2))
  const outer = indentAt(text, statement.keyword.start)
  const labels = statement.arms.flatMap((arm) => arm.labels)
  const model = labels.find(({ span }) => startsLine(text, span.start))
  const indentation = model ? indentAt(text, model.span.start) : outer + unit

  const filled = statement.arms.filter(({ body }) => body.start < body.end)
  const below = filled.find(({ body }) => startsLine(text, body.start))
  const isBelow =
    below && filled.every(({ body }) => startsLine(text, body.start) || text[body.start] === '{')
  const gap = isBelow ? newLine + indentAt(text, below.body.start) : ' '
  const plain = filled.findLast(({ body }) => text[body.end - 1] !== '}')
  const hasLines = plain && startsLine(text, plain.labels[0]!.span.start)
  const semicolon = (hasLines ? plain.endsInSemicolon : usesSemicolons(text)) ? ';' : ''
  const quote = quoteOf(text)
  const body = `throw new Error(${quote}Not implemented${quote})${semicolon}`
  const lines = patterns.map((pattern) => `${indentation}case ${pattern}:${gap}${body}`)

  const fallback = labels.find((label) => label.isFallback)
  const next = fallback?.span.start ?? statement.closeBrace.start
  const previous = labels.findLast(({ span }) => span.end <= next)
  // A label with no statement after it would come to share the first new body.
  const isOpen =
    previous && /^(\s|\/\/.*|\/\*[^]*?\*\/)*$/.test(text.slice(previous.span.end, next))
  if (isOpen && statement.form.kind === 'statement')
    lines.unshift(`${indentation}${unit}break${semicolon}`)

  const added = lines.join(newLine) + newLine
  if (startsLine(text, next)) return { span: spanOf(lineStart(text, next)), newText: added }
  const start = text.slice(0, next).trimEnd().length
  return { span: spanOf(start, next), newText: newLine + added + (fallback ? indentation : outer) }
}
