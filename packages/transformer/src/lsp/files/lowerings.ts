// Lowers files under the options of their projects, and shares what the build has kept of that.
import type TypeScript from 'typescript'
import { hashOfSource, readKeptTexts, writeKeptTexts } from '../../build/cache/lowered-texts.js'
import { localFile } from '../../build/cache/sealed.js'
import { Projects } from '../../hosts/nearest-project.js'
import { type HostHints, type LoweredFile, lowerFile } from '../../lower/lower-file.js'
import { type Options, pluginOptions } from '../../options.js'
import { isLowerable } from '../../syntax/parse.js'
import { hintsFor } from '../../tsconfig.js'

interface Settings {
  readonly compilerOptions: TypeScript.CompilerOptions
  readonly options: Options
  readonly configFile: string | undefined
}

interface Store {
  readonly options: Options
  readonly kept: Readonly<Record<string, string | null>>
  /** Those of the files that are there now. */
  readonly used: Record<string, string | null>
  hasNew: boolean
}

/** It holds for as long as no tsconfig changes. */
export class Lowerings {
  private readonly projects: Projects
  private readonly stores = new Map<string, Store>()
  private readonly cacheFiles = new Map<string, string>()
  private isSaved = false

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly log: (message: string) => void,
  ) {
    this.projects = new Projects(() => ts)
  }

  settingsOf(fileName: string): Settings {
    try {
      const { compilerOptions, configFiles } = this.projects.of(fileName)
      return {
        compilerOptions,
        options: pluginOptions(compilerOptions.plugins),
        configFile: configFiles[0],
      }
    } catch (error) {
      this.log(`${(error as Error).message} The default options are used.`)
      return { compilerOptions: {}, options: {}, configFile: undefined }
    }
  }

  lower(fileName: string, text: string): LoweredFile | undefined {
    if (!isLowerable(fileName)) return undefined
    try {
      return lowerFile(
        this.ts,
        text,
        fileName,
        this.settingsOf(fileName).options,
        this.hints(fileName),
      )
    } catch (error) {
      this.log(`lowering ${fileName} failed: ${(error as Error).stack}`)
      return undefined
    }
  }

  /** The lowered text, if it was kept; null for a text that stays as it is. */
  recall(fileName: string, text: string): string | null | undefined {
    const [store, hash] = [
      this.storeOf(fileName),
      hashOfSource(fileName, text, this.hints(fileName)),
    ]
    const code = store?.kept[hash]
    if (code !== undefined) store!.used[hash] = code
    return code
  }

  keep(fileName: string, text: string, code: string | undefined): void {
    const store = this.storeOf(fileName)
    if (!store) return
    store.used[hashOfSource(fileName, text, this.hints(fileName))] = code ?? null
    store.hasNew = true
  }

  /** Writes the texts for the next start, and lets go of them. */
  save(): void {
    for (const [cacheFile, { options, used, hasNew }] of this.stores)
      if (hasNew) writeKeptTexts(cacheFile, options, used)
    this.stores.clear()
    this.isSaved = true
  }

  private storeOf(fileName: string): Store | undefined {
    const { configFile, options } = this.settingsOf(fileName)
    if (this.isSaved || !configFile) return undefined
    const cacheFile = this.cacheFiles.get(configFile) ?? localFile(configFile, 'lowered')
    this.cacheFiles.set(configFile, cacheFile)
    if (!this.stores.has(cacheFile))
      this.stores.set(cacheFile, {
        options,
        kept: readKeptTexts(cacheFile, options) ?? {},
        used: {},
        hasNew: false,
      })
    return this.stores.get(cacheFile)
  }

  private hints(fileName: string): HostHints {
    return hintsFor(this.ts, fileName, this.settingsOf(fileName).compilerOptions)
  }
}
