import { err, ok, type Result, ResultAsync } from 'neverthrow'
import { advance, type Failure, refuses } from './pipeline.js'

export type Outcome = Result<number, Failure>

export const take = (value: number, step: number): Outcome =>
  refuses(value, step) ? err({ step }) : ok(advance(value, step))
export const takeAsync = (value: number, step: number): ResultAsync<number, Failure> =>
  new ResultAsync(Promise.resolve(take(value, step)))

export const score = (outcome: Outcome): number =>
  outcome.isOk() ? outcome.value : -outcome.error.step
