// What a build read or looked for, and the wait until any of it changes.
import fs from 'node:fs'
import path from 'node:path'

/** Editors save in several steps, and version control changes many files at once. */
const settleMilliseconds = 100

/** How the disk answers one question that the compiler asked. */
type Probe = (target: string) => string

function stat(target: string): fs.Stats | undefined {
  try {
    return fs.statSync(target)
  } catch {
    return undefined
  }
}

const probes = {
  content(file) {
    const found = stat(file)
    return found ? `${found.ino} ${found.size} ${found.mtimeMs} ${found.ctimeMs}` : ''
  },
  existence: (target) => String(stat(target)?.isDirectory()),
} satisfies Record<string, Probe>

export class Inputs {
  private readonly answers = {
    content: new Map<string, string>(),
    existence: new Map<string, string>(),
  }
  private readonly listed = new Set<string>()

  /** Called before the compiler looks, so that a change meanwhile is not missed. */
  note(kind: keyof typeof probes, target: string): void {
    if (!this.answers[kind].has(target)) this.answers[kind].set(target, probes[kind](target))
  }

  noteListing(folder: string): void {
    this.listed.add(path.resolve(folder))
  }

  /**
   * Resolves when a build would see something else.
   *
   * @param hasOtherRoots whether `include` now finds other files. Outputs land in listed folders
   *   too, so a changed listing alone says nothing
   */
  changed(hasOtherRoots: () => boolean): Promise<void> {
    const watchers = new Map<string, fs.FSWatcher>()
    let timer: NodeJS.Timeout | undefined
    return new Promise<void>((resolve, reject) => {
      const lookSoon = (): void => void (timer ??= setTimeout(look, settleMilliseconds))
      const look = (): void => {
        timer = undefined
        try {
          if (this.hasOtherAnswers() || hasOtherRoots()) resolve()
          // Something may have changed just before its folder was watched.
          else if (this.watchFolders(watchers, lookSoon)) lookSoon()
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code === 'ENOENT') lookSoon()
          else reject(error)
        }
      }
      look()
    }).finally(() => {
      clearTimeout(timer)
      for (const watcher of watchers.values()) watcher.close()
    })
  }

  private hasOtherAnswers(): boolean {
    return (['content', 'existence'] as const).some((kind) =>
      [...this.answers[kind]].some(([target, answer]) => probes[kind](target) !== answer),
    )
  }

  /** Watches each folder on the way to an input, and says whether any was not watched yet. */
  private watchFolders(watchers: Map<string, fs.FSWatcher>, onChange: () => void): boolean {
    const { content, existence } = this.answers
    const linked = [...content.keys()].filter(stat).map((file) => fs.realpathSync.native(file))
    const paths = new Set<string>()
    for (const target of [...content.keys(), ...existence.keys(), ...linked, ...this.listed]) {
      for (let each = path.resolve(target); !paths.has(each); each = path.dirname(each))
        paths.add(each)
    }
    const count = watchers.size
    for (const folder of new Set([...this.listed, ...[...paths].map(path.dirname)])) {
      const found = stat(folder)
      // A folder that was removed and made again needs a new watcher.
      const key = `${folder} ${found?.ino} ${found?.birthtimeMs}`
      if (!found?.isDirectory() || watchers.has(key) || !isReadable(folder)) continue
      const watcher = fs.watch(folder, (_, name) => {
        if (!name || this.listed.has(folder) || paths.has(path.join(folder, name))) onChange()
      })
      watchers.set(key, watcher.on('error', onChange))
    }
    return watchers.size > count
  }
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
