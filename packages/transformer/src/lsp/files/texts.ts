// The text of each file as the user has it, and as TypeScript's server does. Lowering a whole project takes
// seconds, so a file waits until something needs it, or there is nothing else to do.
import path from 'node:path'
import type TypeScript from 'typescript'
import type { LoweredFile } from '../../lower/lower-file.js'
import { isLowerable } from '../../syntax/parse.js'
import { mayNeedLowering } from '../../syntax/quick-test.js'
import { Lowerings } from './lowerings.js'
import { importsOf, mayDeclareGlobals, rootsFor } from './roots.js'
import { Shadow } from './shadow.js'

/** Fewer files than this are lowered sooner than their imports are followed. */
const worthChoosing = 150
/** How many lowerings of closed files are kept between requests. */
const mostKept = 50

export class Texts {
  readonly shadow: Shadow
  lowerings: Lowerings
  /** What the editor has open, saved or not. */
  readonly open = new Map<string, string>()
  private readonly sources = new Set<string>()
  /** The files whose shadow is lowered. */
  private readonly loweredOnDisk = new Set<string>()
  /** The files that may have to be lowered, each with whether it has a shadow yet. */
  private readonly waiting = new Map<string, boolean>()
  /** The lowered texts of files that still wait. */
  private readonly ahead = new Map<string, string | undefined>()
  /** The files whose imports wait no more. */
  private readonly followed = new Set<string>()
  private readonly known = new Map<string, { text: string; lowered: LoweredFile | undefined }>()
  private hasNewSettings = false

  /** @param outdated is called when something has changed on disk */
  constructor(
    private readonly ts: typeof TypeScript,
    private readonly log: (message: string) => void,
    outdated: () => void,
  ) {
    this.lowerings = new Lowerings(ts, log)
    this.shadow = new Shadow({
      outdated,
      changed: (name) => this.changed(name),
      removed: (name) => this.removed(name),
    })
  }

  get isWaiting(): boolean {
    return this.waiting.size > 0
  }

  text(fileName: string): string | undefined {
    return this.open.get(fileName) ?? this.ts.sys.readFile(fileName)
  }

  lowered(fileName: string): LoweredFile | undefined {
    const isOpen = this.open.has(fileName)
    if (!isOpen && !this.loweredOnDisk.has(fileName)) return undefined
    const known = this.known.get(fileName)
    if (known && (!isOpen || known.text === this.open.get(fileName))) return known.lowered
    const text = this.text(fileName) ?? ''
    const lowered = this.lowerings.lower(fileName, text)
    if (lowered) this.log(`lowered ${fileName}`)
    this.known.set(fileName, { text, lowered })
    return lowered
  }

  /** The text that the server has. */
  code(fileName: string): string | undefined {
    return this.lowered(fileName)?.code ?? this.text(fileName)
  }

  setOpen(fileName: string, text: string | undefined): void {
    this.followed.delete(fileName)
    if (text === undefined) return void (this.open.delete(fileName), this.known.delete(fileName))
    const isNew = !this.open.has(fileName)
    this.open.set(fileName, text)
    if (isNew) this.coverRootsOf(fileName)
  }

  /** Follows the disk, and lowers what the open files need. */
  update(): void {
    this.shadow.update()
    if (this.hasNewSettings) {
      this.lowerings = new Lowerings(this.ts, this.log)
      this.known.clear()
      for (const fileName of [...this.sources]) this.changed(fileName)
      for (const fileName of this.open.keys()) this.coverRootsOf(fileName)
    }
    this.hasNewSettings = false
    for (const fileName of this.open.keys()) this.lowerImportsOf(fileName)
    for (const [fileName, hasShadow] of this.waiting) if (!hasShadow) this.shadow.copy(fileName)
    for (const fileName of this.waiting.keys()) this.waiting.set(fileName, true)
    const closed = [...this.known.keys()].filter((each) => !this.open.has(each))
    for (const fileName of closed.slice(0, -mostKept)) this.known.delete(fileName)
  }

  lowerAll(): void {
    for (const fileName of this.waiting.keys()) this.lowerNow(fileName)
    if (this.sources.size > 0) this.lowerings.save()
  }

  /** Lowers for about this long. The shadows change all at once, since each change has the server load its program again. */
  lowerInBackground(milliseconds: number): void {
    const end = performance.now() + milliseconds
    for (const fileName of this.waiting.keys()) {
      if (performance.now() > end) return
      if (!this.ahead.has(fileName)) this.ahead.set(fileName, this.lowerSaved(fileName))
    }
    this.lowerAll()
  }

  filesWith(word: string): string[] {
    const names = new Set([...this.sources, ...this.open.keys()])
    return [...names].filter((each) => isLowerable(each) && this.text(each)?.includes(word))
  }

  private coverRootsOf(fileName: string): void {
    const { hasNewSettings } = this
    for (const root of rootsFor(this.ts, fileName)) this.shadow.cover(root)
    // Those tsconfig files are only new to the shadow.
    this.hasNewSettings = hasNewSettings
  }

  private changed(fileName: string): void {
    this.removed(fileName)
    if (!isLowerable(fileName)) return this.shadow.copy(fileName)
    this.sources.add(fileName)
    const text = this.ts.sys.readFile(fileName) ?? ''
    const code = mayNeedLowering(text) ? this.lowerings.recall(fileName, text) : null
    if (code !== undefined) return this.place(fileName, code ?? undefined)
    this.waiting.set(fileName, false)
    if (mayDeclareGlobals(text)) this.lowerNow(fileName)
  }

  private removed(fileName: string): void {
    for (const list of [this.sources, this.loweredOnDisk, this.waiting, this.ahead])
      list.delete(fileName)
    if (!this.open.has(fileName)) this.known.delete(fileName)
    this.followed.clear()
    if (/^([jt]sconfig.*|package)\.json$/.test(path.basename(fileName))) this.hasNewSettings = true
  }

  private place(fileName: string, code: string | undefined): void {
    if (code === undefined) return this.shadow.copy(fileName)
    this.loweredOnDisk.add(fileName)
    this.shadow.write(fileName, code)
  }

  private lowerNow(fileName: string): void {
    if (!this.waiting.delete(fileName)) return
    this.place(
      fileName,
      this.ahead.has(fileName) ? this.ahead.get(fileName) : this.lowerSaved(fileName),
    )
    this.ahead.delete(fileName)
  }

  private lowerSaved(fileName: string): string | undefined {
    const text = this.ts.sys.readFile(fileName) ?? ''
    const code = this.lowerings.lower(fileName, text)?.code
    this.lowerings.keep(fileName, text, code)
    return code
  }

  private lowerImportsOf(start: string): void {
    const { ts, followed } = this
    if (!this.isWaiting || followed.has(start)) return
    if (this.waiting.size < worthChoosing) return this.lowerAll()
    const caches = new Map<TypeScript.CompilerOptions, TypeScript.ModuleResolutionCache>()
    const reached = new Set([start])
    for (const fileName of reached) {
      if (followed.has(fileName)) continue
      followed.add(fileName)
      this.lowerNow(fileName)
      const { compilerOptions } = this.lowerings.settingsOf(fileName)
      const cache =
        caches.get(compilerOptions) ?? ts.createModuleResolutionCache('/', String, compilerOptions)
      caches.set(compilerOptions, cache)
      const imports = importsOf(ts, fileName, this.text(fileName) ?? '', compilerOptions, cache)
      if (!imports) return this.lowerAll()
      for (const each of imports) reached.add(each)
    }
  }
}
