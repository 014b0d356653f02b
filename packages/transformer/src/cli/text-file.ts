// Files as people save them: what is read in one encoding is written back in it.
import fs from 'node:fs'
import path from 'node:path'
import { decode, encode } from '../migrate/project/encoding.js'
import { replaceFiles } from '../migrate/project/write.js'

export interface TextFile {
  readonly fileName: string
  /** Without a byte-order mark. */
  readonly text: string
  /** Replaces the file in one step, so that a failed write leaves it whole. */
  replace(text: string): void
}

export const shownPath = (fileName: string): string => path.relative('.', fileName) || '.'

/** @throws Error if there is nothing at this path */
export function existing(fileName: string): string {
  if (!fs.existsSync(fileName)) throw new Error(`There is no file '${shownPath(fileName)}'.`)
  return fileName
}

/** @throws Error saying why the file cannot be read */
export function readTextFile(fileName: string): TextFile {
  if (fs.statSync(existing(fileName)).isDirectory())
    throw new Error(`'${shownPath(fileName)}' is a folder, not a file.`)
  const before = fs.readFileSync(fileName)
  const { text, encoding } = decode(before)
  return {
    fileName,
    text,
    replace: (next) => replaceFiles([{ fileName, before, after: encode(next, encoding) }]),
  }
}
