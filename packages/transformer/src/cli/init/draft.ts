// The edits of `casework init --all`, gathered before any is written.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import fs from 'node:fs'
import path from 'node:path'
import { decode, encode } from '../../migrate/project/encoding.js'
import { type Replacement, replaceFiles } from '../../migrate/project/write.js'
import { shownPath } from '../text-file.js'
import { parseTsconfig, readTsconfig, type TsconfigFile } from '../tsconfig-file.js'

interface Change {
  /** Undefined for a new file. */
  readonly before: Buffer | undefined
  text: string
  readonly reasons: string[]
}

const shown = (fileName: string): string => shownPath(fileName).replaceAll(path.sep, '/')

export class Draft {
  /** What the user must do by hand. */
  readonly leftToDo: string[] = []
  private readonly changes = new Map<string, Change>()

  get isEmpty(): boolean {
    return this.changes.size === 0
  }

  /** The text as it will be; empty if there is no such file. */
  read(fileName: string): string {
    const edited = this.changes.get(fileName)?.text
    return edited ?? (fs.existsSync(fileName) ? decode(fs.readFileSync(fileName)).text : '')
  }

  /** @throws Error saying where the file is no JSON */
  readonly readJson = (fileName: string): TsconfigFile =>
    this.changes.has(fileName)
      ? parseTsconfig({ ...readTsconfig(fileName), text: this.read(fileName) })
      : readTsconfig(fileName)

  /** @param reason what the summary says of this edit */
  write(fileName: string, text: string, reason: string): void {
    if (text === this.read(fileName)) return
    const before = fs.existsSync(fileName) ? fs.readFileSync(fileName) : undefined
    const change = this.changes.get(fileName) ?? { before, text, reasons: [] }
    change.text = text
    change.reasons.push(reason)
    this.changes.set(fileName, change)
  }

  leave(fileName: string, why: string, ...lines: string[]): void {
    this.leftToDo.push(
      [`${shown(fileName)}: ${why}`, ...lines.map((line) => `  ${line}`)].join('\n'),
    )
  }

  summary(): string {
    return [...this.changes]
      .flatMap(([fileName, { before, reasons }]) => [
        `${shown(fileName)}${before ? '' : ' (new)'}`,
        ...reasons.map((each) => `  ${each}`),
      ])
      .join('\n')
  }

  diff(): string {
    const patches = [...this.changes].map(([fileName, { before }]) => {
      const [from, to] = [before ?? Buffer.of(), this.bytesOf(fileName)].map((bytes) => {
        const { text, encoding } = decode(bytes)
        return encoding.byteOrderMark ? `\uFEFF${text}` : text
      })
      const name = shown(fileName)
      const options = { context: 3, headerOptions: FILE_HEADERS_ONLY }
      return createTwoFilesPatch(
        before ? `a/${name}` : '/dev/null',
        `b/${name}`,
        from!,
        to!,
        undefined,
        undefined,
        options,
      )
    })
    return patches.join('')
  }

  /**
   * Writes every file or none, and gives the function that puts them back.
   *
   * @throws Error if one cannot be written
   */
  apply(): () => void {
    const created: string[] = []
    const removeCreated = (): void =>
      created.forEach((each) => fs.rmSync(each, { force: true, recursive: true }))
    const replacements = [...this.changes].flatMap(([fileName, { before }]): Replacement | [] =>
      before ? { fileName, before, after: this.bytesOf(fileName) } : [],
    )
    try {
      for (const [fileName, { before, text }] of this.changes) {
        if (before) continue
        created.push(fs.mkdirSync(path.dirname(fileName), { recursive: true }) ?? fileName)
        fs.writeFileSync(fileName, text)
      }
      replaceFiles(replacements)
    } catch (error) {
      removeCreated()
      throw error
    }
    return () => {
      removeCreated()
      // A package manager may have laid a manifest out anew.
      replaceFiles(
        replacements.map(({ fileName, before }) => ({
          fileName,
          before: fs.readFileSync(fileName),
          after: before,
        })),
      )
    }
  }

  private bytesOf(fileName: string): Buffer {
    const { before, text } = this.changes.get(fileName)!
    return encode(text, decode(before ?? Buffer.of()).encoding)
  }
}
