import { Result } from '@casework/runtime/result'
import { advance, type Failure, type Pipeline, refuses } from './pipeline.js'

type Outcome = Result<number, Failure>

const take = (value: number, step: number): Outcome =>
  refuses(value, step) ? Result.err({ step }) : Result.ok(advance(value, step))
const takeAsync = async (value: number, step: number): Promise<Outcome> => take(value, step)

function all(input: number): Outcome {
  const a = try take(input, 1)
  const b = try take(a, 2)
  const c = try take(b, 3)
  const d = try take(c, 4)
  const e = try take(d, 5)
  return Result.ok(e + 1)
}

async function allAsync(input: number): Promise<Outcome> {
  const a = try await takeAsync(input, 1)
  const b = try await takeAsync(a, 2)
  const c = try await takeAsync(b, 3)
  const d = try await takeAsync(c, 4)
  const e = try await takeAsync(d, 5)
  return Result.ok(e + 1)
}

const score = (outcome: Outcome): number => (outcome is ok(value) ? value : -outcome.p.step)

export default {
  run: (input) => score(all(input)),
  runAsync: async (input) => score(await allAsync(input)),
} satisfies Pipeline
