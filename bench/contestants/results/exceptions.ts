import { advance, type Failure, type Pipeline, refuses } from './pipeline.js'

class Refusal extends Error implements Failure {
  constructor(readonly step: number) {
    super('refused')
  }
}

function take(value: number, step: number): number {
  if (refuses(value, step)) throw new Refusal(step)
  return advance(value, step)
}
const takeAsync = async (value: number, step: number): Promise<number> => take(value, step)

function all(input: number): number {
  const a = take(input, 1)
  const b = take(a, 2)
  const c = take(b, 3)
  const d = take(c, 4)
  const e = take(d, 5)
  return e + 1
}

async function allAsync(input: number): Promise<number> {
  const a = await takeAsync(input, 1)
  const b = await takeAsync(a, 2)
  const c = await takeAsync(b, 3)
  const d = await takeAsync(c, 4)
  const e = await takeAsync(d, 5)
  return e + 1
}

export default {
  run(input) {
    try {
      return all(input)
    } catch (error) {
      return -(error as Refusal).step
    }
  },
  async runAsync(input) {
    try {
      return await allAsync(input)
    } catch (error) {
      return -(error as Refusal).step
    }
  },
} satisfies Pipeline
