// A native program over lowered files, answering as if it had compiled the user's text.
import type TypeScript from 'typescript'
import type { Problem } from '../../diagnostics/catalogue.js'
import { ProgramDiagnostics } from '../../program/program-diagnostics.js'
import { isOwnWarning } from '../../program/warnings.js'
import type { Compilation } from '../compilation.js'
import type { Sync } from './api.js'
import { checkSources } from './checks.js'
import { DiagnosticReader } from './diagnostics.js'
import { writeOutputs } from './outputs.js'
import type { Project } from './project.js'
import { TypeQueries } from './queries.js'
import type { Session } from './session.js'
import type { Sources } from './sources.js'

export const createProgram = (api: Sync.API, { config, compilerOptions }: Project): Sync.Program =>
  api.createProgram(
    config.fileNames,
    {
      ...compilerOptions,
      // The compiler would count errors that lowering caused, and miss Casework's own.
      noEmitOnError: false,
      // The API would read a referenced project's source, as an editor does, and not its output.
      disableSourceOfProjectReferenceRedirect: true,
    },
    { projectReferences: config.projectReferences },
  )

export function nativeCompilation(
  ts: typeof TypeScript,
  { native, api, isWatching }: Session,
  project: Project,
  program: Sync.Program,
  sources: Sources,
): Compilation {
  const options = project.compilerOptions
  const reader = new DiagnosticReader(ts, (fileName) => sources.get(fileName)?.code)
  const own = program.getSourceFileNames().flatMap((fileName) => sources.get(fileName) ?? [])
  let problems = new Map<string, Problem[]>()
  const diagnostics = new ProgramDiagnostics(
    ts,
    ({ fileName }) => problems.get(fileName) ?? [],
    ({ fileName, text }) => {
      const lowered = sources.get(fileName)?.lowered
      return lowered?.code === text ? lowered : undefined
    },
    project.options,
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
    configErrors: [...project.syntaxErrors, ...reader.read(project.config.errors)],
    syntactic: () => perFile('syntactic', program.getSyntacticDiagnostics()),
    global() {
      const reported = program.getProgramDiagnostics()
      return translate(
        reported.length > 0 ? located(api, project, reported) : program.getGlobalDiagnostics(),
      )
    },
    semantic() {
      const reported = program.getSemanticDiagnostics()
      if (!options.noCheck)
        problems = checkSources(ts, new TypeQueries(native.sync, api, program), own)
      const all = perFile('semantic', reported)
      warnings = all.filter((each) => isOwnWarning(ts, each))
      return all.filter((each) => !isOwnWarning(ts, each))
    },
    warnings: () => warnings,
    declaration: () => translate(program.getDeclarationDiagnostics()),
    emit(errors) {
      if (options.noEmit) return { emitSkipped: false, diagnostics: [] }
      if (options.noEmitOnError && errors.length > 0) return { emitSkipped: true, diagnostics: [] }
      const output = program.emitToString()
      const failures = writeOutputs(ts, output, sources, isWatching)
      return {
        emitSkipped: output.emitSkipped,
        diagnostics: [...translate(output.diagnostics), ...failures],
      }
    },
  }
}

/** A program made from options knows no tsconfig to point into; one opened from the tsconfig does. */
function located(
  api: Sync.API,
  { configFile }: Project,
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
