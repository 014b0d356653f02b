// Starts the native compiler's process, and sees to it that it does not outlive this one.
import { type ChildProcess, spawn } from 'node:child_process'
import channels from 'node:diagnostics_channel'

/**
 * The compiler collects garbage when its heap has doubled, on the cores that it compiles with.
 * Nearly all that it allocates stays alive, so waiting longer costs little memory.
 */
const garbagePercent = '300'

/** @param start spawns the process, and does not hand it out */
export function guardChild<Result>(start: () => Result): Result {
  const started: ChildProcess[] = []
  const note = (message: unknown): void =>
    void started.push((message as { process: ChildProcess }).process)
  const { GOGC } = process.env
  process.env.GOGC ??= garbagePercent
  channels.subscribe('child_process', note)
  try {
    return start()
  } finally {
    channels.unsubscribe('child_process', note)
    if (GOGC === undefined) delete process.env.GOGC
    started.forEach(endWithThisProcess)
  }
}

/**
 * The compiler notices that its caller is gone only between two requests, and no handler of ours
 * can run during one. So a shell waits for the end of a pipe that this process holds. Windows ends
 * a process's children by itself.
 */
function endWithThisProcess(child: ChildProcess): void {
  if (process.platform === 'win32' || child.pid === undefined) return
  const script = `trap '' HUP INT TERM; read -r _; kill -KILL ${child.pid}`
  const guard = spawn('/bin/sh', ['-c', script], { stdio: ['pipe', 'ignore', 'ignore'] })
  // Without a shell, the compiler still ends after its request.
  guard.on('error', () => {}).unref()
  ;(guard.stdin as unknown as { unref(): void }).unref()
  // Its id may then go to another process.
  child.once('exit', () => guard.kill('SIGKILL'))
}
