// Makes a project read its files lowered.
import type TypeScript from 'typescript'
import { type HostHints, type LoweredFile, lowerFile } from '../../lower/lower-file.js'
import { type Options, optionsKey, pluginOptions } from '../../options.js'
import { isLowerable } from '../../syntax/parse.js'
import { hintsFor } from '../../tsconfig.js'
import { packageJsonCacheOf } from '../../typescript-internals.js'
import { describeFailure, type Project, type Script } from './project.js'

interface Entry {
  version: string
  readonly text: string
  /** Tells apart the lowerings of one text under different options. */
  readonly key: string
  readonly lowered: LoweredFile | undefined
}

/** Projects that hold the same file, with the same options, share its lowering. */
const entries = new WeakMap<Script, Map<string, Entry>>()

export const isLoweredAnywhere = (script: Script): boolean =>
  [...(entries.get(script)?.values() ?? [])].some((entry) => entry.lowered)

type OwnEntry = Partial<Record<'name' | keyof Options, unknown>>

interface Settings {
  readonly options: Options | undefined
  /** Whether no tsconfig asked for the plugin, but an extension, which loads it into every project. */
  readonly asksInstalled: boolean
}

export class Documents {
  private settings?: Settings & { readonly of: TypeScript.CompilerOptions }

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly project: Project,
  ) {
    const host = project.languageServiceHost
    const snapshotOf = host.getScriptSnapshot.bind(host)
    const versionOf = host.getScriptVersion.bind(host)
    host.getScriptSnapshot = (fileName) => {
      // Asked even where its answer is not used, since that attaches the file to the project.
      const snapshot = snapshotOf(fileName)
      const lowered = snapshot && this.lowered(fileName)
      return lowered ? ts.ScriptSnapshot.fromString(lowered.code) : snapshot
    }
    // Projects share the parse of a version, and one of them may not have the plugin.
    host.getScriptVersion = (fileName) => {
      const version = versionOf(fileName)
      const entry = version ? this.entry(fileName) : undefined
      return entry?.lowered ? `${version} lowered ${entry.key}` : version
    }
  }

  lowered(fileName: string): LoweredFile | undefined {
    return this.entry(fileName)?.lowered
  }

  /** False of a file that the plugin is to leave to TypeScript. */
  covers(fileName: string): boolean {
    const { options } = this
    return !!options && (!this.settings?.asksInstalled || this.project.hasCasework(fileName))
  }

  /** Lowers some other text as if it were this file's. */
  lower(fileName: string, text: string): LoweredFile | undefined {
    return lowerFile(this.ts, text, fileName, this.options, this.hints(fileName))
  }

  /** Undefined once tsconfig.json no longer names the plugin, which tsserver never unloads. */
  get options(): Options | undefined {
    const of = this.project.languageServiceHost.getCompilationSettings()
    if (this.settings?.of !== of) this.settings = { of, ...this.readSettings(of) }
    return this.settings.options
  }

  /** The build's options hold here too, so that they are written once. */
  private readSettings({ plugins }: TypeScript.CompilerOptions): Settings {
    const { config } = this.project
    // tsconfig.json may hold anything here.
    const listed = (Array.isArray(plugins) ? plugins : []) as (OwnEntry | null)[]
    const own = listed.find((each) => each?.name === config.name)
    const asksInstalled = !own && !!config.onlyWhereInstalled
    if (!own && !config.global) return { options: undefined, asksInstalled }
    try {
      return { options: pluginOptions(plugins, own ?? {}), asksInstalled }
    } catch (error) {
      this.project.log(`${(error as Error).message} The default options are used.`)
      return { options: {}, asksInstalled }
    }
  }

  private entry(fileName: string): Entry | undefined {
    const { options } = this
    const script = isLowerable(fileName) ? this.project.scriptOf(fileName) : undefined
    if (!options || !script || !this.covers(fileName)) return undefined
    const byKey = entries.get(script) ?? new Map<string, Entry>()
    entries.set(script, byKey)
    const key = optionsKey(options) + JSON.stringify(this.hints(fileName))
    const version = script.getLatestVersion()
    let entry = byKey.get(key)
    if (entry?.version === version) return entry

    const snapshot = script.getSnapshot()
    const text = snapshot.getText(0, snapshot.getLength())
    if (entry?.text !== text) entry = { version, text, key, lowered: this.attempt(fileName, text) }
    entry.version = version
    byKey.set(key, entry)
    return entry
  }

  /** tsserver also reads files outside any request, where an exception would end it. */
  private attempt(fileName: string, text: string): LoweredFile | undefined {
    try {
      const lowered = this.lower(fileName, text)
      if (lowered) this.project.log(`lowered ${fileName}`)
      return lowered
    } catch (error) {
      this.project.log(describeFailure(`lowering ${fileName}`, error))
      return undefined
    }
  }

  private hints(fileName: string): HostHints {
    const { ts } = this
    const host = this.project.languageServiceHost
    const options = host.getCompilationSettings()
    return hintsFor(ts, fileName, options, () =>
      ts.getImpliedNodeFormatForFile(fileName, packageJsonCacheOf(host), host, options),
    )
  }
}
