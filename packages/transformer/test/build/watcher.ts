// Drives `casework build --watch`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { environment } from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'

const children = []
afterEach(() => children.splice(0).forEach((child) => child.kill()))

/** Starts the command. Its own children share its stderr, which closes only when all are gone. */
export function start(flags, folder) {
  const child = spawn('casework', ['build', ...flags], { cwd: folder, env: environment(folder) })
  children.push(child)
  const running = { child, printed: '' }
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => (running.printed += data))
  running.ended = once(child, 'close').then(([status]) => ({ status, printed: running.printed }))
  return running
}

export function watch(folder, ...flags) {
  const running = start(['-w', ...flags], folder)
  const { child } = running
  /** Makes a change, and gives what the build that follows prints. */
  async function round(change = () => {}) {
    change()
    while (!/Watching for file changes\.\s*$/.test(running.printed)) {
      if (child.killed || child.exitCode !== null)
        throw new Error(`The watch ended:\n${running.printed}`)
      await setTimeout(20)
    }
    const { printed } = running
    running.printed = ''
    return printed
  }
  async function after(change) {
    const printed = await round(change)
    const errors = parseErrors(printed)
    expect(printed).toContain(`Found ${errors.length} error`)
    return errors.map(({ file, code }) => `${file} ${code}`)
  }
  return { child, ended: running.ended, round, after }
}
