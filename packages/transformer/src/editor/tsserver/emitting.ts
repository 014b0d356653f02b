// The output of one file, for `compileOnSave`.
import type TypeScript from 'typescript'
import { omitting } from '../../program/omitting-transformer.js'
import { retargetOutput } from '../../text/emitted-maps.js'
import type { Overrides } from '../features/editor.js'
import type { ProjectEditor } from './project-editor.js'

export function emitting(editor: ProjectEditor): Overrides {
  const { service } = editor
  return {
    getEmitOutput(fileName, onlyDeclarations, isForced) {
      const lowered = editor.lowered(fileName)
      if (!lowered) return service.getEmitOutput(fileName, onlyDeclarations, isForced)
      if (lowered.parsed.syntaxErrors.length + lowered.parsed.problems.length > 0)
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
          diagnostics: editor.diagnostics().translate(output.diagnostics ?? []),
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
      return { outputFiles, emitSkipped, diagnostics: editor.diagnostics().translate(diagnostics) }
    },
  }
}
