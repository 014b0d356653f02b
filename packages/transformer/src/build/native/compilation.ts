// A native program over lowered files, answering as if it had compiled the user's text.
import type TypeScript from 'typescript'
import type { Problem } from '../../diagnostics/catalogue.js'
import { lazy } from '../../lazy.js'
import { ProgramDiagnostics } from '../../program/program-diagnostics.js'
import { isOwnWarning } from '../../program/warnings.js'
import { type Compilation, couldNotWrite } from '../compilation.js'
import type { Sync } from './api.js'
import { checkSources, fileTypes } from './checks.js'
import { DiagnosticReader } from './diagnostics.js'
import type { Subject, Work } from './incremental.js'
import { emitFiles, rewriteRunningCode } from './outputs.js'
import { TypeQueries } from './queries.js'
import type { WholeBuild } from './whole-build.js'

/**
 * @param work limits it to some files, and learns how they fared
 * @param whole has checked and emitted already, which leaves Casework's own checks
 */
export function nativeCompilation(
  subject: Subject,
  work: Work | undefined,
  whole: WholeBuild | undefined,
): Compilation {
  const { ts, session, config, program, sources } = subject
  const { native, api } = session
  const options = config.compilerOptions
  const reader = new DiagnosticReader(ts, (fileName) => sources.get(fileName)?.code)
  const some = work?.filesThat('needsCheck')
  const own = (some ?? program.getSourceFileNames()).flatMap((each) => sources.get(each) ?? [])
  const ask = (
    step: 'getSemanticDiagnostics' | 'getDeclarationDiagnostics',
    fileNames: readonly string[] | undefined,
  ): readonly Sync.Diagnostic[] => (fileNames?.length === 0 ? [] : program[step](fileNames))
  const declaration = lazy(() =>
    translate(
      ask('getDeclarationDiagnostics', options.noEmit ? some : work?.filesThat('needsEmit')),
    ),
  )
  const queries = lazy(() => new TypeQueries(native.sync, api, program))
  let problems = new Map<string, Problem[]>()
  const diagnostics = new ProgramDiagnostics(
    ts,
    {
      problems: ({ fileName }) => problems.get(fileName) ?? [],
      types: ({ fileName }) => fileTypes(queries(), fileName),
    },
    ({ fileName, text }) => {
      const lowered = sources.get(fileName)?.lowered
      return lowered?.code === text ? lowered : undefined
    },
    config.options,
  )
  let warnings: TypeScript.Diagnostic[] = []
  const translate = (reported: readonly Sync.Diagnostic[]): TypeScript.Diagnostic[] =>
    diagnostics.translate(reader.read(reported))

  /** Asks `step` about each file that either compiler may have something to say about. */
  const perFile = (
    step: 'syntactic' | 'semantic',
    reported: readonly Sync.Diagnostic[],
  ): TypeScript.Diagnostic[] => {
    const byFile = new Map<string | undefined, Sync.Diagnostic[]>(
      own
        .filter(({ fileName, lowered }) => lowered || problems.has(fileName))
        .map(({ fileName }) => [fileName, []]),
    )
    for (const each of reported) {
      if (!byFile.get(each.fileName)?.push(each)) byFile.set(each.fileName, [each])
    }
    return [...byFile].flatMap(([fileName, list]) =>
      fileName ? diagnostics[step](reader.file(fileName), reader.read(list)) : translate(list),
    )
  }

  return {
    options,
    configErrors: config.configErrors,
    syntactic: () => perFile('syntactic', program.getSyntacticDiagnostics()),
    global() {
      const reported = program.getProgramDiagnostics()
      if (reported.length > 0) return translate(located(api, config.configFile, reported))
      if (whole)
        return translate(whole.reported.filter((each) => !each.fileName && !isOfWriting(each)))
      const needsAsking =
        !some || mayLackGlobalType(program, some, (each) => reader.file(each).text)
      return needsAsking ? translate(program.getGlobalDiagnostics()) : []
    },
    semantic() {
      const reported =
        whole?.reported.filter((each) => each.fileName) ?? ask('getSemanticDiagnostics', some)
      if (!options.noCheck) problems = checkSources(ts, queries(), own)
      const all = perFile('semantic', reported)
      // Where nothing is emitted, only this finds them.
      const asksDeclarations = options.noEmit && (options.declaration || options.composite)
      work?.checked([...all, ...(asksDeclarations ? declaration() : [])])
      warnings = all.filter((each) => isOwnWarning(ts, each))
      return all.filter((each) => !isOwnWarning(ts, each))
    },
    warnings: () => warnings,
    declaration: whole ? () => [] : declaration,
    emit(errors) {
      if (whole)
        return {
          emitSkipped: whole.emitSkipped,
          diagnostics: [
            ...translate(whole.reported.filter(isOfWriting)),
            ...rewriteRunningCode(subject),
          ],
        }
      if (options.noEmit) return { emitSkipped: false, diagnostics: [] }
      if (options.noEmitOnError && errors.length > 0) return { emitSkipped: true, diagnostics: [] }
      // Only an emit of the whole program heeds an output that the options forbid.
      const isPartial = !!work && program.getProgramDiagnostics().length === 0
      const { emitSkipped, reported, failures } = emitFiles(subject, work, isPartial)
      return { emitSkipped, diagnostics: [...translate(reported), ...failures] }
    },
  }
}

const isOfWriting = ({ code }: Sync.Diagnostic): boolean => code === couldNotWrite

/**
 * Asking for the errors that belong to no file checks every file. With the same options and global
 * declarations as before, an edit can cause one only by syntax whose type the `lib` lacks.
 */
function mayLackGlobalType(
  program: Sync.Program,
  fileNames: readonly string[],
  textOf: (fileName: string) => string,
): boolean {
  if (fileNames.length === 0) return false
  const all = program.getSourceFileNames()
  const has = (lib: string): boolean => all.some((each) => each.endsWith(`/lib.${lib}.d.ts`))
  const mayDispose = (fileName: string): boolean =>
    /\busing\s+[\w$]+\s*(?:[=:]|of\b)/.test(textOf(fileName))
  return !has('es2018.asyncgenerator') || (!has('esnext.disposable') && fileNames.some(mayDispose))
}

/** A program made from options knows no tsconfig to point into; one opened from the tsconfig does. */
function located(
  api: Sync.API,
  configFile: string,
  reported: readonly Sync.Diagnostic[],
): readonly Sync.Diagnostic[] {
  const snapshot = api.createSnapshot({ openProjects: [configFile] })
  const inConfig = snapshot.getConfiguredProject(configFile)?.program.getProgramDiagnostics() ?? []
  snapshot.dispose()
  return reported.flatMap((each) => {
    const same = inConfig.filter(({ code, text }) => code === each.code && text === each.text)
    return each.fileName || same.length === 0 ? [each] : same
  })
}
