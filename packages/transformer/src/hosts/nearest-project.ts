// For hosts that are handed single files: the compiler and the tsconfig.json that a file belongs to.
import fs from 'node:fs'
import path from 'node:path'
import type TypeScript from 'typescript'
import { loadTypeScript } from '../load-typescript.js'
import { readTsconfig } from '../tsconfig.js'
import { configFilesOf } from '../typescript-internals.js'

type Config = TypeScript.ParsedCommandLine

export interface Project {
  readonly ts: typeof TypeScript
  readonly compilerOptions: TypeScript.CompilerOptions
  /** The tsconfigs that those come from, for a host whose cache must know. */
  readonly configFiles: readonly string[]
}

/** Broken JSON and a base that is not there. An option that this compiler lacks does no harm. */
const isFatal = ({ code }: TypeScript.Diagnostic): boolean =>
  code < 2000 || code === 5083 || code === 6053

function stampOf(fileName: string): string {
  const stats = fs.statSync(fileName, { throwIfNoEntry: false })
  return `${stats?.ctimeMs} ${stats?.size}`
}

/** Reads each tsconfig.json once, and again when it or one of its bases has changed, as it may in a watch. */
export class Projects {
  private readonly folders = new Map<string, { ts: typeof TypeScript; config?: Config }>()
  private readonly configs = new Map<string, Config>()
  private readonly stamps = new Map<string, string>()

  /** @param compilerFor gives the TypeScript to use in a folder */
  constructor(
    private readonly compilerFor: (folder: string) => typeof TypeScript = loadTypeScript,
  ) {}

  /** @throws Error when there is no compiler, or the tsconfig.json cannot be read */
  of(fileName: string): Project {
    const file = path.resolve(fileName).replaceAll(path.sep, '/')
    // The sources of a dependency are compiled as part of the project that has it.
    const folder = path.dirname(file.replace(/\/node_modules\/.*/, '/node_modules'))
    const isFresh = this.configs.size === 0
    let found = this.folders.get(folder)
    if (!found) {
      const ts = this.compilerFor(folder)
      const nearest = ts.findConfigFile(folder, ts.sys.fileExists)
      found = { ts, config: nearest === undefined ? undefined : this.read(ts, nearest) }
      this.folders.set(folder, found)
    }
    const { ts, config } = found
    // Vite's templates keep their options in projects that tsconfig.json only refers to.
    const referenced = config?.projectReferences
      ?.map((reference) => ts.resolveProjectReferencePath(reference))
      .filter((name) => ts.sys.fileExists(name))
      .map((name) => this.read(ts, name))
    const owner = referenced && [config, ...referenced].find((it) => it?.fileNames.includes(file))
    const compilerOptions = (owner ?? config)?.options ?? {}
    const configFiles = configFilesOf(compilerOptions)
    if (isFresh || configFiles.every((each) => this.stamps.get(each) === stampOf(each)))
      return { ts, compilerOptions, configFiles }
    for (const known of [this.folders, this.configs, this.stamps]) known.clear()
    return this.of(fileName)
  }

  private read(ts: typeof TypeScript, fileName: string): Config {
    const known = this.configs.get(fileName)
    if (known) return known
    const fail = (error: TypeScript.Diagnostic): never => {
      const message = ts.flattenDiagnosticMessageText(error.messageText, '\n')
      throw new Error(`Casework cannot read ${error.file?.fileName ?? fileName}: ${message}`)
    }
    const { config, errors } = readTsconfig(ts, fileName)
    if (!config) return fail(errors[0]!)
    errors.filter(isFatal).forEach(fail)
    this.configs.set(fileName, config)
    for (const each of configFilesOf(config.options))
      if (!this.stamps.has(each)) this.stamps.set(each, stampOf(each))
    return config
  }
}
