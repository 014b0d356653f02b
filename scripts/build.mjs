// Builds the packages named on the command line, or all, each with its own `build` script.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'

const names =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['runtime', 'transformer', 'vscode', 'playground']

function build(name) {
  const cwd = path.join(import.meta.dirname, '../packages', name)
  const child = spawn('npm run --silent build', { cwd, shell: true, stdio: 'inherit' })
  return once(child, 'exit').then(([status]) => status ?? 1)
}

// The packages of one stage need nothing of each other.
for (const stage of [['runtime', 'transformer'], ['vscode'], ['playground']]) {
  const statuses = await Promise.all(stage.filter((name) => names.includes(name)).map(build))
  const failure = statuses.find((status) => status !== 0)
  if (failure) process.exit(failure)
}
