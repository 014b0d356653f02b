// The user's files as the native compiler is to see them: lowered.
import type TypeScript from 'typescript'
import { lazy } from '../../lazy.js'
import { type HostHints, type LoweredFile, lowerFile } from '../../lower/lower-file.js'
import { isLowerable } from '../../syntax/parse.js'
import { hintsFor } from '../../tsconfig.js'
import {
  hashOfSource,
  type KeptTexts,
  readKeptTexts,
  writeKeptTexts,
} from '../cache/lowered-texts.js'
import type { Config } from './config.js'

export interface Source {
  readonly fileName: string
  /** The text that the compiler sees. */
  readonly code: string
  readonly isLowered: boolean
  /** Undefined where that is the user's own text. Where the code was kept, this lowers it again. */
  readonly lowered: LoweredFile | undefined
  /** Of the user's text, and of what else decides the code. */
  hash(): string
}

/** Fewer are lowered again sooner than all the texts are written. */
const worthSaving = 10

/** The source files of one project, under one set of options. */
export class Sources {
  private readonly files = new Map<string, Source>()
  /** Those that must be read again, and are lowered again only if they have changed. */
  private readonly stale = new Map<string, Source>()
  private kept: KeptTexts | undefined
  private newTexts = 0

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly config: Pick<Config, 'compilerOptions' | 'options'>,
    readonly key: string,
  ) {}

  get(fileName: string): Source | undefined {
    return this.files.get(fileName)
  }

  all(): Source[] {
    return [...this.files.values()]
  }

  /** Reads a file once. Undefined if it cannot hold Casework syntax, or cannot be read. */
  read(fileName: string): Source | undefined {
    if (this.files.has(fileName)) return this.get(fileName)
    const text = isLowerable(fileName) ? this.ts.sys.readFile(fileName) : undefined
    if (text === undefined) return undefined
    const hints = this.hints(fileName)
    const hash = lazy(() => hashOfSource(fileName, text, hints))
    const known = this.stale.get(fileName)
    this.stale.delete(fileName)
    const source =
      known && known.hash() === hash() ? known : this.lower(fileName, text, hints, hash)
    this.files.set(fileName, source)
    return source
  }

  /** Has these files, or all, read again. */
  forget(fileNames: Iterable<string> = this.files.keys()): void {
    for (const fileName of [...fileNames]) {
      const source = this.get(fileName)
      if (source) this.stale.set(fileName, source)
      this.files.delete(fileName)
    }
  }

  load(cacheFile: string): void {
    this.kept = readKeptTexts(cacheFile, this.config.options) ?? this.kept
  }

  save(cacheFile: string): void {
    const entries = (): [string, string | null][] =>
      this.all().map((each) => [each.hash(), each.isLowered ? each.code : null])
    if (this.newTexts >= (this.kept ? worthSaving : 1))
      writeKeptTexts(cacheFile, this.config.options, Object.fromEntries(entries()))
    this.newTexts = 0
  }

  private lower(fileName: string, text: string, hints: HostHints, hash: () => string): Source {
    const kept = this.kept?.[hash()]
    const lowered = lazy(() =>
      kept === null ? undefined : lowerFile(this.ts, text, fileName, this.config.options, hints),
    )
    const code = kept === undefined ? lowered()?.code : (kept ?? undefined)
    if (kept === undefined && code !== undefined) this.newTexts++
    return {
      fileName,
      code: code ?? text,
      isLowered: code !== undefined,
      hash,
      get lowered() {
        return lowered()
      },
    }
  }

  private hints(fileName: string): HostHints {
    const {
      module,
      verbatimModuleSyntax,
      strict = true,
      noImplicitAny = strict,
    } = this.config.compilerOptions
    // Both compilers number the kinds of module alike.
    return hintsFor(this.ts, fileName, {
      module: module as number | undefined,
      verbatimModuleSyntax,
      noImplicitAny,
    })
  }
}
