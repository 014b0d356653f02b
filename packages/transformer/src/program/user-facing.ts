// Makes a program over lowered files answer as if it had compiled the user's text.
import type TypeScript from 'typescript'
import type { LoweredFile } from '../lower/lower-file.js'
import type { Options } from '../options.js'
import { retargetOutput } from '../text/emitted-maps.js'
import { internalProgram, viewSuffix } from '../typescript-internals.js'
import { omitting } from './omitting-transformer.js'
import { ProgramDiagnostics } from './program-diagnostics.js'
import { isOwnWarning, type Warn } from './warnings.js'

type SourceFile = TypeScript.SourceFile
type Query = (
  file?: SourceFile,
  token?: TypeScript.CancellationToken,
) => readonly TypeScript.Diagnostic[]

/** Another program transformer that makes a program of its own has Casework run twice on it. */
const done = new WeakSet<TypeScript.Program>()

/** Changes `program` itself, since `noEmitOnError` and the builders ask that very object. */
export function makeUserFacing(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  loweredOf: (file: SourceFile) => LoweredFile | undefined,
  options: Options,
  warn: Warn | undefined,
): void {
  if (done.has(program)) return
  done.add(program)
  const target = internalProgram(program)
  const diagnostics = new ProgramDiagnostics(ts, program, loweredOf, options)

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
  const warned = new WeakSet<SourceFile>()
  const semantic = (
    file: SourceFile,
    reported: readonly TypeScript.Diagnostic[],
  ): TypeScript.Diagnostic[] => {
    const all = diagnostics.semantic(file, reported)
    if (!warned.has(file)) for (const each of all) if (isOwnWarning(ts, each)) warn?.(each)
    warned.add(file)
    return all.filter((each) => !isOwnWarning(ts, each))
  }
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

  const loweringAt = (fileName: string): LoweredFile | undefined => {
    const file = program.getSourceFile(fileName)
    return file && loweredOf(file)
  }
  target.emit = (file, writeFile = target.writeFile, token, onlyDeclarations, given, ...rest) => {
    const transformers = { ...given, before: [...(given?.before ?? []), omitting(ts, loweredOf)] }
    const write = retargeting(writeFile, loweringAt)
    const result = emit(file, write, token, onlyDeclarations, transformers, ...rest)
    return { ...result, diagnostics: diagnostics.translate(result.diagnostics) }
  }
}

/**
 * Writes what `writeFile` would, with the source maps of lowered files led on to the user's text.
 * It goes by name, since the files that emit passes are the transformers' copies.
 */
export const retargeting =
  (
    writeFile: TypeScript.WriteFileCallback,
    loweringAt: (fileName: string) => LoweredFile | undefined,
  ): TypeScript.WriteFileCallback =>
  (name, content, bom, onError, sources, data) => {
    const lowered = sources?.map((each) => each.fileName).filter(loweringAt) ?? []
    const loweringOf = (source: string): LoweredFile | undefined => {
      // With `outFile`, one map has many sources, each named relative to the map.
      const tail = `/${source.replace(/^(\.\.?\/)+/, '')}`
      const found =
        sources?.length === 1 ? lowered[0] : lowered.find((each) => `/${each}`.endsWith(tail))
      return found === undefined ? undefined : loweringAt(found)
    }
    const output = lowered.length > 0 ? retargetOutput(name, content, loweringOf) : content
    writeFile(name, output, bom, onError, sources, data)
  }
