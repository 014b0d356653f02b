// Builds with TypeScript 5 or 6, unpatched.
import type TypeScript from 'typescript'
import { lowerProgram } from '../program/lower-program.js'
import { readTsconfig } from '../tsconfig.js'
import { compile, notStarted, type Outcome } from './compilation.js'
import { Reporter } from './reporter.js'
import type { BuildRequest } from './request.js'
import { readSettings, refuseFileNames, type Settings } from './settings.js'

type Builder = TypeScript.EmitAndSemanticDiagnosticsBuilderProgram

export function buildInJavaScript(
  ts: typeof TypeScript,
  request: BuildRequest,
): number | Promise<never> {
  const flags = ts.parseCommandLine(request.flags)
  const stop = (errors: readonly TypeScript.Diagnostic[]): number =>
    new Reporter(ts, flags.options).finish(notStarted(errors))
  if (flags.errors.length > 0) return stop(flags.errors)
  refuseFileNames(flags.fileNames)
  // Paths in flags are relative to the working directory, not to the tsconfig.
  const overrides = withAbsolutePaths(ts, flags.options)
  if (request.watch) return watch(ts, request.configFile, overrides, flags.watchOptions)

  const { config, errors } = readTsconfig(ts, request.configFile, { overrides })
  return config ? new Reporter(ts, config.options).finish(buildOnce(ts, config)) : stop(errors)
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

function buildOnce(ts: typeof TypeScript, config: TypeScript.ParsedCommandLine): Outcome {
  const { options, fileNames: rootNames, projectReferences } = config
  const settings = readSettings(ts, config, options)
  if (settings.refusals.length > 0) return notStarted(settings.refusals)

  const isIncremental = options.incremental || options.composite
  const host = isIncremental
    ? ts.createIncrementalCompilerHost(options)
    : ts.createCompilerHost(options)
  host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors
  const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config)
  const input = { rootNames, options, projectReferences, host, configFileParsingDiagnostics }
  const warnings: TypeScript.Diagnostic[] = []
  const program = programOf(ts, input, settings, warnings)
  return compileProgram(
    isIncremental ? builderOf(ts, program, host, ts.readBuilderProgram(options, host)) : program,
    warnings,
  )
}

function programOf(
  ts: typeof TypeScript,
  input: TypeScript.CreateProgramOptions,
  { options }: Settings,
  warnings: TypeScript.Diagnostic[],
): TypeScript.Program {
  // Unions in TypeScript 7's order give messages and declarations the same words on both engines.
  if (Number.parseInt(ts.version) >= 6) input.options.stableTypeOrdering ??= true
  return lowerProgram(ts, ts.createProgram(input), input.host, options, (each) =>
    warnings.push(each),
  )
}

const builderOf = (
  ts: typeof TypeScript,
  program: TypeScript.Program,
  host: TypeScript.CompilerHost,
  previous: Builder | undefined,
): Builder =>
  ts.createEmitAndSemanticDiagnosticsBuilderProgram(
    program,
    host,
    previous,
    program.getConfigFileParsingDiagnostics(),
  )

const compileProgram = (
  program: TypeScript.Program | Builder,
  warnings: TypeScript.Diagnostic[],
): Outcome =>
  compile({
    options: program.getCompilerOptions(),
    configErrors: program.getConfigFileParsingDiagnostics(),
    syntactic: () => program.getSyntacticDiagnostics(),
    global: () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
    semantic: () => program.getSemanticDiagnostics(),
    warnings: () => warnings.splice(0),
    declaration: () => program.getDeclarationDiagnostics(),
    emit: () => program.emit(),
  })

const watchStatus = { starting: 6031, changed: 6032 }

function watch(
  ts: typeof TypeScript,
  configFile: string,
  overrides: TypeScript.CompilerOptions,
  watchOptions: TypeScript.WatchOptions | undefined,
): Promise<never> {
  let settings: Settings
  const warnings: TypeScript.Diagnostic[] = []
  const createProgram: TypeScript.CreateProgram<Builder> = (
    rootNames = [],
    options = {},
    host = ts.createIncrementalCompilerHost(options),
    previous,
    configFileParsingDiagnostics,
    projectReferences,
  ) => {
    settings = readSettings(ts, { options, fileNames: [...rootNames], projectReferences }, options)
    const input = { rootNames, options, projectReferences, host, configFileParsingDiagnostics }
    return builderOf(ts, programOf(ts, input, settings, warnings), host, previous)
  }
  const host = ts.createWatchCompilerHost(
    configFile,
    overrides,
    ts.sys,
    createProgram,
    undefined,
    ({ code }, _, options) => {
      if (code === watchStatus.starting || code === watchStatus.changed)
        new Reporter(ts, options).startWatchRound(code === watchStatus.starting)
    },
    watchOptions,
  )
  host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors
  host.afterProgramCreate = (builder) => {
    const { refusals } = settings
    new Reporter(ts, builder.getCompilerOptions()).finishWatchRound(
      refusals.length > 0 ? refusals : compileProgram(builder, warnings).diagnostics,
    )
  }
  ts.createWatchProgram(host)
  return new Promise(() => {})
}
