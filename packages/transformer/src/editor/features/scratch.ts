import type TypeScript from 'typescript'
import type { LoweredFile } from '../../lower/lower-file.js'
import { type StandardTree, standardTree } from '../../syntax/standard-view.js'
import type { Mapped } from '../../text/source-map.js'

/** The user's text with only its non-standard spellings masked, so that it has the user's layout. */
export type Masked = Mapped & StandardTree

/** A language service over one text and nothing else, for requests that need no types. */
export class Scratch {
  private current = { fileName: '', text: '', version: 0 }
  private service: TypeScript.LanguageService | undefined
  private readonly masks = new WeakMap<LoweredFile, Masked>()

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly optionsOf: (fileName: string) => TypeScript.CompilerOptions,
  ) {}

  masked(fileName: string, lowered: LoweredFile): Masked {
    const known = this.masks.get(lowered)
    if (known) return known
    const { text } = lowered
    const masked = { text, ...standardTree(this.ts, text, fileName) }
    this.masks.set(lowered, masked)
    return masked
  }

  /** The service, until the next call, with `text` as its one file. */
  over(fileName: string, text: string): TypeScript.LanguageService {
    const { ts, current } = this
    if (current.fileName !== fileName || current.text !== text) {
      this.current = { fileName, text, version: current.version + 1 }
    }
    return (this.service ??= ts.createLanguageService({
      getCompilationSettings: () => ({
        ...this.optionsOf(this.current.fileName),
        noLib: true,
        noResolve: true,
        types: [],
      }),
      getScriptFileNames: () => [this.current.fileName],
      getScriptVersion: () => String(this.current.version),
      getScriptSnapshot: (name) =>
        name === this.current.fileName
          ? ts.ScriptSnapshot.fromString(this.current.text)
          : undefined,
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => 'lib.d.ts',
      useCaseSensitiveFileNames: () => true,
      fileExists: (name) => name === this.current.fileName,
      readFile: () => undefined,
    }))
  }
}
