// Where the shadow of a file is: `/home/app/a.ts` is `<base>/home/app/a.ts`, so relative paths mean the same there.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const prefix = 'casework-lsp-'

/** With the slashes and the drive letter that the compiler uses. */
export const normalized = (name: string): string =>
  name.replaceAll(path.sep, '/').replace(/^[A-Z]:/, (drive) => drive.toLowerCase())

export const fileOf = (uri: string): string | undefined =>
  uri.startsWith('file:') ? normalized(fileURLToPath(uri)) : undefined

export const uriOf = (fileName: string): string => pathToFileURL(fileName).href

export const isWithin = (folder: string, name: string): boolean =>
  name === folder || name.startsWith(folder.endsWith('/') ? folder : `${folder}/`)

export class ShadowPaths {
  readonly base: string

  constructor() {
    const temporary = fs.realpathSync.native(os.tmpdir())
    removeAbandoned(temporary)
    this.base = normalized(fs.mkdtempSync(path.join(temporary, `${prefix}${process.pid}-`)))
  }

  of(fileName: string): string {
    return this.base + fileName.replace(/^([a-z]):/, '/$1').replace(/\/$/, '')
  }

  /** A path, a URI or a message, with each shadow in it replaced by what it is the shadow of. */
  real(text: string): string {
    if (!text.includes(prefix)) return text
    const fileName = fileOf(text)
    if (fileName !== undefined)
      return isWithin(this.base, fileName) ? uriOf(this.real(fileName)) : text
    const [first, ...others] = text.split(this.base)
    const withDrive = (rest: string): string =>
      path.sep === '/' ? rest || '/' : rest.replace(/^\/([a-z])\b/, '$1:')
    return first + others.map(withDrive).join('')
  }

  remove(): void {
    fs.rmSync(this.base, { recursive: true, force: true, maxRetries: 3 })
  }
}

/** A server that was killed could not remove its folder. */
function removeAbandoned(temporary: string): void {
  for (const name of fs.readdirSync(temporary)) {
    const id = new RegExp(`^${prefix}(\\d+)-\\w{6}$`).exec(name)?.[1]
    try {
      if (id) process.kill(Number(id), 0)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ESRCH')
        fs.rm(path.join(temporary, name), { recursive: true, force: true }, () => {})
    }
  }
}
