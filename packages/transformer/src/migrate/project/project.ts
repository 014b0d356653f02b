import fs from 'node:fs'
import path from 'node:path'
import type { CompilerOptions, Diagnostic, ModuleResolutionCache } from 'typescript'
import type { ParsedCommandLine, SourceFile } from 'typescript'
import { defaultRuntime, isPluginEntry, pluginOptions } from '../../options.js'
import { isCheckOn, readTsconfig } from '../../tsconfig.js'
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
 * const project = new Project(ts, path.resolve('tsconfig.json'))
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
    /** The folder of the `lib` files, where the compiler has none beside it. */
    readonly libraries?: string,
  ) {
    this.config = readConfig(ts, configPath)
    const plugins: unknown = this.config.options['plugins']
    const { runtime = defaultRuntime, globals = [] } = pluginOptions(plugins)
    this.casework = { runtime, globals, isConfigured: [plugins].flat().some(isPluginEntry) }
    // A compiler patched in place would run the plugins; `configFile` is not enumerable.
    this.options = Object.assign(this.config.options, { plugins: undefined, noCheck: false })
    const canonical = (name: string): string =>
      ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase()
    this.resolutions = ts.createModuleResolutionCache(this.directory, canonical, this.options)
  }

  get directory(): string {
    return path.dirname(this.configPath)
  }

  /** Whether one of the checks of `strict` is on. */
  is(check: 'noImplicitAny' | 'strictNullChecks'): boolean {
    return isCheckOn(this.ts, this.options, check)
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

function readConfig(ts: Compiler, configPath: string): ParsedCommandLine {
  const fail = ({ messageText }: Diagnostic): never => {
    throw new Error(`${configPath}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
  }
  const { config, errors } = readTsconfig(ts, configPath)
  errors.forEach(fail)
  if (!config) throw new Error(`${configPath} cannot be read.`)
  if (config.fileNames.length === 0) {
    throw new Error(`${configPath} has no files of its own. Name one of its references with '-p'.`)
  }
  return config
}
