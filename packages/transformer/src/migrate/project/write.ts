import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

/** One file's bytes as they were read, and as they should become. */
export interface Replacement {
  readonly fileName: string
  readonly before: Uint8Array
  readonly after: Uint8Array
}

export interface Staged {
  readonly target: string
  readonly draft: string
  readonly backup: string
}

/** The names that one write gives to the draft and the backup of its file number `index`. */
export function stagedAs(target: string, id: string, index: number): Staged {
  const stem = path.join(path.dirname(target), `.casework-${id}-${index}`)
  return { target, draft: `${stem}.new`, backup: `${stem}.old` }
}

/**
 * Replaces all the files or none. Drafts and backups are written first, beside their files, so that
 * both replacing and undoing are renames, which need no room on the disk.
 *
 * @example
 * replaceFiles([{ fileName: 'shape.ts', before, after }])
 */
export function replaceFiles(
  replacements: readonly Replacement[],
  id: string = randomUUID(),
): void {
  const staged: Staged[] = []
  const replaced: Staged[] = []
  const stranded: Staged[] = []
  try {
    for (const replacement of replacements) stage(replacement, staged, id)
    for (const file of staged) {
      fs.renameSync(file.draft, file.target)
      replaced.push(file)
    }
  } catch (error) {
    stranded.push(...replaced.filter((file) => !restore(file)))
    const outcome = stranded.map((file) => `Restore ${file.target} from ${file.backup}.`).join('\n')
    const cause = error instanceof Error ? error.message : String(error)
    throw new Error(`Could not write: ${cause}\n${outcome || 'No file was changed.'}`, {
      cause: error,
    })
  } finally {
    // In this order, a backup with no draft is always that of a file that was replaced.
    for (const file of staged) {
      if (!stranded.includes(file)) fs.rmSync(file.backup, { force: true })
      fs.rmSync(file.draft, { force: true })
    }
  }
}

function stage({ fileName, before, after }: Replacement, staged: Staged[], id: string): void {
  // Renaming onto a symbolic link would replace the link, not the file.
  const target = fs.realpathSync(fileName)
  if (!fs.readFileSync(target).equals(before)) {
    throw new Error(`${fileName} has changed since it was read`)
  }
  const { mode, uid, gid, atime, mtime } = fs.statSync(target)
  // A rename asks only for the right to the folder, and root has every right.
  if ((mode & 0o222) === 0) throw new Error(`${fileName} is read-only`)
  fs.accessSync(target, fs.constants.W_OK)

  const file = stagedAs(target, id, staged.length)
  staged.push(file)
  for (const [name, bytes] of [
    [file.draft, after],
    [file.backup, before],
  ] as const) {
    fs.writeFileSync(name, bytes, { flag: 'wx', flush: true })
    fs.chmodSync(name, mode)
    if (process.getuid?.() === 0) fs.chownSync(name, uid, gid)
  }
  fs.utimesSync(file.backup, atime, mtime)
}

function restore({ backup, target }: Staged): boolean {
  try {
    fs.renameSync(backup, target)
    return true
  } catch {
    return false
  }
}
