import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import { tools } from './commands.mjs'
import { edit } from './projects.mjs'

/** The least time from saving a file until `casework build --watch` has built it. */
export async function watchRound(cwd, engine, rounds) {
  const command = [tools.casework, 'build', '--watch', '--engine', engine]
  const child = spawn(process.execPath, command, { cwd, stdio: ['ignore', 'pipe', 'inherit'] })
  const times = []
  let start
  try {
    for await (const line of createInterface({ input: child.stdout })) {
      if (!line.includes('Watching for file changes')) continue
      if (!line.includes('Found 0 errors')) break
      if (start) times.push((performance.now() - start) / 1000)
      if (times.length === rounds) return { seconds: Math.min(...times) }
      await setTimeout(1000)
      start = performance.now()
      edit(cwd)
    }
    throw new Error(`The watch in ${cwd} failed.`)
  } finally {
    child.kill()
  }
}
