// Runs in a process of its own, with --expose-gc, and prints one contestant's figures as JSON.
import { Bench } from 'tinybench'
import { keepers, workloads } from './workloads.mjs'

const { default: contestant } = await import(`../dist/${process.argv[2]}.js`)
const jobs = Object.entries(workloads)
  .map(([name, prepare]) => [name, prepare(contestant)])
  .filter(([, job]) => job)

// All run before any is timed, so that shared code has seen every variant.
const results = Object.fromEntries(jobs.map(([name, job]) => [name, job()]))
for (let round = 0; round < 10; round++) for (const [, job] of jobs) job()

const bench = new Bench({
  time: 200,
  iterations: 10,
  warmupTime: 150,
  warmupIterations: 5,
  throws: true,
})
const isReported = ([name]) => contestant.only?.includes(name) ?? true
for (const [name, job] of jobs.filter(isReported)) bench.add(name, job)
const figures = Object.fromEntries(
  bench.runSync().map((task) => [task.name, task.result.latency.p50]),
)

const heapUsed = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed)
for (const [name, prepare] of Object.entries(keepers).filter(isReported)) {
  const make = prepare(contestant)
  const kept = Array.from({ length: 500_000 }, (_, index) => make(index))
  const holding = heapUsed()
  kept.fill(null)
  figures[name] = Math.round((holding - heapUsed()) / kept.length)
}
console.log(JSON.stringify({ results, figures }))
