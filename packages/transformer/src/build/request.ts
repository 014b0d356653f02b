/** What `casework build` was asked to do. */
export interface BuildRequest {
  /** Gives the tsconfigs to build, as absolute paths, from the arguments that are no flags. */
  readonly findProjects: (names: readonly string[]) => readonly string[]
  /** Where to look for a compiler. */
  readonly directory: string
  /** `tsc`'s own flags, such as `--noEmit`, which win over the tsconfig. */
  readonly flags: readonly string[]
  readonly watch: boolean
  /** Whether type errors are another tool's business. */
  readonly onlyPatterns: boolean
  /** Undefined takes the native engine where it is installed. */
  readonly engine: EngineName | undefined
  /** With `-b`, the switches that go with it. */
  readonly buildMode: ReadonlySet<BuildSwitch> | undefined
}

export type EngineName = 'native' | 'js'

export const buildSwitches = ['clean', 'dry', 'force', 'stopBuildOnErrors', 'verbose'] as const
export type BuildSwitch = (typeof buildSwitches)[number]

/** `tsc`'s exit codes. */
export const exitCodes = { success: 0, outputsSkipped: 1, outputsGenerated: 2, cycle: 4 } as const
