// Makes a write of many files all or none, also where the process is interrupted or killed.
import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { type Replacement, replaceFiles, stagedAs } from './write.js'

interface Journal {
  readonly id: string
  /** Each file from the journal's folder, and the hash of what it is to become. */
  readonly files: readonly { readonly name: string; readonly hash: string }[]
}

const journalIn = (folder: string): string => path.join(folder, '.casework-write.json')
const hashOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex')
const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Replaces the files, with a journal in `folder` while it does. An interrupt lets it finish. */
export function writeWithJournal(folder: string, replacements: readonly Replacement[]): void {
  if (replacements.length === 0) return
  const home = fs.realpathSync(folder)
  const journal: Journal = {
    id: randomUUID(),
    files: replacements.map(({ fileName, after }) => ({
      name: path.relative(home, fs.realpathSync(fileName)),
      hash: hashOf(after),
    })),
  }
  const ignore = (): void => {}
  for (const signal of signals) process.on(signal, ignore)
  try {
    fs.writeFileSync(journalIn(home), JSON.stringify(journal), { flush: true })
    replaceFiles(replacements, journal.id)
  } finally {
    fs.rmSync(journalIn(home), { force: true })
    for (const signal of signals) process.off(signal, ignore)
  }
}

/** Settles a write that was killed, and tells how. It is undone unless every file had been replaced. */
export function settleWrite(folder: string): 'undone' | 'finished' | undefined {
  const home = fs.realpathSync(folder)
  const journalFile = journalIn(home)
  if (!fs.existsSync(journalFile)) return undefined
  const { id, files } = readJournal(journalFile)
  const staged = files.map(({ name, hash }, index) => ({
    ...stagedAs(path.join(home, name), id, index),
    hash,
  }))
  const isAsWritten = ({ target, hash }: (typeof staged)[number]): boolean =>
    fs.existsSync(target) && hashOf(fs.readFileSync(target)) === hash

  const isHalfDone = staged.some(({ draft }) => fs.existsSync(draft))
  const toUndo = isHalfDone
    ? staged.filter(({ draft, backup }) => !fs.existsSync(draft) && fs.existsSync(backup))
    : []
  const edited = toUndo.find((file) => !isAsWritten(file))
  if (edited) {
    throw new Error(
      `An earlier write was cut short, and ${edited.target} has changed since. Its text from before is in ${edited.backup}. Make the file as you want it, delete that backup, and run this again.`,
    )
  }
  for (const { backup, target } of toUndo) fs.renameSync(backup, target)
  for (const { backup, draft } of staged)
    for (const name of [backup, draft]) fs.rmSync(name, { force: true })
  fs.rmSync(journalFile)
  return !isHalfDone && staged.some(isAsWritten) ? 'finished' : 'undone'
}

/** A journal that was itself cut short comes before any change. */
function readJournal(fileName: string): Journal {
  const text = fs.readFileSync(fileName, 'utf8')
  try {
    return JSON.parse(text) as Journal
  } catch {
    return { id: '', files: [] }
  }
}
