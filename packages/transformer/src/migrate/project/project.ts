import fs from 'node:fs'
import path from 'node:path'
import type { CompilerOptions, Diagnostic, ModuleResolutionCache } from 'typescript'
import type { ParsedCommandLine, SourceFile } from 'typescript'
import { defaultRuntime, readOptions } from '../../options.js'
import { Failure } from '../failure.js'
import { decode, type Encoding } from './encoding.js'

export type Compiler = typeof import('typescript')

/** A file as it was on the disk when first read. */
export interface StoredFile {
  readonly bytes: Buffer
  readonly text: string
  readonly encoding: Encoding
}

/**
 * A tsconfig and the files on the disk. Each file is read once, so a run sees one state of it.
 *
 * @example
 * const project = new Project(ts, findConfig(ts, process.cwd()))
 */
export class Project {
  readonly config: ParsedCommandLine
  readonly options: CompilerOptions
  /** The options of the Casework plugin in the tsconfig, and whether it is there. */
  readonly casework: {
    readonly runtime: string
    readonly globals: readonly string[]
    readonly isConfigured: boolean
  }
  readonly algebraicEntry = `${defaultRuntime}/algebraic`
  /** Shared by all the programs of a run, as `resolutions` is. */
  readonly parsed = new Map<string, SourceFile>()
  readonly resolutions: ModuleResolutionCache
  readonly #files = new Map<string, StoredFile | undefined>()

  constructor(
    readonly ts: Compiler,
    readonly configPath: string,
  ) {
    this.config = readConfig(ts, configPath)
    this.casework = pluginOptions(this.config.options['plugins'])
    // A compiler patched in place would run the plugins; `configFile` is not enumerable.
    this.options = Object.assign(this.config.options, { plugins: undefined, noCheck: false })
    const canonical = (name: string): string =>
      ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase()
    this.resolutions = ts.createModuleResolutionCache(this.directory, canonical, this.options)
  }

  get directory(): string {
    return path.dirname(this.configPath)
  }

  /** The file that an import would load, by default from the project's first file. */
  resolve(name: string, from = this.config.fileNames[0] ?? this.configPath): string | undefined {
    const { ts, options, resolutions } = this
    const { resolvedModule } = ts.resolveModuleName(name, from, options, ts.sys, resolutions)
    return resolvedModule?.resolvedFileName
  }

  read(fileName: string): StoredFile | undefined {
    if (!this.#files.has(fileName)) {
      const bytes = this.ts.sys.fileExists(fileName) ? fs.readFileSync(fileName) : undefined
      this.#files.set(fileName, bytes && { bytes, ...decode(bytes) })
    }
    return this.#files.get(fileName)
  }
}

/**
 * The tsconfig that `-p` names; or else the nearest to `directory`, or failing that to `near`.
 *
 * @example
 * findConfig(ts, '/app/src') // '/app/tsconfig.json'
 */
export function findConfig(
  ts: Compiler,
  directory: string,
  named?: string,
  near = directory,
): string {
  if (named === undefined) {
    const above = (start: string): string | undefined =>
      ts.findConfigFile(start.replaceAll(path.sep, '/'), ts.sys.fileExists)
    const found = above(directory) ?? above(near)
    if (found) return found
    throw new Failure(`there is no tsconfig.json in or above ${directory}; name one with -p`)
  }
  const resolved = path.resolve(directory, named)
  const file = ts.sys.directoryExists(resolved) ? path.join(resolved, 'tsconfig.json') : resolved
  if (!ts.sys.fileExists(file)) throw new Failure(`${file} does not exist`)
  return file
}

function readConfig(ts: Compiler, configPath: string): ParsedCommandLine {
  const fail = ({ messageText }: Diagnostic): never => {
    throw new Failure(`${configPath}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
  }
  const config = ts.getParsedCommandLineOfConfigFile(configPath, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: fail,
  })
  if (!config) throw new Failure(`${configPath} cannot be read`)
  ts.getConfigFileParsingDiagnostics(config).forEach(fail)
  if (config.fileNames.length === 0) {
    throw new Failure(`${configPath} has no files of its own; name one of its references with -p`)
  }
  return config
}

function pluginOptions(plugins: unknown): Project['casework'] {
  // The tsconfig is untyped JSON, so each field is tested before use.
  const entries: (Record<string, unknown> | null)[] = Array.isArray(plugins) ? plugins : []
  const plugin = entries.find((entry) => entry?.['transform'] === '@casework/transformer')
  try {
    const { runtime = defaultRuntime, globals = [] } = readOptions(plugin ?? {})
    return { runtime, globals, isConfigured: Boolean(plugin) }
  } catch (error) {
    throw error instanceof TypeError ? new Failure(error.message) : error
  }
}
