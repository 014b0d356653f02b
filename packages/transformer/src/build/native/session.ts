// The native compiler's process, and the files that it sees.
import type { NativeApi, Sync } from './api.js'
import type { Inputs } from './inputs.js'
import type { Source, Sources } from './sources.js'

/** The answer that leaves a question about the disk to the compiler. */
type UseOS = NativeApi['fs']['serverFS']['useOS']

export class Session {
  readonly api: Sync.API
  /** Those of the build under way. */
  sources: Sources | undefined
  /** Only a watch needs them. */
  inputs: Inputs | undefined

  constructor(
    readonly native: NativeApi,
    readonly isWatching: boolean,
  ) {
    const useOS: UseOS = native.fs.serverFS.useOS
    type Callback = UseOS | ((target: string) => UseOS)
    // Each callback is a round trip, which a single build does without.
    const noting = (note: (target: string) => void): Callback =>
      isWatching ? (target) => (note(target), useOS) : useOS
    const exists = noting((target) => this.inputs?.note('existence', target))
    this.api = new native.sync.API({
      fs: {
        readFile: (fileName) => this.read(fileName)?.code ?? useOS,
        fileExists: exists,
        directoryExists: exists,
        getAccessibleEntries: noting((folder) => this.inputs?.noteListing(folder)),
        realpath: useOS,
        stat: useOS,
        writeFile: useOS,
        removeFile: useOS,
      },
    })
  }

  /**
   * Starts a build. The compiler asks for one file at a time and waits for each, so its roots are
   * lowered first, in one go: then it parses them on all of its threads.
   */
  load(sources: Sources, roots: readonly string[]): void {
    this.sources = sources
    for (const fileName of roots) this.read(fileName)
  }

  private read(fileName: string): Source | undefined {
    this.inputs?.note('content', fileName)
    return this.sources?.read(fileName)
  }

  /** Ends the process. */
  close(): void {
    try {
      this.api.close()
    } catch {
      // It could not be told to let go of its programs, since it has ended already.
    }
  }
}

/** What to tell the user when the API throws: it has no types of error, only their words. */
export function explained(error: unknown, { version }: NativeApi): Error {
  const [reason = ''] = String(error instanceof Error ? error.message : error).split('\n')
  const hasEnded = /^(Unexpected EOF|EPIPE|EBADF|ECONNRESET)/.test(reason)
  if (!hasEnded && !/panic|^SyncRpcChannel|^Unable to resolve|^Executable not found/.test(reason))
    return new Error(reason, { cause: error })
  const what = hasEnded ? 'process ended before the build did' : 'failed'
  return new Error(
    `TypeScript ${version}'s compiler ${what}: ${reason.replace(/\.$/, '')}. If that happens ` +
      "again, reinstall it with its optional dependencies, or try '--engine js' with TypeScript 6.",
    { cause: error },
  )
}
