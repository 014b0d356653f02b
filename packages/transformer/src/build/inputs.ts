// What a build read or looked for, and whether another would now see something else.
import fs from 'node:fs'
import path from 'node:path'

export function stat(target: string): fs.Stats | undefined {
  try {
    return fs.statSync(target, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** Differs after any write to the file, even one that keeps its size and sets its time back. */
export function stampOf(file: string): string {
  const found = stat(file)
  return found ? `${found.ino} ${found.size} ${found.mtimeMs} ${found.ctimeMs}` : ''
}

function realPath(target: string): string {
  try {
    return fs.realpathSync.native(target)
  } catch {
    return target
  }
}

/** How the disk answers each kind of question that a compiler asks. */
const probes = {
  content: stampOf,
  existence: (target: string) => String(stat(target)?.isDirectory()),
  link: realPath,
}

type Kind = keyof typeof probes
export type Answers = Record<Kind, Record<string, string>>

export class Inputs {
  readonly listed = new Set<string>()

  constructor(readonly answers: Answers = { content: {}, existence: {}, link: {} }) {}

  /** Called before the compiler looks, so that a change meanwhile is not missed. */
  note(kind: Kind, target: string): void {
    this.answers[kind][target] ??= probes[kind](target)
  }

  noteListing(folder: string): void {
    this.listed.add(path.resolve(folder))
  }

  hasChanged(): boolean {
    return this.changed('content').length > 0 || this.hasOtherFiles()
  }

  /**
   * The files that were edited, which from now on count as read again. Undefined if more than that
   * has happened: a file has come or gone, or one that steers the compiler has changed.
   */
  takeEdits(): string[] | undefined {
    const { content } = this.answers
    const edited = this.changed('content')
    const isEdit = (file: string): boolean => {
      const existed = content[file] !== ''
      content[file] = stampOf(file)
      return existed && content[file] !== '' && !file.endsWith('.json')
    }
    return edited.every(isEdit) && !this.hasOtherFiles() ? edited : undefined
  }

  /** Each path that is an input, and where it leads if it is a link. */
  targets(): string[] {
    const { content, existence } = this.answers
    const files = Object.keys(content)
    return [...files, ...files.map(realPath), ...Object.keys(existence), ...this.listed]
  }

  private hasOtherFiles(): boolean {
    return this.changed('existence').length + this.changed('link').length > 0
  }

  private changed(kind: Kind): string[] {
    const answers = this.answers[kind]
    return Object.keys(answers).filter((target) => probes[kind](target) !== answers[target])
  }
}
