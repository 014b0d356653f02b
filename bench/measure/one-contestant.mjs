// One contestant, in a process of its own with --expose-gc. It warms up, sends what it computed,
// and then measures whatever its parent names.
import { Bench } from 'tinybench'
import { isAsyncFunction } from 'node:util/types'

const [program, work] = process.argv.slice(2)
const { keepers = {}, workloads } = await import(`./${work}.mjs`)
const { default: contestant } = await import(`../dist/${program}.js`)
const jobs = Object.entries(workloads)
  .map(([name, prepare]) => [name, prepare(contestant)])
  .filter(([, job]) => job)

async function time(job, milliseconds) {
  const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true })
  bench.add('', job)
  const [{ result }] = isAsyncFunction(job) ? await bench.run() : bench.runSync()
  return result.latency.p50
}

const heapUsed = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed)

function bytesEach(prepare) {
  const make = prepare(contestant)
  const kept = Array.from({ length: 500_000 }, (_, index) => make(index))
  const holding = heapUsed()
  kept.fill(null)
  return Math.round((holding - heapUsed()) / kept.length)
}

// All run before any is timed, so that shared code has seen every variant.
const results = {}
for (const [name, job] of jobs) results[name] = await job()
for (let round = 0; round < 10; round++) for (const [, job] of jobs) await job()
const isReported = ([name]) => contestant.only?.includes(name) ?? true
const timed = new Map(jobs.filter(isReported))
for (const job of timed.values()) await time(job, 150)

process.on('message', async (name) =>
  process.send(timed.has(name) ? await time(timed.get(name), 8) : bytesEach(keepers[name])),
)
const weighed = Object.entries(keepers).filter(isReported)
process.send({ results, timed: [...timed.keys()], weighed: weighed.map(([name]) => name) })
