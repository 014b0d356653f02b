// A copy of the user's folders in which each source file is lowered, for TypeScript's server to read. Holding
// those files open would do too, but its time to open one grows with the number that are open.
import fs from 'node:fs'
import path from 'node:path'
import { FileChangeType } from 'vscode-languageserver-protocol'
import { isWithin, normalized, ShadowPaths } from './shadow-paths.js'

const isCopied = (name: string): boolean => /\.([cm]?[jt]sx?|json|d\.[cm]?ts\.map)$/.test(name)
/** A folder above the project with more entries than this is no part of it. */
const mostNeighbours = 200

interface Folder {
  /** By name, a text that changes whenever the shadow of that entry must. */
  readonly stamps: Map<string, string>
  readonly watcher: fs.FSWatcher | undefined
}

export interface ShadowListener {
  /** It is to call `write` or `copy`, now or later. */
  changed(fileName: string): void
  removed(fileName: string): void
  /** Something has changed on disk, which `update` will find. */
  outdated(): void
}

/** The user may remove a file at any moment, and its watcher then tells. */
function ifThere<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (/^E(NOENT|NOTDIR|ISDIR|ACCES|PERM|LOOP)$/.test((error as NodeJS.ErrnoException).code ?? ''))
      return undefined
    throw error
  }
}

const namesIn = (folder: string): string[] => ifThere(() => fs.readdirSync(folder)) ?? []
const realPath = (name: string): string | undefined =>
  ifThere(() => normalized(fs.realpathSync.native(name)))

export class Shadow {
  readonly paths = new ShadowPaths()
  /** Each root, with its real path. */
  private readonly roots = new Map<string, string>()
  private readonly folders = new Map<string, Folder>()
  private readonly outdated = new Set<string>()
  private readonly written = new Set<string>()
  private events = new Map<string, FileChangeType>()

  constructor(private readonly listener: ShadowListener) {}

  /** The name under which the server knows a file. It follows links, and so finds packages in their own place. */
  nameOf(fileName: string): string {
    const root = [...this.roots.keys()].find((each) => isWithin(each, fileName))
    return root && !fileName.includes('/node_modules/', root.length)
      ? this.paths.of(fileName)
      : fileName
  }

  /** Whether the folder of this file is copied. */
  holds(fileName: string): boolean {
    return this.folders.has(path.posix.dirname(fileName))
  }

  cover(root: string): void {
    if ([...this.roots.keys()].some((each) => isWithin(each, root))) return
    this.roots.set(root, realPath(root) ?? root)
    this.openAbove(root)
    this.addFolder(root)
  }

  /** Makes the folders that lead to this one. All else in them is a link, for `extends` and for packages. */
  openAbove(folder: string): void {
    const parent = path.posix.dirname(folder).replace(/^[a-z]:$/, '$&/')
    if (parent !== folder && parent !== '.') {
      this.openAbove(parent)
      const names = this.folders.has(parent) ? [] : namesIn(parent)
      for (const name of names.length > mostNeighbours ? ['node_modules', 'package.json'] : names) {
        const entry = path.posix.join(parent, name)
        if (name === 'node_modules') this.linkModules(entry)
        else if (!fs.lstatSync(this.paths.of(entry), { throwIfNoEntry: false }))
          this.link(entry, entry)
      }
    }
    this.makeFolder(folder)
  }

  write(fileName: string, text: string): void {
    this.place(fileName, (shadow) => fs.writeFileSync(shadow, text))
  }

  copy(fileName: string): void {
    // A copy of a file that is read-only could not be written again.
    this.place(fileName, (shadow) => fs.writeFileSync(shadow, fs.readFileSync(fileName)))
  }

  markOutdated(name: string): void {
    this.outdated.add(name)
    this.listener.outdated()
  }

  /** Brings the shadow up to date with the disk. */
  update(): void {
    for (const name of this.outdated) {
      this.outdated.delete(name)
      if (this.holds(name)) this.updateEntry(name)
    }
  }

  /** What has happened to the shadow since the last call, by the user's names. */
  takeEvents(): Map<string, FileChangeType> {
    const { events } = this
    this.events = new Map()
    return events
  }

  close(): void {
    for (const { watcher } of this.folders.values()) watcher?.close()
    this.paths.remove()
  }

  /** Nothing is ever written through a link: only into a folder that was made here. */
  private place(fileName: string, write: (shadow: string) => void): void {
    if (!this.holds(fileName)) return
    ifThere(() => write(this.paths.of(fileName)))
    const isNew =
      !this.written.has(fileName) || this.events.get(fileName) === FileChangeType.Created
    this.written.add(fileName)
    this.events.set(fileName, isNew ? FileChangeType.Created : FileChangeType.Changed)
  }

