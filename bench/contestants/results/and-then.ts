import { score, take, takeAsync } from './neverthrow.js'
import type { Pipeline } from './pipeline.js'

const all = (input: number) =>
  take(input, 1)
    .andThen((a) => take(a, 2))
    .andThen((b) => take(b, 3))
    .andThen((c) => take(c, 4))
    .andThen((d) => take(d, 5))
    .map((e) => e + 1)

const allAsync = (input: number) =>
  takeAsync(input, 1)
    .andThen((a) => takeAsync(a, 2))
    .andThen((b) => takeAsync(b, 3))
    .andThen((c) => takeAsync(c, 4))
    .andThen((d) => takeAsync(d, 5))
    .map((e) => e + 1)

export default {
  run: (input) => score(all(input)),
  runAsync: async (input) => score(await allAsync(input)),
} satisfies Pipeline
