// For hosts that need the compiler's work on a whole project.
import { spawnSync } from 'node:child_process'
import path from 'node:path'

/** Runs `casework build`, which prints its own errors, and says whether it had none. */
export function runBuild(flags: readonly string[], cwd: string): boolean {
  const command = path.join(__dirname, '../../bin/casework.js')
  const stdio: ['ignore', 'inherit', 'inherit'] = ['ignore', 'inherit', 'inherit']
  return spawnSync(process.execPath, [command, 'build', ...flags], { cwd, stdio }).status === 0
}
