// What a build asks of a compiler.
import type TypeScript from 'typescript'
import type { Outputs } from './cache/outputs.js'
import type { Outcome } from './compilation.js'
import type { Inputs } from './inputs.js'
import type { OptionValues, Settings } from './settings.js'

export interface Engine {
  /** Parses, and prints diagnostics. */
  readonly ts: typeof TypeScript
  /** That of the compiler which checks and emits. */
  readonly version: string
  readonly flags: {
    readonly options: OptionValues
    readonly fileNames: readonly string[]
    readonly errors: readonly TypeScript.Diagnostic[]
  }
  /**
   * Reads a tsconfig, with the flags over it. Undefined if there is no such file.
   *
   * @param inputs learns of each file and folder that is looked at
   */
  read(configFile: string, inputs?: Inputs): Project | undefined
}

export interface Project extends Settings {
  readonly configFile: string
  readonly compilerOptions: OptionValues
  readonly configErrors: readonly TypeScript.Diagnostic[]
  readonly fileNames: readonly string[]
  /** The tsconfigs that it refers to. */
  readonly references: readonly string[]
  /** Whether its `watchOptions` ask for that. */
  readonly wantsPolling: boolean
  build(run: Run): Outcome
}

/** One build of one project. */
export interface Run {
  /** What earlier results hold for: the versions and the options. It names no folder. */
  readonly key: string
  readonly outputs: Outputs
  /** Learns of each file that the build reads or looks for. */
  readonly inputs: Inputs | undefined
  /** In a watch, where all that has happened since the last build is that these files were edited. */
  readonly edited: readonly string[] | undefined
  /** Whether earlier results are to be set aside. */
  readonly force: boolean
}

export const isIncremental = ({ incremental, composite }: OptionValues): boolean =>
  !!(incremental || composite)
