// Builds one project natively. In a watch, it keeps its program from one build to the next.
import type TypeScript from 'typescript'
import { localFile } from '../cache/sealed.js'
import { compile, noErrors, type Outcome } from '../compilation.js'
import { isIncremental, type Run } from '../engine.js'
import type { Sync } from './api.js'
import { needsChecks } from './checks.js'
import { nativeCompilation } from './compilation.js'
import type { Config } from './config.js'
import { type History, readHistory, Work, writeHistory } from './incremental.js'
import type { Session } from './session.js'
import { Sources } from './sources.js'
import { buildWhole, canBuildWhole } from './whole-build.js'

export class ProjectCompiler {
  private sources: Sources | undefined
  private readonly hashes = new Map<string, string | undefined>()
  private held: { snapshot: Sync.Snapshot; program: Sync.Program } | undefined
  private history: History | undefined

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly session: Session,
  ) {}

  build(config: Config, run: Run): Outcome {
    const { ts, session } = this
    const { compilerOptions, configFile } = config
    const infoFile = isIncremental(compilerOptions)
      ? session.api.getTsBuildInfoEmitOutputFilePath(compilerOptions)
      : undefined
    const keepsHistory = !!infoFile || session.isWatching
    const textsFile = infoFile && localFile(configFile, 'lowered')
    if (this.sources?.key !== run.key) {
      this.sources = new Sources(ts, config, run.key)
      if (textsFile && !run.force) this.sources.load(textsFile)
    }
    const { sources, hashes } = this
    sources.forget(run.edited)
    if (!run.edited) hashes.clear()
    const isWhole = !run.outputs.isTracked && canBuildWhole(session.api, config)
    const whole = isWhole ? buildWhole(ts, session, config, sources) : undefined
    if (whole?.reported.length === 0 && !sources.all().some(needsChecks)) return noErrors
    session.reader = {
      inputs: run.inputs,
      typeRoots: compilerOptions.typeRoots,
      read(fileName) {
        const source = sources.read(fileName)
        if (!source && keepsHistory) hashes.set(fileName, run.outputs.hashes.of(fileName))
        return source?.code
      },
    }

    const program = this.createProgram(config, sources, run)
    const subject = { ts, session, config, snapshot: this.held!.snapshot, program, sources, run }
    const earlier = this.history ?? (infoFile ? readHistory(infoFile) : undefined)
    const work = keepsHistory ? new Work(subject, hashes, earlier) : undefined
    const outcome = compile(nativeCompilation(subject, work, whole))
    this.history = work?.history
    if (infoFile && work) writeHistory(infoFile, work.history)
    // An edit in a watch must not wait for that.
    if (textsFile && !run.edited) sources.save(textsFile)
    if (!session.isWatching) this.held?.snapshot.dispose()
    return outcome
  }

  private createProgram(config: Config, sources: Sources, { edited, inputs }: Run): Sync.Program {
    const { held, session } = this
    if (held && edited) {
      const snapshot = held.snapshot.update({
        fileNotifications: { changed: [...edited] },
        ensurePrograms: true,
      })
      this.held = { snapshot, program: snapshot.getProgram(held.program.id)! }
    } else {
      const compilerOptions = {
        ...config.compilerOptions,
        // The compiler would count errors that lowering caused, and miss Casework's own.
        noEmitOnError: false,
        // The API would read a referenced project's source, as an editor does, and not its output.
        disableSourceOfProjectReferenceRedirect: true,
      }
      const { fileNames: rootFiles, projectReferences } = config
      // Each file that the compiler asks for costs a round trip, so the roots go along with the
      // request. A watch must be asked for them again.
      const roots = session.isWatching
        ? []
        : rootFiles.flatMap((fileName) => {
            inputs?.note('content', fileName)
            const source = sources.read(fileName)
            return source ? [[fileName, source.code] as const] : []
          })
      const snapshot = session.api.createSnapshot({
        fileSystem: session.native.fs.createFileSystemLayer(roots),
        createPrograms: [{ rootFiles, compilerOptions, options: { projectReferences } }],
      })
      this.held = { snapshot, program: snapshot.operation.createdPrograms[0] }
    }
    // Only now, so that the new program has shared the files that are the same.
    held?.snapshot.dispose()
    return this.held.program
  }
}
