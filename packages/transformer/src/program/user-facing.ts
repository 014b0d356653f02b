// Makes a program over lowered files answer as if it had compiled the user's text.
import type TypeScript from 'typescript'
import type { LoweredFile } from '../lower/lower-file.js'
import { retargetOutput } from '../text/emitted-maps.js'
import { internalProgram, viewSuffix } from '../typescript-internals.js'
import { ProgramDiagnostics } from './program-diagnostics.js'

type SourceFile = TypeScript.SourceFile
type Query = (
  file?: SourceFile,
  token?: TypeScript.CancellationToken,
) => readonly TypeScript.Diagnostic[]

/** Changes `program` itself, since `noEmitOnError` and the builders ask that very object. */
export function makeUserFacing(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  loweredOf: (file: SourceFile) => LoweredFile | undefined,
): void {
  const target = internalProgram(program)
  const diagnostics = new ProgramDiagnostics(ts, program, loweredOf)

  const perFile =
    (
      query: Query,
      answer: (
        file: SourceFile,
        reported: readonly TypeScript.Diagnostic[],
      ) => TypeScript.Diagnostic[],
    ) =>
    (
      file?: SourceFile,
      token?: TypeScript.CancellationToken,
    ): TypeScript.DiagnosticWithLocation[] =>
      // Each answer has a file, as each of TypeScript's had.
      (file ? [file] : program.getSourceFiles()).flatMap((each) =>
        answer(each, query(each, token)),
      ) as TypeScript.DiagnosticWithLocation[]
  const semantic = diagnostics.semantic.bind(diagnostics)
  const translate = (
    _: SourceFile,
    reported: readonly TypeScript.Diagnostic[],
  ): TypeScript.Diagnostic[] => diagnostics.translate(reported)

  const { emit, getOptionsDiagnostics, getProgramDiagnostics, getSourceFileByPath } = target
  target.getSyntacticDiagnostics = perFile(
    target.getSyntacticDiagnostics,
    diagnostics.syntactic.bind(diagnostics),
  )
  target.getSemanticDiagnostics = perFile(target.getSemanticDiagnostics, semantic)
  target.getBindAndCheckDiagnostics = perFile(target.getBindAndCheckDiagnostics, semantic)
  target.getDeclarationDiagnostics = perFile(target.getDeclarationDiagnostics, translate)
  target.getProgramDiagnostics = (file) => diagnostics.translate(getProgramDiagnostics(file))
  target.getOptionsDiagnostics = (token) => diagnostics.translate(getOptionsDiagnostics(token))

  target.getSourceFileByPath = (path) => {
    if (!path.endsWith(viewSuffix)) return getSourceFileByPath(path)
    const file = getSourceFileByPath(path.slice(0, -viewSuffix.length) as TypeScript.Path)
    return file && diagnostics.userFile(file)
  }

  target.emit = (file, writeFile = target.writeFile, ...rest) => {
    const write: TypeScript.WriteFileCallback = (
      name,
      content,
      bom,
      onError,
      sources = [],
      data,
    ) => {
      const lowered = sources.filter(loweredOf)
      const loweringOf = (source: string): LoweredFile | undefined => {
        // With `outFile`, one map has many sources, each named relative to the map.
        const tail = `/${source.replace(/^(\.\.?\/)+/, '')}`
        const found =
          sources.length === 1
            ? lowered[0]
            : lowered.find((each) => `/${each.fileName}`.endsWith(tail))
        return found && loweredOf(found)
      }
      const output = lowered.length > 0 ? retargetOutput(name, content, loweringOf) : content
      writeFile(name, output, bom, onError, sources.length > 0 ? sources : undefined, data)
    }
    const result = emit(file, write, ...rest)
    return { ...result, diagnostics: diagnostics.translate(result.diagnostics) }
  }
}
