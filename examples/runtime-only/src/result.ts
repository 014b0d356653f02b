import { makeEnum2, match, type Case, type HKT2 } from '@casework/runtime'

class ResultProto<T, E> {
  /** Goes on with the value, or keeps the first failure. */
  andThen<U>(this: Result<T, E>, next: (value: T) => Result<U, E>): Result<U, E> {
    return match(this, { ok: next, failed: (reason) => Result.failed(reason) })
  }
}

export type Result<T, E> = ResultProto<T, E> & (Case<'ok', T> | Case<'failed', E>)

interface ResultHKT extends HKT2 {
  readonly type: Result<this['_A'], this['_B']>
}

export const Result = makeEnum2<ResultHKT>({ proto: ResultProto })
