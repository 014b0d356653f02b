import fs from 'node:fs'
import path from 'node:path'

export const version: string = JSON.parse(
  fs.readFileSync(path.join(__dirname, '../package.json'), 'utf8'),
).version

let digest: string | undefined

/** The version with a digest of the built compiler, as in `0.1.0+3f9c2a71be04`. Every cache is keyed by it. */
export const exactVersion = (): string =>
  `${version}+${(digest ??= fs.readFileSync(path.join(__dirname, 'digest.txt'), 'utf8'))}`
