// Installs what the edited manifests ask for, or puts the project back.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { installing, packageManager } from './package-managers.js'

/**
 * @param undo puts the edited files back
 * @throws Error once everything is as it was, if the install fails or is interrupted
 */
export function install(folder: string, undo: () => void): void {
  const { install: command, signs } = packageManager(folder)
  const read = (file: string): Buffer | undefined =>
    fs.existsSync(file) ? fs.readFileSync(file) : undefined
  const lockfiles = signs
    .map((name) => path.join(folder, name))
    .map((file) => [file, read(file)] as const)
  const restoreLockfiles = (): void => {
    for (const [file, bytes] of lockfiles) {
      if (!bytes) fs.rmSync(file, { force: true })
      else if (!read(file)?.equals(bytes)) fs.writeFileSync(file, bytes)
    }
  }
  const env = { ...installing(), YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' }
  const run = (stdio: 'inherit' | 'ignore'): boolean =>
    spawnSync(command, { cwd: folder, env, shell: true, stdio }).status === 0
  // An interrupt is to end the install, and leave this process to clear up.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {})

  const modulesBefore = stateOfModules(folder)
  console.log(`Running: ${command}`)
  if (run('inherit')) return
  undo()
  restoreLockfiles()
  const isAsItWas = stateOfModules(folder) === modulesBefore || run('ignore')
  restoreLockfiles()
  const rest = isAsItWas
    ? ''
    : `, but node_modules may not be: run '${command}' once the cause is fixed`
  throw new Error(`The install failed. The project's files are as they were${rest}.`)
}

/** Changes when a package manager adds, removes or replaces a package. */
function stateOfModules(folder: string): string {
  const modules = path.join(folder, 'node_modules')
  const names = fs.existsSync(modules) ? fs.readdirSync(modules) : []
  return names.map((name) => `${name} ${fs.lstatSync(path.join(modules, name)).ctimeMs}`).join()
}
