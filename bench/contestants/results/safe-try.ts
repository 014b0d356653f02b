import { ok, safeTry } from 'neverthrow'
import { score, take, takeAsync } from './neverthrow.js'
import type { Pipeline } from './pipeline.js'

const all = (input: number) =>
  safeTry(function* () {
    const a = yield* take(input, 1)
    const b = yield* take(a, 2)
    const c = yield* take(b, 3)
    const d = yield* take(c, 4)
    const e = yield* take(d, 5)
    return ok(e + 1)
  })

const allAsync = (input: number) =>
  safeTry(async function* () {
    const a = yield* takeAsync(input, 1)
    const b = yield* takeAsync(a, 2)
    const c = yield* takeAsync(b, 3)
    const d = yield* takeAsync(c, 4)
    const e = yield* takeAsync(d, 5)
    return ok(e + 1)
  })

export default {
  run: (input) => score(all(input)),
  runAsync: async (input) => score(await allAsync(input)),
} satisfies Pipeline
