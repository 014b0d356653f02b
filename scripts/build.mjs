// Builds the packages named on the command line, or all, each with its own `build` script.
import { spawnSync } from 'node:child_process'
import path from 'node:path'

const names =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['runtime', 'transformer', 'vscode', 'playground']

for (const name of names) {
  const cwd = path.join(import.meta.dirname, '../packages', name)
  const { status } = spawnSync('npm run --silent build', { cwd, shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}