  private makeFolder(folder: string): void {
    const shadow = this.paths.of(folder)
    if (fs.lstatSync(shadow, { throwIfNoEntry: false })?.isSymbolicLink()) fs.rmSync(shadow)
    fs.mkdirSync(shadow, { recursive: true })
  }

  private addFolder(folder: string): void {
    if (this.folders.has(folder)) return
    this.makeFolder(folder)
    // As a folder above another root, it was full of links.
    const shadow = this.paths.of(folder)
    for (const entry of fs.readdirSync(shadow, { withFileTypes: true }))
      if (!entry.isDirectory()) fs.rmSync(path.join(shadow, entry.name))
    this.folders.set(folder, { stamps: new Map(), watcher: this.watch(folder) })
    for (const name of namesIn(folder)) this.updateEntry(`${folder}/${name}`)
  }

  private watch(folder: string): fs.FSWatcher | undefined {
    const tell = (name: string | null): void => {
      const names = name
        ? [name]
        : [...namesIn(folder), ...(this.folders.get(folder)?.stamps.keys() ?? [])]
      for (const each of names) this.markOutdated(`${folder}/${each}`)
    }
    try {
      return fs.watch(folder, (_, name) => tell(name)).on('error', () => tell(null))
    } catch {
      // The system has no more watchers to give. The editor's own still tell of changes.
      return undefined
    }
  }

  private updateEntry(entry: string): void {
    const [{ stamps }, name] = [
      this.folders.get(path.posix.dirname(entry))!,
      path.posix.basename(entry),
    ]
    const own =
      entry === this.paths.base || name === '.git' ? undefined : ifThere(() => fs.lstatSync(entry))
    const stats = own?.isSymbolicLink() ? ifThere(() => fs.statSync(entry)) : own
    const isLinked =
      stats?.isDirectory() &&
      (own!.isSymbolicLink() || name.startsWith('.') || name === 'node_modules')
    const stamp = stats?.isDirectory()
      ? `${isLinked ? 'link' : 'folder'} ${stats.ino} ${stats.birthtimeMs}`
      : stats?.isFile() && isCopied(name)
        ? `file ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
        : undefined
    const before = stamps.get(name)
    if (name === 'node_modules' && stamp) return (stamps.set(name, stamp), this.linkModules(entry))
    if (stamp === before) return
    if (before && !(before.startsWith('file') && stamp?.startsWith('file'))) this.remove(entry)
    if (stamp === undefined) return void stamps.delete(name)
    stamps.set(name, stamp)
    if (isLinked) this.link(entry, this.shadowOfTarget(entry) ?? entry)
    else if (stats!.isDirectory()) this.addFolder(entry)
    else this.listener.changed(entry)
  }

  private remove(entry: string): void {
    const folder = this.folders.get(entry)
    folder?.watcher?.close()
    for (const name of folder?.stamps.keys() ?? []) this.remove(`${entry}/${name}`)
    this.folders.delete(entry)
    this.written.delete(entry)
    fs.rmSync(this.paths.of(entry), { recursive: true, force: true })
    this.events.set(entry, FileChangeType.Deleted)
    this.listener.removed(entry)
  }

  private link(entry: string, target: string): void {
    const shadow = this.paths.of(entry)
    fs.rmSync(shadow, { recursive: true, force: true })
    const stats = ifThere(() => fs.statSync(entry))
    // Windows lets any user link to a folder, but not to a file.
    if (stats?.isDirectory() || (stats && path.sep === '/'))
      fs.symlinkSync(target, shadow, 'junction')
    else if (stats && isCopied(entry)) ifThere(() => fs.copyFileSync(entry, shadow))
  }

  /** Where a link is to lead, if it leads to the user's own code. */
  private shadowOfTarget(entry: string): string | undefined {
    const target = realPath(entry) ?? ''
    const [root, real] = [...this.roots].find(([, each]) => isWithin(each, target)) ?? []
    const inside = real === undefined ? undefined : target.slice(real.length)
    return inside === undefined || inside.includes('/node_modules')
      ? undefined
      : this.paths.of(root + inside)
  }

  /** The packages of a workspace are linked into `node_modules`, and those links must lead to their shadows. */
  private linkModules(folder: string): void {
    const packages = namesIn(folder).flatMap((name) =>
      name.startsWith('@')
        ? namesIn(`${folder}/${name}`).map((each) => `${folder}/${name}/${each}`)
        : `${folder}/${name}`,
    )
    const targets = packages.map((each) => this.shadowOfTarget(each))
    if (!targets.some(Boolean)) return this.link(folder, folder)
    fs.rmSync(this.paths.of(folder), { recursive: true, force: true })
    for (const [index, entry] of packages.entries()) {
      fs.mkdirSync(path.dirname(this.paths.of(entry)), { recursive: true })
      this.link(entry, targets[index] ?? entry)
    }
  }
}
