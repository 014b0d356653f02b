// Builds with TypeScript 7, which runs in a process of its own and asks this one for each file.
import type TypeScript from 'typescript'
import { loadTypeScript } from '../../load-typescript.js'
import { requireCompiled } from '../cache/code-cache.js'
import type { Engine, Project } from '../engine.js'
import type { Inputs } from '../inputs.js'
import type { BuildRequest } from '../request.js'
import type { NativeApi, Sync } from './api.js'
import { readConfig } from './config.js'
import { DiagnosticReader } from './diagnostics.js'
import { ProjectCompiler } from './project.js'
import { explained, Session } from './session.js'

/** The compiler's process lives as long as `use` takes. */
export async function withNativeEngine<Result>(
  native: NativeApi,
  request: BuildRequest,
  use: (engine: Engine) => Promise<Result>,
): Promise<Result> {
  let session: Session | undefined
  try {
    // The compiler starts up while the parser is loaded.
    session = new Session(native, request.watch, request.watch || !!request.buildMode)
    const ts = loadTypeScript(request.directory, requireCompiled)
    return await use(new NativeEngine(ts, session, request.flags))
  } catch (error) {
    throw explained(error, native)
  } finally {
    session?.close()
  }
}

class NativeEngine implements Engine {
  readonly version: string
  readonly flags: Engine['flags']
  private readonly commandLine: Sync.ParsedCommandLine
  private readonly compilers = new Map<string, ProjectCompiler>()

  constructor(
    readonly ts: typeof TypeScript,
    private readonly session: Session,
    flags: readonly string[],
  ) {
    this.version = session.native.version
    const { options, fileNames, errors } = (this.commandLine = session.api.parseCommandLine(flags))
    this.flags = {
      options: { ...options },
      fileNames,
      errors: new DiagnosticReader(ts).read(errors),
    }
  }

  read(configFile: string, inputs?: Inputs): Project | undefined {
    const { ts, session, compilers } = this
    if (ts.sys.readFile(configFile) === undefined) return undefined
    session.reader = { inputs }
    const config = readConfig(ts, session.api, configFile, this.commandLine)
    return {
      ...config,
      build(run) {
        const compiler = compilers.get(configFile) ?? new ProjectCompiler(ts, session)
        if (session.isWatching) compilers.set(configFile, compiler)
        return compiler.build(config, run)
      },
    }
  }
}
