// Runs one program, in a worker of the sandboxed frame.
import * as runtime from '@casework/runtime'
import * as algebraic from '@casework/runtime/algebraic'
import * as older from '@casework/runtime/algebraic/v0.4'
import * as result from '@casework/runtime/result'
import * as schema from '@casework/runtime/schema'
import { formatted, replaceConsole } from './console.js'
import type { RunEvent } from './events.js'

const modules = new Map<string, object>([
  ['@casework/runtime', runtime],
  ['@casework/runtime/algebraic', algebraic],
  ['@casework/runtime/algebraic/v0.4', older],
  ['@casework/runtime/result', result],
  ['@casework/runtime/schema', schema],
])

function load(name: string): object {
  const found = modules.get(name)
  if (found) return found
  throw new Error(
    `The playground has no module '${name}'. It has ${[...modules.keys()].join(', ')}.`,
  )
}

const send: (event: RunEvent) => void = postMessage.bind(self)
replaceConsole(send)

/** `new Function` puts two lines before the program, and a stack counts from 1. */
function uncaught(thrown: unknown): void {
  const place = thrown instanceof Error && /\bprogram\.js:(\d+)/.exec(thrown.stack ?? '')
  const line = place ? Number(place[1]) - 3 : undefined
  send({ kind: 'uncaught', text: formatted('Uncaught', thrown), line })
}
addEventListener('error', (event) => (event.preventDefault(), uncaught(event.error)))
addEventListener('unhandledrejection', (event) => (event.preventDefault(), uncaught(event.reason)))

/** Gives a function that tells whether any timer is still set. */
function watchTimers(): () => boolean {
  const { setTimeout, setInterval, clearTimeout } = self
  const pending = new Set<number>()
  const clear = (id: number): void => (pending.delete(id), clearTimeout(id))
  const watched =
    (set: typeof setTimeout, repeats: boolean) =>
    (act: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number => {
      const id = set(() => (repeats || pending.delete(id), act(...values)), delay)
      pending.add(id)
      return id
    }
  Object.assign(self, {
    setTimeout: watched(setTimeout, false),
    setInterval: watched(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  })
  return () => pending.size > 0
}

async function run({ data: code }: MessageEvent<string>): Promise<void> {
  const wait = setTimeout.bind(self)
  const hasTimers = watchTimers()
  try {
    await new Function(
      `return async (require, exports) => {${code}\n}\n//# sourceURL=program.js`,
    )()(load, {})
  } catch (thrown) {
    uncaught(thrown)
  }
  do await new Promise((resolve) => wait(resolve, 20))
  while (hasTimers())
  send({ kind: 'end' })
}

addEventListener('message', run, { once: true })
