// The user's files as the native compiler is to see them: lowered.
import type TypeScript from 'typescript'
import { type HostHints, type LoweredFile, lowerFile } from '../../lower/lower-file.js'
import { type Options, optionsKey } from '../../options.js'
import { isLowerable } from '../../syntax/parse.js'
import { hintsFor } from '../../tsconfig.js'
import type { Sync } from './api.js'

export interface Source {
  readonly fileName: string
  /** The text that the compiler sees. */
  readonly code: string
  /** Undefined where that is the user's own text. */
  readonly lowered: LoweredFile | undefined
}

/** The source files of one build. */
export class Sources {
  private readonly files = new Map<string, { readonly key: string; readonly source: Source }>()
  /** In a watch, the files of the build before: only those that changed are lowered again. */
  private readonly earlier: Sources['files'] | undefined

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly compilerOptions: Sync.CompilerOptions,
    private readonly options: Options,
    previous?: Sources,
  ) {
    this.earlier = previous?.files
  }

  get(fileName: string): Source | undefined {
    return this.files.get(fileName)?.source
  }

  /** Reads a file once in a build. Undefined if it cannot hold Casework syntax, or cannot be read. */
  read(fileName: string): Source | undefined {
    if (this.files.has(fileName)) return this.get(fileName)
    const { ts, options } = this
    const text = isLowerable(fileName) ? ts.sys.readFile(fileName) : undefined
    if (text === undefined) return undefined
    const hints = this.hints(fileName)
    const key = optionsKey(options) + JSON.stringify(hints)
    const known = this.earlier?.get(fileName)
    let source = known?.key === key ? known.source : undefined
    if (!source || (source.lowered?.text ?? source.code) !== text) {
      const lowered = lowerFile(ts, text, fileName, options, hints)
      source = { fileName, code: lowered?.code ?? text, lowered }
    }
    this.files.set(fileName, { key, source })
    return source
  }

  private hints(fileName: string): HostHints {
    const {
      module,
      verbatimModuleSyntax,
      strict = true,
      noImplicitAny = strict,
    } = this.compilerOptions
    // Both compilers number the kinds of module alike.
    return hintsFor(this.ts, fileName, {
      module: module as number | undefined,
      verbatimModuleSyntax,
      noImplicitAny,
    })
  }
}
