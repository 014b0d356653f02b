// Jest does not compile, and so does not check, a file whose cache key is unchanged. A switch stops
// being exhaustive when a case is added any number of imports away, so the key covers them all.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import type TypeScript from 'typescript'
import { specifiersIn } from '../../syntax/specifiers.js'

interface FileFacts {
  readonly changedAt: number
  /** Of the name and the text. Keys add these up, which costs little and needs no order. */
  readonly digest: bigint
  readonly imports: readonly string[]
  /** Whether it declares names that other files see without importing it. */
  readonly isGlobal: boolean
}

export class Dependencies {
  /** When the newest of the files seen so far was changed. */
  lastChange = 0
  private readonly known = new Map<string, FileFacts>()
  private readonly resolutions: TypeScript.ModuleResolutionCache
  private run: { id: object; checked: Set<string>; globals?: readonly string[] } | undefined

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly config: TypeScript.ParsedCommandLine,
  ) {
    this.resolutions = ts.createModuleResolutionCache(process.cwd(), (name) => name, config.options)
  }

  /** @param testRun anything that is new for each test file; the disk is asked once for each */
  key(fileName: string, testRun: object): string {
    if (this.run?.id !== testRun) this.run = { id: testRun, checked: new Set() }
    const { checked } = this.run
    const globals = (this.run.globals ??= this.config.fileNames.filter(
      (name) => this.factsOf(name, checked).isGlobal,
    ))
    const reached = new Set([fileName, ...globals])
    let sum = 0n
    for (const name of reached) {
      const { digest, imports } = this.factsOf(name, checked)
      sum += digest
      for (const imported of imports) reached.add(imported)
    }
    return sum.toString(16)
  }

  private factsOf(fileName: string, checked: Set<string>): FileFacts {
    let facts = this.known.get(fileName)
    // Installed packages do not change under a running Jest.
    if (facts && (checked.has(fileName) || fileName.includes('/node_modules/'))) return facts
    checked.add(fileName)
    const changedAt = fs.statSync(fileName, { throwIfNoEntry: false })?.ctimeMs ?? 0
    if (facts?.changedAt !== changedAt) {
      if (facts) this.resolutions.clear()
      facts = this.read(fileName, changedAt)
      this.known.set(fileName, facts)
      this.lastChange = Math.max(this.lastChange, changedAt)
    }
    return facts
  }

  private read(fileName: string, changedAt: number): FileFacts {
    const { ts, resolutions } = this
    const { options } = this.config
    const text = ts.sys.readFile(fileName) ?? ''
    // Its list of imports misses some, such as `export * as name from`.
    const { referencedFiles } = ts.preProcessFile(text, false)
    const resolve = (name: string): string[] =>
      ([ts.ModuleKind.CommonJS, ts.ModuleKind.ESNext] as const).flatMap(
        (mode) =>
          ts.resolveModuleName(name, fileName, options, ts.sys, resolutions, undefined, mode)
            .resolvedModule?.resolvedFileName ?? [],
      )
    return {
      changedAt,
      digest: createHash('sha1').update(`${fileName}\0${text}`).digest().readBigUInt64BE(),
      imports: [
        ...specifiersIn(text).flatMap(resolve),
        ...referencedFiles.map((each) => ts.resolveTripleslashReference(each.fileName, fileName)),
      ],
      // A guess that errs only towards compiling more often.
      isGlobal: !/^(import|export)\b/m.test(text) || /\bdeclare\s+(global|module)\b/.test(text),
    }
  }
}
