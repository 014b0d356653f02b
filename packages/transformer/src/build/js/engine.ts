// Builds with TypeScript 5 or 6, unpatched.
import type TypeScript from 'typescript'
import { readTsconfig } from '../../tsconfig.js'
import type { Engine, Project } from '../engine.js'
import type { Inputs } from '../inputs.js'
import type { BuildRequest } from '../request.js'
import { asksForPolling, readSettings } from '../settings.js'
import { notingSystem, SourceFiles } from './host.js'
import { ProjectCompiler } from './project.js'

export class JavaScriptEngine implements Engine {
  readonly version: string
  readonly flags: TypeScript.ParsedCommandLine
  private readonly libraries = new SourceFiles()
  /** Only a watch builds a project twice. */
  private readonly compilers: Map<string, ProjectCompiler> | undefined

  constructor(
    readonly ts: typeof TypeScript,
    { flags, watch }: BuildRequest,
  ) {
    this.version = ts.version
    this.flags = ts.parseCommandLine(flags)
    this.compilers = watch ? new Map() : undefined
  }

  read(configFile: string, inputs?: Inputs): Project | undefined {
    const { ts, flags, compilers } = this
    // Paths in flags are relative to the working directory, not to the tsconfig.
    const overrides = withAbsolutePaths(ts, flags.options)
    const system = notingSystem(ts, inputs)
    const { config, errors } = readTsconfig(ts, configFile, { overrides, system })
    if (!config) return undefined
    // Unions in TypeScript 7's order give messages and declarations the same words on both engines.
    if (Number.parseInt(ts.version) >= 6) config.options.stableTypeOrdering ??= true
    const settings = readSettings(ts, config.options.plugins, config.options)
    return {
      ...settings,
      configFile,
      compilerOptions: config.options,
      configErrors: errors,
      fileNames: config.fileNames,
      references: config.projectReferences?.map(ts.resolveProjectReferencePath) ?? [],
      wantsPolling: asksForPolling({ ...config.watchOptions, ...flags.watchOptions }),
      build: (run) => {
        const compiler =
          compilers?.get(configFile) ?? new ProjectCompiler(ts, this.libraries, !!compilers)
        compilers?.set(configFile, compiler)
        return compiler.build(configFile, config, settings.options, run)
      },
    }
  }
}

function withAbsolutePaths(
  ts: typeof TypeScript,
  options: TypeScript.CompilerOptions,
): TypeScript.CompilerOptions {
  const { baseUrl, declarationDir, outDir, outFile, rootDir, tsBuildInfoFile, typeRoots } = options
  const paths = { baseUrl, declarationDir, outDir, outFile, rootDir, tsBuildInfoFile, typeRoots }
  const given = Object.fromEntries(Object.entries(paths).filter(([, value]) => value))
  return { ...options, ...ts.convertCompilerOptionsFromJson(given, process.cwd()).options }
}
