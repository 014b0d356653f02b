// Builds with TypeScript 7, which runs in a process of its own and asks this one for each file.
import path from 'node:path'
import type TypeScript from 'typescript'
import { loadTypeScript } from '../../load-typescript.js'
import { compile, notStarted, type Outcome } from '../compilation.js'
import { Reporter } from '../reporter.js'
import type { BuildRequest } from '../request.js'
import { refuseFileNames, withoutFile } from '../settings.js'
import type { NativeApi, Sync } from './api.js'
import { requireCompiled } from './code-cache.js'
import { createProgram, nativeCompilation } from './compilation.js'
import { DiagnosticReader } from './diagnostics.js'
import { Inputs } from './inputs.js'
import { type Project, readProject } from './project.js'
import { explained, Session } from './session.js'
import { tuneForShortRun } from './short-run.js'
import { Sources } from './sources.js'

const cannotReadFile = 5083

export async function buildNatively(
  native: NativeApi,
  { configFile, flags, watch }: BuildRequest,
): Promise<number> {
  if (!watch) tuneForShortRun()
  let session: Session | undefined
  try {
    // The compiler starts up while the parser is loaded.
    session = new Session(native, watch)
    const ts = loadTypeScript(path.dirname(configFile), requireCompiled)
    const parsed = session.api.parseCommandLine(flags)
    const errors = new DiagnosticReader(ts).read(parsed.errors)
    if (errors.length > 0) return new Reporter(ts, { ...parsed.options }).finish(notStarted(errors))
    refuseFileNames(parsed.fileNames)
    const builder = new Builder(ts, session, configFile, parsed)
    return watch ? await builder.watch() : builder.once()
  } catch (error) {
    throw explained(error, native)
  } finally {
    session?.close()
  }
}

class Builder {
  /** Kept until the next is made, which shares the files that have not changed. */
  private program: Sync.Program | undefined

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly session: Session,
    private readonly configFile: string,
    private readonly flags: Sync.ParsedCommandLine,
  ) {}

  once(): number {
    const project = this.readProject()
    return this.reporter(project).finish(this.build(project))
  }

  async watch(): Promise<never> {
    for (let isFirst = true; ; isFirst = false) {
      const inputs = (this.session.inputs = new Inputs())
      inputs.note('content', this.configFile)
      const project = this.readProject()
      const reporter = this.reporter(project)
      reporter.startWatchRound(isFirst)
      reporter.finishWatchRound(this.build(project).diagnostics)
      const roots = (each: Project | undefined): string => JSON.stringify(each?.config.fileNames)
      await inputs.changed(() => roots(this.readProject()) !== roots(project))
    }
  }

  /** Undefined while the tsconfig cannot be read, as in the middle of a checkout. */
  private readProject(): Project | undefined {
    const { ts, session, configFile, flags } = this
    if (ts.sys.readFile(configFile) === undefined) return undefined
    return readProject(ts, session.api, configFile, flags, session.isWatching)
  }

  private reporter(project: Project | undefined): Reporter {
    return new Reporter(this.ts, project?.compilerOptions ?? { ...this.flags.options })
  }

  private build(project: Project | undefined): Outcome {
    const { ts, session } = this
    if (!project) {
      const message = `Cannot read file '${this.configFile}'.`
      return notStarted([withoutFile(ts, { code: cannotReadFile, message })])
    }
    if (project.refusals.length > 0) return notStarted(project.refusals)
    const sources = new Sources(ts, project.compilerOptions, project.options, session.sources)
    session.load(sources, project.config.fileNames)
    const program = createProgram(session.api, project)
    this.program?.dispose()
    this.program = program
    return compile(nativeCompilation(ts, session, project, program, sources))
  }
}
