// Offers the quick fixes for Casework's own errors as tsserver's code actions.
import type TypeScript from 'typescript'
import { catalogue, type Problem } from '../../diagnostics/catalogue.js'
import type { Span } from '../../text/span.js'
import { type Fix, fixableCodes, fixesFor, missingCasesId } from '../fixes.js'
import { toTextSpan } from '../positions.js'
import type { Editor } from './editor.js'

const { notExhaustive } = catalogue

const problemsOf = (editor: Editor, fileName: string): readonly Problem[] =>
  editor.diagnostics(fileName).problems(editor.file(fileName))

const changesOf = (fileName: string, fixes: readonly Fix[]): TypeScript.FileTextChanges[] => [
  {
    fileName,
    textChanges: fixes
      .flatMap((fix) => fix.edits)
      .map(({ span, newText }) => ({ span: toTextSpan(span), newText })),
  },
]

export function caseFixes(
  editor: Editor,
  fileName: string,
  range: Span,
  codes: readonly number[],
  format: TypeScript.FormatCodeSettings,
): TypeScript.CodeFixAction[] {
  if (!codes.some((code) => fixableCodes.includes(code))) return []
  const problems = problemsOf(editor, fileName)
  const hasSeveral = problems.filter(({ code }) => code === notExhaustive.code).length > 1
  return problems
    .filter(
      ({ code, span }) =>
        codes.includes(code) && span.start <= range.end && range.start <= span.end,
    )
    .flatMap((problem) => fixesFor(editor.lowered(fileName), problem, format))
    .map((fix) => ({
      fixName: fix.fixName,
      description: fix.description,
      changes: changesOf(fileName, [fix]),
      ...(fix.fixName === missingCasesId &&
        hasSeveral && { fixId: missingCasesId, fixAllDescription: 'Add all missing cases' }),
    }))
}

export function fixAllMissingCases(
  editor: Editor,
  fileName: string,
  format: TypeScript.FormatCodeSettings,
): TypeScript.CombinedCodeActions {
  const fixes = problemsOf(editor, fileName)
    .filter(({ code }) => code === notExhaustive.code)
    .flatMap((problem) => fixesFor(editor.lowered(fileName), problem, format))
    .sort((left, right) => left.edits[0]!.span.start - right.edits[0]!.span.start)
  return { changes: changesOf(fileName, fixes) }
}
