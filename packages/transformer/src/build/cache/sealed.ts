// Files that a later build trusts. One that is missing, cut short or garbled reads as absent, and
// one that cannot be written only costs the time that it would have saved.
import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

export const hashOf = (content: string | Buffer): string =>
  createHash('sha1').update(content).digest('base64url')

const seal = (body: string | Buffer): string => `,"checksum":"${hashOf(body)}"}`
const sealLength = seal('').length

/** The caller knows the type from having written it, in this version: check that first. */
export function readSealed<Content extends object>(file: string): Content | undefined {
  try {
    const bytes = fs.readFileSync(file)
    const body = bytes.subarray(0, -sealLength)
    const isWhole = bytes.subarray(-sealLength).toString() === seal(body)
    return isWhole ? JSON.parse(`${body.toString()}}`) : undefined
  } catch {
    return undefined
  }
}

/** @param content an object with at least one key, which is stored as JSON with one more */
export function writeSealed(file: string, content: object): void {
  const body = JSON.stringify(content).slice(0, -1)
  replaceFile(file, body + seal(body))
}

/** Another build, at any moment, finds either the old content or the new. */
export function replaceFile(file: string, content: string | Buffer): void {
  const temporary = `${file}.${randomUUID()}.tmp`
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    try {
      fs.writeFileSync(temporary, content)
      fs.renameSync(temporary, file)
    } finally {
      fs.rmSync(temporary, { force: true })
    }
  } catch {
    // What stands there still says for which inputs and outputs it holds.
  }
}

export const localKinds = ['hashes', 'inputs', 'lowered'] as const

/** Where this machine keeps what it knows of a project, under the nearest `node_modules`. */
export function localFile(configFile: string, kind: (typeof localKinds)[number]): string {
  const modules = (folder: string): string => path.join(folder, 'node_modules')
  let folder = path.dirname(configFile)
  while (!fs.existsSync(modules(folder)) && path.dirname(folder) !== folder)
    folder = path.dirname(folder)
  const root = fs.existsSync(modules(folder)) ? folder : path.dirname(configFile)
  const name = createHash('sha1').update(configFile).digest('hex').slice(0, 16)
  return path.join(modules(root), '.cache/casework', `${name}.${kind}.json`)
}

/** A path as a stored file has it, which holds in any folder and on any system. */
export const portable = (configFile: string, fileName: string): string =>
  path.relative(path.dirname(configFile), fileName).replaceAll(path.sep, '/')

/** The reverse, with the slashes that the compilers use. */
export const located = (configFile: string, name: string): string =>
  path.resolve(path.dirname(configFile), name).replaceAll(path.sep, '/')
