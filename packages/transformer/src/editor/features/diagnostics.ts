// Errors, from the same code as the build's.
import type TypeScript from 'typescript'
import { isVerbatim } from '../../text/span-map.js'
import type { Editor, Overrides } from './editor.js'

// A diagnostic keeps the file and range that it came with.
const located = (list: TypeScript.Diagnostic[]): TypeScript.DiagnosticWithLocation[] =>
  list as TypeScript.DiagnosticWithLocation[]

export function diagnostics(editor: Editor): Overrides {
  const { service } = editor
  /** The build stops at syntax errors, and the lowering of half-typed text has errors of its own. */
  const isBroken = (fileName: string): boolean =>
    !!editor.lowered(fileName)?.parsed.syntaxErrors.length

  return {
    getSyntacticDiagnostics(fileName) {
      const reported = service.getSyntacticDiagnostics(fileName)
      if (!editor.lowered(fileName)) return reported
      return located(editor.diagnostics(fileName).syntactic(editor.file(fileName), reported))
    },

    getSemanticDiagnostics(fileName) {
      if (isBroken(fileName)) return []
      const reported = service.getSemanticDiagnostics(fileName)
      if (!editor.options(fileName)) return reported
      return editor.diagnostics(fileName).semantic(editor.file(fileName), reported)
    },

    // A first look at the visible lines of a long file, which the full answer soon replaces.
    getRegionSemanticDiagnostics(fileName, ranges) {
      if (editor.lowered(fileName)) return undefined
      const found = service.getRegionSemanticDiagnostics(fileName, ranges)
      return (
        found && {
          ...found,
          diagnostics: editor.diagnostics(fileName).translate(found.diagnostics),
        }
      )
    },

    getSuggestionDiagnostics(fileName) {
      if (isBroken(fileName)) return []
      const map = editor.lowered(fileName)?.map
      const reported = service
        .getSuggestionDiagnostics(fileName)
        .filter(({ start }) => !map || isVerbatim(map.segmentAt(start)!))
      return located(editor.diagnostics(fileName).translate(reported))
    },
  }
}
