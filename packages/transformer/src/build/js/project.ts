// Builds one project with TypeScript 5 or 6, whose own builder finds what an edit affects.
import type TypeScript from 'typescript'
import type { Options } from '../../options.js'
import { createLoweredProgram } from '../../program/lower-program.js'
import type { OutputHashes } from '../cache/outputs.js'
import { located, portable, readSealed, writeSealed } from '../cache/sealed.js'
import { type Compilation, compile, couldNotWrite, type Outcome } from '../compilation.js'
import { isIncremental, type Run } from '../engine.js'
import { notingSystem, SourceFiles } from './host.js'

type Builder = TypeScript.EmitAndSemanticDiagnosticsBuilderProgram

/** What a builder does not know of its own build. It is one more key in the `.tsbuildinfo`. */
interface Notes {
  readonly key: string
  readonly outputs: OutputHashes
  /** A builder keeps only errors, so these files are checked again. */
  readonly withWarnings: readonly string[]
}

interface BuildInfo {
  readonly casework: Notes
}

export class ProjectCompiler {
  private ownFiles = new SourceFiles()
  private last: { builder: Builder; info: BuildInfo } | undefined

  /** @param libraries the declarations of packages, which projects share */
  constructor(
    private readonly ts: typeof TypeScript,
    private readonly libraries: SourceFiles,
    private readonly isWatching: boolean,
  ) {}

  build(
    configFile: string,
    config: TypeScript.ParsedCommandLine,
    ownOptions: Options,
    run: Run,
  ): Outcome {
    const { ts, last } = this
    const { options, fileNames: rootNames, projectReferences } = config
    if (last?.info.casework.key !== run.key) this.ownFiles = new SourceFiles()
    const infoFile = isIncremental(options)
      ? ts.getTsBuildInfoEmitOutputFilePath(options)
      : undefined
    let info: object | undefined
    const host = this.createHost(options, run)
    host.writeFile = (fileName, text, hasMark, onError) => {
      try {
        if (fileName === infoFile) info = JSON.parse(text)
        else run.outputs.write(fileName, hasMark ? `\uFEFF${text}` : text)
      } catch (error) {
        onError?.((error as Error).message)
      }
    }

    const warnings: TypeScript.Diagnostic[] = []
    const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config)
    const oldProgram = run.edited && last?.builder.getProgram()
    const input = {
      rootNames,
      options,
      projectReferences,
      host,
      configFileParsingDiagnostics,
      oldProgram,
    }
    const program = createLoweredProgram(ts, input, ownOptions, (each) => warnings.push(each))
    if (!infoFile && !this.isWatching) return compile(compilationOf(program, warnings))

    const stored = last?.info ?? (infoFile ? readSealed<BuildInfo>(infoFile) : undefined)
    const isSound =
      !run.force && stored?.casework?.key === run.key && run.outputs.keep(stored.casework.outputs)
    const earlier = isSound ? stored : undefined
    const reader = { ...host, readFile: () => JSON.stringify(earlier) }
    const builder = ts.createEmitAndSemanticDiagnosticsBuilderProgram(
      program,
      host,
      earlier && (last?.builder ?? ts.readBuilderProgram(options, reader)),
      configFileParsingDiagnostics,
    )
    let unasked = earlier?.casework.withWarnings ?? []
    const outcome = compile({
      ...compilationOf(builder, warnings),
      semantic() {
        const files = unasked.flatMap(
          (name) => program.getSourceFile(located(configFile, name)) ?? [],
        )
        for (const file of files) program.getSemanticDiagnostics(file)
        unasked = []
        return builder.getSemanticDiagnostics()
      },
    })

    const warned = warnings.map(({ file }) => portable(configFile, file!.fileName))
    const withWarnings = [...new Set([...unasked, ...warned])].sort()
    const casework = { key: run.key, outputs: run.outputs.all, withWarnings }
    const latest = { ...(info ?? earlier), casework }
    // To the builder, an output that could not be written is done with.
    const hasLostOutput = outcome.diagnostics.some(({ code }) => code === couldNotWrite)
    this.last = hasLostOutput ? undefined : { builder, info: latest }
    if (infoFile && !hasLostOutput && (info ?? earlier)) writeSealed(infoFile, latest)
    return outcome
  }

  private createHost(
    options: TypeScript.CompilerOptions,
    { inputs }: Run,
  ): TypeScript.CompilerHost {
    const { ts } = this
    const host = ts.createIncrementalCompilerHost(options, notingSystem(ts, inputs))
    host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors
    const parse = host.getSourceFile
    host.getSourceFile = (...args) => {
      inputs?.note('content', args[0])
      if (/\/node_modules\/.*\.d\.[cm]?ts$/.test(args[0])) return this.libraries.get(parse, ...args)
      return this.isWatching ? this.ownFiles.get(parse, ...args) : parse(...args)
    }
    return host
  }
}

const compilationOf = (
  program: TypeScript.Program | Builder,
  warnings: readonly TypeScript.Diagnostic[],
): Compilation => ({
  options: program.getCompilerOptions(),
  configErrors: program.getConfigFileParsingDiagnostics(),
  syntactic: () => program.getSyntacticDiagnostics(),
  global: () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
  semantic: () => program.getSemanticDiagnostics(),
  warnings: () => warnings,
  declaration: () => program.getDeclarationDiagnostics(),
  emit: () => program.emit(),
})
