// The native compiler's process, and the files that it sees.
import type { Inputs } from '../inputs.js'
import type { Fs, NativeApi, Sync } from './api.js'
import { guardChild } from './child.js'

/** The answer that leaves a question about the disk to the compiler. */
type UseOS = NativeApi['fs']['serverFS']['useOS']

/** Whoever the compiler is now working for. */
interface Reader {
  readonly inputs: Inputs | undefined
  readonly typeRoots?: readonly string[] | undefined
  /** Undefined leaves the file to the compiler. */
  read?(fileName: string): string | undefined
}

export class Session {
  readonly api: Sync.API
  reader: Reader = { inputs: undefined }

  /** @param notesLookups whether a reader's `inputs` learn of more than the files that are read */
  constructor(
    readonly native: NativeApi,
    readonly isWatching: boolean,
    notesLookups: boolean,
  ) {
    const useOS: UseOS = native.fs.serverFS.useOS
    type Callback = UseOS | ((target: string) => UseOS)
    // Each callback is a round trip, which a single build does without.
    const noting = (note: (inputs: Inputs, target: string) => void): Callback =>
      notesLookups
        ? (target) => (this.reader.inputs && note(this.reader.inputs, target), useOS)
        : useOS
    const exists = noting((inputs, target) => inputs.note('existence', target))
    const fs: Fs.FileSystemCallbacks = {
      readFile: (fileName) => {
        this.reader.inputs?.note('content', fileName)
        return this.reader.read?.(fileName) ?? useOS
      },
      fileExists: exists,
      directoryExists: exists,
      getAccessibleEntries: noting((inputs, folder) => {
        inputs.noteListing(folder)
        // Each package that lies there may be part of the program.
        if (folder.endsWith('/@types') || this.reader.typeRoots?.includes(folder))
          inputs.note('content', folder)
      }),
      realpath: noting((inputs, target) => inputs.note('link', target)),
      stat: useOS,
      writeFile: useOS,
      removeFile: useOS,
    }
    this.api = guardChild(() => new native.sync.API({ fs }))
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
