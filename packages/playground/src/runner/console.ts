// A console that prints as Node's does.
import { formatWithOptions } from 'node-inspect-extracted'
import { mostCharacters, mostLines, type RunEvent } from './events.js'

/** A stack would show the lines of the compiled program. */
export const formatted = (...values: unknown[]): string =>
  formatWithOptions(
    { depth: 6 },
    ...values.map((each) => (each instanceof Error ? String(each) : each)),
  ).slice(0, mostCharacters + 1)

const pending = Symbol()

/** A promise as it is now. A script can learn that only a moment later. */
const promiseText = (promise: Promise<unknown>): Promise<string> =>
  Promise.race([promise, pending]).then(
    (value) => `Promise { ${value === pending ? '<pending>' : formatted('%O', value)} }`,
    (reason) => `Promise { <rejected> ${formatted(reason)} }`,
  )

export function replaceConsole(send: (event: RunEvent) => void): Console {
  let [lines, depth] = [0, 0]
  /** The last line that waits for a promise's state. Those after it wait their turn. */
  let waiting: Promise<void> | undefined
  const printer =
    (kind: 'log' | 'error') =>
    (...values: unknown[]): void => {
      if (lines++ > mostLines) return
      const indent = '  '.repeat(depth)
      const print = (text: string): void => send({ kind, text: text.replace(/^/gm, indent) })
      const parts = values.some((each) => each instanceof Promise)
        ? values.map((each) => (each instanceof Promise ? promiseText(each) : formatted(each)))
        : [formatted(...values)]
      if (!waiting && parts.every((each) => typeof each === 'string')) return print(parts[0]!)
      const own: Promise<void> = Promise.all([waiting, ...parts]).then(([, ...texts]) => {
        print(texts.join(' '))
        if (waiting === own) waiting = undefined
      })
      waiting = own
    }
  const [log, error] = [printer('log'), printer('error')]
  const group = (...label: unknown[]): void => void (label.length > 0 && log(...label), depth++)
  const [counts, starts] = [new Map<string, number>(), new Map<string, number>()]
  const elapsed = (label = 'default'): void =>
    log(`${label}: ${(performance.now() - (starts.get(label) ?? NaN)).toFixed(1)}ms`)
  return Object.assign(console, {
    ...{ log, info: log, debug: log, dir: log, table: log, trace: log, warn: error, error },
    assert: (holds: unknown, ...values: unknown[]) =>
      void (holds || error('Assertion failed', ...values)),
    count: (label = 'default') =>
      log(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    countReset: (label = 'default') => void counts.delete(label),
    group,
    groupCollapsed: group,
    groupEnd: () => void (depth = Math.max(0, depth - 1)),
    time: (label = 'default') => void starts.set(label, performance.now()),
    timeLog: elapsed,
    timeEnd: elapsed,
  })
}
