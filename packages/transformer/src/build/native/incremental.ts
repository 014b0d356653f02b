// Limits a native build to the files that a change may affect. TypeScript 7's API has no builder.
import type TypeScript from 'typescript'
import { specifiersIn } from '../../syntax/specifiers.js'
import type { OutputHashes } from '../cache/outputs.js'
import { hashOf, portable, readSealed, writeSealed } from '../cache/sealed.js'
import type { Run } from '../engine.js'
import type { Sync } from './api.js'
import type { Config } from './config.js'
import { type FileState, type Graph, type ProgramFacts, updateGraph } from './graph.js'
import { reachesBeyondImporters, resolveAll } from './imports.js'
import type { Session } from './session.js'
import type { Sources } from './sources.js'

/** The content of the `.tsbuildinfo`. `tsc` takes it for that of another version, and ignores it. */
interface BuildInfo {
  readonly version: 'casework'
  readonly key: string
  readonly files: readonly (readonly [string, FileState])[]
}

export interface History {
  /** Stands for the options, and for each `package.json` that steered the compiler. */
  readonly key: string
  readonly graph: Graph
}

export function readHistory(infoFile: string): History | undefined {
  const info = readSealed<Partial<BuildInfo>>(infoFile)
  return info?.version === 'casework' ? { key: info.key!, graph: new Map(info.files) } : undefined
}

export function writeHistory(infoFile: string, { key, graph }: History): void {
  writeSealed(infoFile, { version: 'casework', key, files: [...graph] } satisfies BuildInfo)
}

export interface Subject {
  readonly ts: typeof TypeScript
  readonly session: Session
  readonly config: Config
  readonly snapshot: Sync.Snapshot
  readonly program: Sync.Program
  readonly sources: Sources
  readonly run: Run
}

export const isDeclarationFile = (fileName: string): boolean =>
  /\.d\.([cm]ts|([^./\\]+\.)?ts)$/.test(fileName)

/** The work of one build, and what is known after it. */
export class Work {
  readonly history: History
  /** By the names that the compiler uses. */
  private readonly states = new Map<string, FileState>()

  /** @param hashes of the files that are no sources, each taken before the compiler read it */
  constructor(
    private readonly subject: Subject,
    private readonly hashes: ReadonlyMap<string, string | undefined>,
    earlier: History | undefined,
  ) {
    const { config, program, run } = subject
    const manifests = [...hashes].filter(([fileName]) =>
      /\/(package|tsconfig[^/]*)\.json$/.test(fileName),
    )
    const steering = manifests.map(([fileName, hash]) => `${this.nameOf(fileName)} ${hash}`)
    const key = hashOf(
      JSON.stringify([run.key, steering.sort(), config.references.map(this.nameOf)]),
    )
    const fileNames = program.getSourceFileNames()
    const names = new Map(fileNames.map((fileName) => [this.nameOf(fileName), fileName]))
    const isSound = earlier?.key === key && !run.force
    const graph = updateGraph(isSound ? earlier.graph : new Map(), this.facts(names))
    for (const [name, state] of graph) {
      this.states.set(names.get(name)!, state)
      state.needsEmit ||= !run.outputs.keep(state.outputs)
    }
    this.history = { key, graph }
  }

  /** Undefined where that is every file. */
  filesThat(need: 'needsCheck' | 'needsEmit'): string[] | undefined {
    const found = [...this.states].filter(([, state]) => state[need])
    return found.length === this.states.size ? undefined : found.map(([fileName]) => fileName)
  }

  /** @param found all that the check of these files came upon */
  checked(found: readonly TypeScript.Diagnostic[]): void {
    const states = found.map(({ file }) => file && this.states.get(file.fileName))
    // It is not known which file gave rise to the others.
    if (states.every((state) => state?.needsCheck))
      for (const state of this.states.values()) state.needsCheck = states.includes(state)
  }

  /** @param failed the files that are to be emitted again */
  emitted(written: ReadonlyMap<string, OutputHashes>, failed: ReadonlySet<string>): void {
    for (const [fileName, state] of this.states) {
      if (!state.needsEmit) continue
      state.outputs = written.get(fileName) ?? {}
      state.needsEmit = failed.has(fileName)
      const declarations = Object.entries(state.outputs).find(([name]) => isDeclarationFile(name))
      if (declarations && !state.needsEmit && this.hasSignatures)
        state.signature ??= declarations[1]
    }
  }

  /** With `stripInternal`, declarations leave out what other files of the project may use. */
  private get hasSignatures(): boolean {
    return !this.subject.config.compilerOptions.stripInternal
  }

  private readonly nameOf = (fileName: string): string =>
    portable(this.subject.config.configFile, fileName)

  /** @param names each file's portable path, and its name in the program */
  private facts(names: ReadonlyMap<string, string>): ProgramFacts {
    const { ts, session, config, program, sources, run } = this.subject
    const roots = new Set(config.fileNames)
    const inProgram = (name: string): string => names.get(name)!
    return {
      files: [...names].map(([name, fileName]) => ({
        name,
        isRoot: roots.has(fileName),
        hash:
          sources.get(fileName)?.hash() ??
          this.hashes.get(fileName) ??
          run.outputs.hashes.of(fileName) ??
          '',
      })),
      hasOnlyEdits: !!run.edited,
      describe(asked) {
        const fileNames = asked.map(inProgram)
        const symbols =
          asked.length > 0 ? program.getProject().checker.getSymbolOfSourceFile(fileNames) : []
        return fileNames.map((fileName, index) => {
          if (fileName.endsWith('.json')) return { isGlobal: false, specifiers: [] }
          const text = sources.get(fileName)?.code ?? ts.sys.readFile(fileName) ?? ''
          const isGlobal = !symbols[index] || reachesBeyondImporters(fileName, text)
          return { isGlobal, specifiers: specifiersIn(text) }
        })
      },
      resolve: (questions) =>
        resolveAll(
          session.native.sync,
          session.api,
          program,
          questions.map(([name, specifier]) => [inProgram(name), specifier]),
        ).map((targets) => targets.map((each) => this.nameOf(each))),
      signatures: (asked) => {
        const fileNames = asked.map(inProgram)
        const own = fileNames.filter((each) => this.hasSignatures && !isDeclarationFile(each))
        const output = own.length > 0 ? program.getDeclarationEmit(own) : undefined
        const declarations = [...(output?.diagnostics.length === 0 ? output.outputFiles : [])]
          .filter(([name]) => isDeclarationFile(name))
          .map(([, { sourceFileName, text }]) => [sourceFileName, hashOf(text)] as const)
        const bySource = new Map<string | undefined, string>(declarations)
        return fileNames.map((each) => bySource.get(each))
      },
    }
  }
}
