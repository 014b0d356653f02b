// A console that prints as Node's does.
import { formatWithOptions } from 'node-inspect-extracted'
import { mostCharacters, mostLines, type RunEvent } from './events.js'

export function replaceConsole(send: (event: RunEvent) => void): Console {
  let [lines, depth] = [0, 0]
  const printer =
    (kind: 'log' | 'error') =>
    (...values: unknown[]): void => {
      if (lines++ > mostLines) return
      // A stack would show the lines of the compiled program.
      const shown = values.map((each) => (each instanceof Error ? String(each) : each))
      const text = formatWithOptions({ depth: 6 }, ...shown).slice(0, mostCharacters)
      send({ kind, text: text.replace(/^/gm, '  '.repeat(depth)) })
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
