// Projects with installs of their own, as a team has them.
import fs from 'node:fs'
import path from 'node:path'
import { must, tarballs } from '../../../../test/support/consumer.js'

export const newFolder = () => fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'stack-'))

/** The first of the README's two commands. */
export function addCasework(folder, add = 'npm install --no-audit --no-fund --prefer-offline') {
  must(
    `${add} ${tarballs()
      .map((file) => `"${file}"`)
      .join(' ')}`,
    folder,
    { timeout: 500_000 },
  )
  return folder
}
