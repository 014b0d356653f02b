import { spawnSync } from 'node:child_process'
import path from 'node:path'

export const root = path.join(import.meta.dirname, '..')

export const tools = {
  tspc: path.join(root, 'node_modules/ts-patch/bin/tspc.js'),
  tsc7: path.join(root, 'node_modules/@typescript/native/bin/tsc'),
  casework: path.join(root, 'node_modules/@casework/transformer/bin/casework.js'),
}

/** Runs Node, and fails the benchmark if it fails. */
export function node(args, cwd = root) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return { stdout, stderr }
}

/** Each figure's least over the rounds, since noise only adds. Contestants take turns. */
export function inTurns(names, rounds, measure) {
  const runs = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      if (process.stderr.isTTY)
        process.stderr.write(`\r\x1b[K${name}, round ${round + 1} of ${rounds}`)
      runs[name].push(measure(name))
    }
  }
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  const least = (list) =>
    Object.fromEntries(
      Object.keys(list[0]).map((key) => [key, Math.min(...list.map((run) => run[key]))]),
    )
  return Object.fromEntries(names.map((name) => [name, least(runs[name])]))
}

export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1]
