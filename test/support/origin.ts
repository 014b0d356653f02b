import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { must, repository } from './consumer.js'

/** The git URL of a repository of the files as they stand, committed or not. */
export function originUrl() {
  const origin = fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'origin-'))
  const filter = (file) => !['.git', 'node_modules', 'dist'].includes(path.basename(file))
  fs.cpSync(repository, origin, { recursive: true, filter })
  const settings = '-c user.name=Test -c user.email=test@example.com -c commit.gpgSign=false'
  must(`git init --quiet && git add . && git ${settings} commit --quiet -m Test`, origin)
  return `git+${pathToFileURL(origin)}`
}

/** The environment also reaches the install that npm makes in its clone. */
export const installing = {
  env: { npm_config_prefer_offline: 'true', npm_config_audit: 'false' },
  timeout: 400_000,
}
