// What `casework init` does for a project on TypeScript 7, which has no parser to lower with.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { findParser, parserPackage } from '../../load-typescript.js'
import { findUp, installedPackage } from '../manifests.js'
import { installing, packageManager } from './package-managers.js'

/**
 * Installs the parser with the project's package manager, unless there is one already.
 *
 * @throws Error with the command to run, if the install fails
 */
export function setUpParser(directory: string): void {
  const version = installedPackage('typescript', directory)?.version ?? ''
  const manifest = findUp('package.json', directory)
  if (!manifest || !(Number.parseInt(version) >= 7) || findParser(directory)) return

  const { add, dev } = packageManager(directory)
  const command = `${add} ${dev} ${parserPackage}`
  console.log(
    `\nCasework parses with TypeScript's JavaScript parser, which typescript ${version} lacks.\n` +
      `Installing a package that holds it, and leaves your tsc as it is:\n  ${command}`,
  )
  const cwd = path.dirname(manifest)
  if (spawnSync(command, { cwd, env: installing(), shell: true, stdio: 'inherit' }).status !== 0)
    throw new Error(`The parser could not be installed. Fix the cause above, then run: ${command}`)
}
