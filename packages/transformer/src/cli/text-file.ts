// Files as people save them: what is read in one encoding is written back in it.
import fs from 'node:fs'
import path from 'node:path'

export interface TextFile {
  readonly fileName: string
  /** Without a byte-order mark. */
  readonly text: string
  /** Replaces the file in one step, so that a failed write leaves it whole. */
  replace(text: string): void
}

export const shownPath = (fileName: string): string => path.relative('.', fileName) || '.'

/** @throws Error saying why the file cannot be read */
export function readTextFile(fileName: string): TextFile {
  if (!fs.existsSync(fileName)) throw new Error(`There is no file '${shownPath(fileName)}'.`)
  if (fs.statSync(fileName).isDirectory())
    throw new Error(`'${shownPath(fileName)}' is a folder, not a file.`)
  const bytes = fs.readFileSync(fileName)
  const isBigEndian = bytes[0] === 0xfe && bytes[1] === 0xff
  const encoding = isBigEndian || (bytes[0] === 0xff && bytes[1] === 0xfe) ? 'utf16le' : 'utf8'
  const ordered = (buffer: Buffer): Buffer =>
    isBigEndian ? buffer.subarray(0, buffer.length & ~1).swap16() : buffer
  const content = ordered(bytes).toString(encoding)
  const mark = content.startsWith('\uFEFF') ? '\uFEFF' : ''
  return {
    fileName,
    text: content.slice(mark.length),
    replace(text) {
      const target = fs.realpathSync(fileName)
      const draft = `${target}.${process.pid}.tmp`
      fs.accessSync(target, fs.constants.W_OK)
      try {
        const { mode } = fs.statSync(target)
        fs.writeFileSync(draft, ordered(Buffer.from(mark + text, encoding)), { mode })
        fs.renameSync(draft, target)
      } finally {
        fs.rmSync(draft, { force: true })
      }
    },
  }
}
