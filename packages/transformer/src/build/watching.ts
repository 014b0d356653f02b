// The wait until a build would see something else.
import fs from 'node:fs'
import path from 'node:path'
import { type Inputs, stat } from './inputs.js'

/** Editors save in several steps, and version control changes many files at once. */
const settleMilliseconds = 100
const pollMilliseconds = 500

/**
 * @param hasOtherRoots whether `include` now finds other files. Outputs land in listed folders too,
 *   so a changed listing alone says nothing
 * @param polls whether to look at intervals, for a disk that sends no events
 */
export function untilChanged(
  inputs: readonly Inputs[],
  hasOtherRoots: () => boolean,
  polls: boolean,
): Promise<void> {
  const watchers = new Map<string, fs.FSWatcher>()
  let timer: NodeJS.Timeout | undefined
  return new Promise<void>((resolve, reject) => {
    const lookIn = (delay: number): void => void (timer ??= setTimeout(look, delay))
    const lookSoon = (): void => lookIn(settleMilliseconds)
    const look = (): void => {
      timer = undefined
      try {
        if (inputs.some((each) => each.hasChanged()) || hasOtherRoots()) resolve()
        else if (polls) lookIn(pollMilliseconds)
        // Something may have changed just before its folder was watched.
        else if (watchFolders(inputs, watchers, lookSoon)) lookSoon()
      } catch (error) {
        const { code = '' } = error as NodeJS.ErrnoException
        // The system has no more watchers to give.
        polls ||= code === 'ENOSPC' || code === 'EMFILE'
        if (polls ? /^E[A-Z]+$/.test(code) : code === 'ENOENT') lookSoon()
        else reject(error)
      }
    }
    look()
  }).finally(() => {
    clearTimeout(timer)
    for (const watcher of watchers.values()) watcher.close()
  })
}

/** Watches each folder on the way to an input, and says whether any was not watched yet. */
function watchFolders(
  inputs: readonly Inputs[],
  watchers: Map<string, fs.FSWatcher>,
  onChange: () => void,
): boolean {
  const listed = new Set(inputs.flatMap((each) => [...each.listed]))
  const paths = new Set<string>()
  for (const target of inputs.flatMap((each) => each.targets())) {
    for (let each = path.resolve(target); !paths.has(each); each = path.dirname(each))
      paths.add(each)
  }
  const count = watchers.size
  for (const folder of new Set([...listed, ...[...paths].map(path.dirname)])) {
    const found = stat(folder)
    // A folder that was removed and made again needs a new watcher.
    const key = `${folder} ${found?.ino} ${found?.birthtimeMs}`
    if (!found?.isDirectory() || watchers.has(key) || !isReadable(folder)) continue
    const watcher = fs.watch(folder, (_, name) => {
      if (!name || listed.has(folder) || paths.has(path.join(folder, name))) onChange()
    })
    watchers.set(key, watcher.on('error', onChange))
  }
  return watchers.size > count
}

/** A folder far above the project may be closed to this user. */
function isReadable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.R_OK)
    return true
  } catch {
    return false
  }
}
