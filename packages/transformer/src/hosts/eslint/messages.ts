// Leads ESLint's reports from the lowered text to the user's, and drops those about generated code.
import { inUserWords } from '../../diagnostics/wording.js'
import type { LoweredFile } from '../../lower/lower-file.js'
import { Lines } from '../../text/lines.js'
import { type Span, spanOf } from '../../text/span.js'
import { droppedDirectives } from './directives.js'
import { type Fix, toSourceFix } from './fixes.js'
import { mustUseResultName } from './must-use-result.js'
import { Subjects } from './subjects.js'

export interface Message {
  readonly ruleId: string | null
  readonly message: string
  readonly fatal?: boolean
  readonly line: number
  readonly column: number
  readonly endLine?: number
  readonly endColumn?: number
  fix?: Fix
  suggestions?: { readonly fix: Fix }[]
}

export function toSourceMessages(
  messages: readonly Message[],
  lowered: LoweredFile,
  fileName: string,
): Message[] {
  if (messages.length === 0) return []
  const [from, to] = [new Lines(lowered.code), new Lines(lowered.text)]
  const subjects = new Subjects(lowered)
  const isDisabled = droppedDirectives(lowered, to)
  const unique = new Map<string, Message>()
  for (const each of messages) {
    const { ruleId, line, column, endLine = line, endColumn = column } = each
    // eslint-plugin-prettier has formatted the lowered text, and no part of that holds for the user's.
    if (ruleId === 'prettier/prettier') continue
    const reported = spanOf(
      from.offsetAt(line - 1, column - 1),
      from.offsetAt(endLine - 1, endColumn - 1),
    )
    const span =
      each.fatal || !ruleId
        ? lowered.map.toSourceSpan(reported)
        : subjects.of(reported, ruleId, line - 1)
    if (!span || (ruleId && isDisabled(ruleId, to.locate(span.start).line))) continue
    const { fix, suggestions = [], ...rest } = each
    const message: Message = {
      ...rest,
      ...placeOf(span, to),
      message: inUserWords(each.message, lowered.generatedNames),
    }
    const key = `${ruleId} ${span.start} ${message.message}`
    if (unique.has(key)) continue
    const ownFix = fix && toSourceFix(fix, lowered, fileName)
    const ownSuggestions = suggestions.flatMap((suggestion) => {
      // Our own suggestions put a word before what is reported, and one of them is not standard syntax.
      const moved = ruleId?.endsWith(`/${mustUseResultName}`)
        ? { ...suggestion.fix, range: [span.start, span.start] as const }
        : toSourceFix(suggestion.fix, lowered, fileName)
      return moved ? { ...suggestion, fix: moved } : []
    })
    if (ownFix) message.fix = ownFix
    if (ownSuggestions.length > 0) message.suggestions = ownSuggestions
    unique.set(key, message)
  }
  return [...unique.values()].sort(
    (left, right) => left.line - right.line || left.column - right.column,
  )
}

function placeOf(
  span: Span,
  lines: Lines,
): Pick<Message, 'line' | 'column' | 'endLine' | 'endColumn'> {
  const [start, end] = [lines.locate(span.start), lines.locate(span.end)]
  return {
    line: start.line + 1,
    column: start.column + 1,
    endLine: end.line + 1,
    endColumn: end.column + 1,
  }
}
