// Errors and output, from the same code as the build's.
import type TypeScript from 'typescript'
import { ProgramDiagnostics } from '../../program/program-diagnostics.js'
import { omitting } from '../../program/omitting-transformer.js'
import { retargetOutput } from '../../text/emitted-maps.js'
import { isVerbatim } from '../../text/span-map.js'
import type { Editor, Overrides } from './editor.js'

const byProgram = new WeakMap<TypeScript.Program, ProgramDiagnostics>()

export function diagnosticsOf(editor: Editor): ProgramDiagnostics {
  const { program } = editor
  const found =
    byProgram.get(program) ??
    new ProgramDiagnostics(
      editor.ts,
      program,
      (file) => editor.lowered(file.fileName),
      editor.documents.options ?? {},
    )
  byProgram.set(program, found)
  return found
}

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
      return located(diagnosticsOf(editor).syntactic(editor.file(fileName), reported))
    },

    getSemanticDiagnostics(fileName) {
      if (isBroken(fileName)) return []
      const reported = service.getSemanticDiagnostics(fileName)
      if (!editor.documents.options) return reported
      return diagnosticsOf(editor).semantic(editor.file(fileName), reported)
    },

    // A first look at the visible lines of a long file, which the full answer soon replaces.
    getRegionSemanticDiagnostics(fileName, ranges) {
      if (editor.lowered(fileName)) return undefined
      const found = service.getRegionSemanticDiagnostics(fileName, ranges)
      return found && { ...found, diagnostics: diagnosticsOf(editor).translate(found.diagnostics) }
    },

    getSuggestionDiagnostics(fileName) {
      if (isBroken(fileName)) return []
      const map = editor.lowered(fileName)?.map
      const reported = service
        .getSuggestionDiagnostics(fileName)
        .filter(({ start }) => !map || isVerbatim(map.segmentAt(start)!))
      return located(diagnosticsOf(editor).translate(reported))
    },

    // For `compileOnSave`.
    getEmitOutput(fileName, onlyDeclarations, isForced) {
      const lowered = editor.lowered(fileName)
      if (!lowered) return service.getEmitOutput(fileName, onlyDeclarations, isForced)
      if (isBroken(fileName) || lowered.parsed.problems.length > 0)
        return { outputFiles: [], emitSkipped: true, diagnostics: [] }
      if (onlyDeclarations) {
        const output = service.getEmitOutput(fileName, true, isForced)
        const outputFiles = output.outputFiles.map((file) => ({
          ...file,
          text: retargetOutput(file.name, file.text, () => lowered),
        }))
        return {
          ...output,
          outputFiles,
          diagnostics: diagnosticsOf(editor).translate(output.diagnostics ?? []),
        }
      }
      const outputFiles: TypeScript.OutputFile[] = []
      const write: TypeScript.WriteFileCallback = (name, text, writeByteOrderMark) =>
        outputFiles.push({
          name,
          writeByteOrderMark,
          text: retargetOutput(name, text, () => lowered),
        })
      const { emitSkipped, diagnostics } = editor.program.emit(
        editor.file(fileName),
        write,
        undefined,
        false,
        { before: [omitting(editor.ts, () => lowered)] },
      )
      return { outputFiles, emitSkipped, diagnostics: diagnosticsOf(editor).translate(diagnostics) }
    },
  }
}
