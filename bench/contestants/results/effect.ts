import { Effect } from 'effect'
import { advance, type Failure, type Pipeline, refuses } from './pipeline.js'

type Step = Effect.Effect<number, Failure>

const take = (value: number, step: number): Step =>
  refuses(value, step) ? Effect.fail({ step }) : Effect.succeed(advance(value, step))
const takeAsync = (value: number, step: number): Step =>
  Effect.flatten(Effect.promise(async () => take(value, step)))

const all = (input: number, next: typeof take): Step =>
  Effect.gen(function* () {
    const a = yield* next(input, 1)
    const b = yield* next(a, 2)
    const c = yield* next(b, 3)
    const d = yield* next(c, 4)
    const e = yield* next(d, 5)
    return e + 1
  })

const score = (effect: Step): Effect.Effect<number> =>
  Effect.match(effect, { onSuccess: (value) => value, onFailure: ({ step }) => -step })

export default {
  run: (input) => Effect.runSync(score(all(input, take))),
  runAsync: (input) => Effect.runPromise(score(all(input, takeAsync))),
} satisfies Pipeline
