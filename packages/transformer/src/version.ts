import fs from 'node:fs'
import path from 'node:path'

/** This package's version. Caches of lowered code are keyed by it. */
export const version: string = JSON.parse(
  fs.readFileSync(path.join(__dirname, '../package.json'), 'utf8'),
).version
