// Matching and constructing, for each contestant in a process of its own.
import { fork } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { median, node, tools } from './commands.mjs'

export const contestants = {
  'by-hand': 'By hand',
  casework: 'Casework',
  plain: '`@plain`',
  'variants-by-hand': 'Variants, matched by hand',
  'named-fields': 'By hand, named fields',
  tagged: 'Tagged',
  'tagged-members': 'Tagged, with members',
  'make-enum': 'Our makeEnum',
  'ts-enums': 'ts-enums',
  'ts-pattern': 'ts-pattern',
  effect: 'Effect',
}

export const pipelines = {
  'results/by-hand': 'By hand',
  'results/literals': '`try` on literals',
  'results/imported': 'By hand, imported constructors',
  'results/casework': '`try` on `Result`',
  'results/and-then': 'neverthrow, `andThen`',
  'results/safe-try': 'neverthrow, `safeTry`',
  'results/effect': '`Effect.gen`',
  'results/exceptions': 'Exceptions',
}

const turnsInRound = 20

async function start(name, workloads) {
  const script = path.join(import.meta.dirname, 'one-contestant.mjs')
  const child = fork(script, [name, workloads], { execArgv: ['--expose-gc'] })
  let waiting
  child.on('message', (message) => waiting.resolve(message))
  child.on('exit', (status) => waiting.reject(new Error(`${name} ended with status ${status}`)))
  const answer = () => new Promise((resolve, reject) => (waiting = { resolve, reject }))
  return {
    name,
    ...(await answer()),
    measure: (work) => (child.send(work), answer()),
    stop: () => child.disconnect(),
  }
}

function checkAgreement(players) {
  const agreed = {}
  for (const { name, results } of players) {
    for (const [work, result] of Object.entries(results)) {
      if ((agreed[work] ??= result) !== result)
        throw new Error(`${name} computes ${result} for ${work}, and the others ${agreed[work]}`)
    }
  }
}

/**
 * A shared machine changes speed from second to second, by more than the targets allow. So the
 * contestants take turns of a few milliseconds, and each time counts against the first's in that turn.
 */
export async function race(names, rounds, workloads = 'workloads') {
  const samples = Object.fromEntries(names.map((name) => [name, {}]))
  const figures = Object.fromEntries(names.map((name) => [name, {}]))
  for (let round = 0; round < rounds; round++) {
    const players = []
    try {
      for (const name of names) players.push(await start(name, workloads))
      checkAgreement(players)
      for (const work of players[0].timed) {
        for (let turn = 0; turn < turnsInRound; turn++) {
          for (const { name, measure } of players.filter(({ timed }) => timed.includes(work)))
            (samples[name][work] ??= []).push(await measure(work))
        }
      }
      for (const { name, weighed, measure } of round === 0 ? players : [])
        for (const work of weighed) figures[name][work] = await measure(work)
    } finally {
      for (const { stop } of players) stop()
    }
  }
  for (const name of names) {
    for (const [work, times] of Object.entries(samples[name])) {
      const base = samples[names[0]][work]
      figures[name][work] = median(base) * median(times.map((time, turn) => time / base[turn]))
    }
  }
  return figures
}

function build() {
  const [source, copy] = ['tagged', 'tagged-members'].map((name) =>
    path.join(import.meta.dirname, `../contestants/${name}.ts`),
  )
  const method = '$&\n  describe(): string { return this.kind }'
  fs.writeFileSync(copy, fs.readFileSync(source, 'utf8').replace(/^variant \w+ \{/gm, method))
  try {
    node([tools.tspc])
  } finally {
    fs.rmSync(copy)
  }
}

export function measureRunning(rounds) {
  build()
  return race(Object.keys(contestants), 2 * rounds)
}

export function measureResults(rounds) {
  build()
  return race(Object.keys(pipelines), 2 * rounds, 'pipelines')
}
