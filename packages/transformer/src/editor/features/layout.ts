// The requests that depend on how the text is laid out, which the lowered text does not keep.
import type TypeScript from 'typescript'
import type { Editor, Overrides } from './editor.js'
import { fromTextSpan, nearestOffset, toTextSpan, toUserSpan, verbatimSpan } from '../positions.js'
import type { Masked } from './scratch.js'

type Service = TypeScript.LanguageService

export function layout(editor: Editor): Overrides {
  const { service, scratch } = editor

  /** For requests that read only comments and tokens: the service over the text as it is. */
  function raw(fileName: string): Service {
    const lowered = editor.lowered(fileName)
    return lowered ? scratch.over(fileName, lowered.text) : service
  }

  /** Asks about the masked text, or about a file with nothing to lower as it is. */
  function masked<Answer>(
    fileName: string,
    ask: (service: Service, at: (cursor: number) => number) => Answer,
    back: (answer: NonNullable<Answer>, text: Masked) => Answer = (answer) => answer,
  ): Answer {
    const lowered = editor.lowered(fileName)
    if (!lowered) return ask(service, (cursor) => cursor)
    const text = scratch.masked(fileName, lowered)
    const answer = ask(scratch.over(fileName, text.code), (cursor) => nearestOffset(text, cursor))
    return answer && back(answer, text)
  }

  const span = (found: TypeScript.TextSpan, text: Masked): TypeScript.TextSpan =>
    toUserSpan(text, found)
  const spans = (found: TypeScript.TextSpan[], text: Masked): TypeScript.TextSpan[] =>
    found.map((each) => toUserSpan(text, each))

  return {
    getIndentationAtPosition: (name, cursor, options) =>
      masked(name, (own, at) => own.getIndentationAtPosition(name, at(cursor), options)),
    getDocCommentTemplateAtPosition: (name, cursor, ...rest) =>
      masked(name, (own, at) => own.getDocCommentTemplateAtPosition(name, at(cursor), ...rest)),
    getJsxClosingTagAtPosition: (name, cursor) =>
      masked(name, (own, at) => own.getJsxClosingTagAtPosition(name, at(cursor))),
    getLinkedEditingRangeAtPosition: (name, cursor) =>
      masked(
        name,
        (own, at) => own.getLinkedEditingRangeAtPosition(name, at(cursor)),
        (found, text) => ({ ...found, ranges: spans(found.ranges, text) }),
      ),
    getBraceMatchingAtPosition: (name, cursor) =>
      masked(name, (own, at) => own.getBraceMatchingAtPosition(name, at(cursor)), spans),
    getBreakpointStatementAtPosition: (name, cursor) =>
      masked(name, (own, at) => own.getBreakpointStatementAtPosition(name, at(cursor)), span),
    getNameOrDottedNameSpan: (name, start, end) =>
      masked(name, (own, at) => own.getNameOrDottedNameSpan(name, at(start), at(end)), span),
    getSmartSelectionRange: (name, cursor) =>
      masked(name, (own, at) => own.getSmartSelectionRange(name, at(cursor)), selection),

    // The lowered text has an import that the user's lacks; the masked text uses the same names.
    organizeImports: (scope, format, preferences) =>
      masked(
        scope.fileName,
        (own) => own.organizeImports(scope, editor.styled(scope.fileName, format), preferences),
        (files, text) => files.flatMap((file) => wholeOrNothing(file, text)),
      ),

    getEncodedSyntacticClassifications: (name, ...rest) =>
      raw(name).getEncodedSyntacticClassifications(name, ...rest),
    getTodoComments: (name, ...rest) => raw(name).getTodoComments(name, ...rest),
    getSpanOfEnclosingComment: (name, ...rest) =>
      raw(name).getSpanOfEnclosingComment(name, ...rest),
    isValidBraceCompletionAtPosition: (name, ...rest) =>
      raw(name).isValidBraceCompletionAtPosition(name, ...rest),
    toggleLineComment: (name, range) => raw(name).toggleLineComment(name, range),
    toggleMultilineComment: (name, range) => raw(name).toggleMultilineComment(name, range),
    commentSelection: (name, range) => raw(name).commentSelection(name, range),
    uncommentSelection: (name, range) => raw(name).uncommentSelection(name, range),
  }
}

function wholeOrNothing(
  file: TypeScript.FileTextChanges,
  masked: Masked,
): TypeScript.FileTextChanges[] {
  const textChanges = file.textChanges.flatMap(({ span, newText }) => {
    const written = verbatimSpan(masked, fromTextSpan(span))
    return written ? { span: toTextSpan(written), newText } : []
  })
  return textChanges.length === file.textChanges.length ? [{ ...file, textChanges }] : []
}

/** Each step of a growing selection must hold the one before, and more. */
function selection(
  innermost: TypeScript.SelectionRange,
  masked: Masked,
): TypeScript.SelectionRange {
  const textSpan = toUserSpan(masked, innermost.textSpan)
  const { start, end } = fromTextSpan(textSpan)
  for (let outer = innermost.parent; outer; outer = outer.parent) {
    const next = fromTextSpan(toUserSpan(masked, outer.textSpan))
    if (next.start <= start && end <= next.end && next.end - next.start > end - start) {
      return { textSpan, parent: selection(outer, masked) }
    }
  }
  return { textSpan }
}
