// The code by hand, with values that another module makes.
import { Outcome } from './outcome.js'
import { advance, type Pipeline, refuses } from './pipeline.js'

const take = (value: number, step: number): Outcome =>
  refuses(value, step) ? Outcome.err({ step }) : Outcome.ok(advance(value, step))
const takeAsync = async (value: number, step: number): Promise<Outcome> => take(value, step)

function all(input: number): Outcome {
  const a = take(input, 1)
  if (!a.ok) return a
  const b = take(a.value, 2)
  if (!b.ok) return b
  const c = take(b.value, 3)
  if (!c.ok) return c
  const d = take(c.value, 4)
  if (!d.ok) return d
  const e = take(d.value, 5)
  if (!e.ok) return e
  return Outcome.ok(e.value + 1)
}

async function allAsync(input: number): Promise<Outcome> {
  const a = await takeAsync(input, 1)
  if (!a.ok) return a
  const b = await takeAsync(a.value, 2)
  if (!b.ok) return b
  const c = await takeAsync(b.value, 3)
  if (!c.ok) return c
  const d = await takeAsync(c.value, 4)
  if (!d.ok) return d
  const e = await takeAsync(d.value, 5)
  if (!e.ok) return e
  return Outcome.ok(e.value + 1)
}

const score = (outcome: Outcome): number => (outcome.ok ? outcome.value : -outcome.error.step)

export default {
  run: (input) => score(all(input)),
  runAsync: async (input) => score(await allAsync(input)),
} satisfies Pipeline
