/** What `casework build` was asked to do. */
export interface BuildRequest {
  /** An absolute path. */
  readonly configFile: string
  /** `tsc`'s own flags, such as `--noEmit`, which win over the tsconfig. */
  readonly flags: readonly string[]
  readonly watch: boolean
  /** Undefined takes the native engine where it is installed. */
  readonly engine: Engine | undefined
}

export type Engine = 'native' | 'js'

/** `tsc`'s exit codes. */
export const exitCodes = { success: 0, outputsSkipped: 1, outputsGenerated: 2 } as const
