// Quick fixes, refactorings, and the other requests that answer with edits.
import type TypeScript from 'typescript'
import { fixableCodes, missingCasesId } from '../fixes.js'
import { caseFixes, fixAllMissingCases } from './case-fixes.js'
import { offsetsToAsk } from '../constructs.js'
import type { Editor, Overrides } from './editor.js'
import { toUserEdits } from './edits.js'
import { Names } from './names.js'
import {
  distinct,
  fromTextSpan,
  keptEnd,
  keptOffset,
  toTextSpan,
  verbatimSpan,
} from '../positions.js'

type Range = number | TypeScript.TextRange

const declined = 'Casework cannot make this change in a variant or a pattern switch.'

/** An action in the user's text and words; none if it is declined. */
export function toUserAction<Action extends TypeScript.CodeAction>(
  editor: Editor,
  fileName: string,
  action: Action,
): Action[] {
  const changes = toUserEdits(editor, fileName, action.changes)
  const description = new Names(editor, fileName).reword(action.description)
  return changes ? [{ ...action, changes, description }] : []
}

export function codeActions(editor: Editor): Overrides {
  const { service } = editor

  /** A selection whose ends are in text that lowering leaves alone. */
  function keptRange(fileName: string, range: Range): Range | undefined {
    const lowered = editor.lowered(fileName)
    if (!lowered) return range
    if (typeof range === 'number') return keptOffset(lowered, range)
    const [pos, end] = [keptOffset(lowered, range.pos), keptEnd(lowered, range.end)]
    return pos === undefined || end === undefined ? undefined : { pos: Math.min(pos, end), end }
  }

  return {
    getSupportedCodeFixes: (fileName) => [
      ...new Set([...service.getSupportedCodeFixes(fileName), ...fixableCodes.map(String)]),
    ],

    getCodeFixesAtPosition(fileName, start, end, codes, format, preferences) {
      const lowered = editor.lowered(fileName)
      const [from] = offsetsToAsk(lowered, start)
      const theirs = codes.filter((code) => !fixableCodes.includes(code))
      const own = caseFixes(editor, fileName, { start, end }, codes, format)
      if (from === undefined || theirs.length === 0) return own
      const isKept = lowered?.map.segmentAt(from)?.kind === 'kept'
      const to = (isKept && end > start ? keptEnd(lowered, end) : undefined) ?? from + end - start
      const fixes = service
        .getCodeFixesAtPosition(
          fileName,
          from,
          to,
          theirs,
          editor.styled(fileName, format),
          preferences,
        )
        .flatMap((fix) => toUserAction(editor, fileName, fix))
      return [...own, ...distinct(fixes, (fix) => (lowered ? JSON.stringify(fix.changes) : fix))]
    },

    getCombinedCodeFix(scope, fixId, format, preferences) {
      if (fixId === missingCasesId) return fixAllMissingCases(editor, scope.fileName, format)
      const fix = service.getCombinedCodeFix(
        scope,
        fixId,
        editor.styled(scope.fileName, format),
        preferences,
      )
      const changes = toUserEdits(editor, scope.fileName, fix.changes)
      return changes ? { ...fix, changes } : { changes: [] }
    },

    getApplicableRefactors(fileName, range, ...rest) {
      const kept = keptRange(fileName, range)
      return kept === undefined ? [] : service.getApplicableRefactors(fileName, kept, ...rest)
    },

    getEditsForRefactor(fileName, format, range, ...rest) {
      const kept = keptRange(fileName, range)
      if (kept === undefined) return { edits: [], notApplicableReason: declined }
      const found = service.getEditsForRefactor(
        fileName,
        editor.styled(fileName, format),
        kept,
        ...rest,
      )
      if (!found) return undefined
      const edits = toUserEdits(editor, fileName, found.edits)
      if (!edits) return { edits: [], notApplicableReason: declined }
      const { renameFilename } = found
      if (renameFilename === undefined || !editor.lowered(renameFilename))
        return { ...found, edits }
      const renameLocation = movedRenameLocation(found, edits)
      return renameLocation === undefined ? { edits } : { ...found, edits, renameLocation }
    },

    getMoveToRefactoringFileSuggestions(fileName, range, ...rest) {
      const kept = keptRange(fileName, range) ?? 0
      return service.getMoveToRefactoringFileSuggestions(fileName, kept, ...rest)
    },

    // Each edit is to one path, and stands by itself. The generated import's is not the user's.
    getEditsForFileRename: (...request) =>
      service.getEditsForFileRename(...request).flatMap((file) => {
        const lowered = editor.lowered(file.fileName)
        if (!lowered) return file
        const textChanges = file.textChanges.flatMap(({ span, newText }) => {
          const written = verbatimSpan(lowered, fromTextSpan(span))
          return written ? { span: toTextSpan(written), newText } : []
        })
        const once = distinct(textChanges, ({ span }) => span.start)
        return once.length > 0 ? { ...file, textChanges: once } : []
      }),

    // To find a paste's imports, tsserver writes its program's text of the file into its own copy
    // of the editor's buffer, which would leave lowered text there.
    preparePasteEditsForFile: (fileName, ranges) =>
      !editor.lowered(fileName) && service.preparePasteEditsForFile(fileName, ranges),

    getPasteEdits(paste, format) {
      const { targetFile, copiedFrom, pastedText } = paste
      const isPlain =
        !editor.lowered(targetFile) &&
        !(copiedFrom && editor.lowered(copiedFrom.file)) &&
        !pastedText.some((text) => editor.lower(targetFile, `export {}\n${text}`))
      if (!isPlain) return { edits: [] }
      const found = service.getPasteEdits(paste, format)
      return { ...found, edits: toUserEdits(editor, targetFile, found.edits) ?? [] }
    },

    mapCode: (fileName, ...rest) =>
      editor.lowered(fileName) ? [] : service.mapCode(fileName, ...rest),
  }
}

/** The name to rename after a refactoring lies in one edit's new text, and moves with it. */
function movedRenameLocation(
  { edits, renameFilename, renameLocation = -1 }: TypeScript.RefactorEditInfo,
  moved: readonly TypeScript.FileTextChanges[],
): number | undefined {
  const landings = (files: typeof moved): { start: number; newText: string }[] => {
    let shift = 0
    return files
      .flatMap((file) => (file.fileName === renameFilename ? file.textChanges : []))
      .sort((left, right) => left.span.start - right.span.start)
      .map(({ span, newText }) => {
        const start = span.start + shift
        shift += newText.length - span.length
        return { start, newText }
      })
  }
  const before = landings(edits).find(
    ({ start, newText }) => start <= renameLocation && renameLocation < start + newText.length,
  )
  const after = landings(moved).find(({ newText }) => newText === before?.newText)
  return before && after && after.start + renameLocation - before.start
}
