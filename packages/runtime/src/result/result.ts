// The members take the type of their value from `this`, and the class has no type parameters. So an `err`
// fits a `Result` of any value type, and a union of several results, as `try` infers, has the members too.
import type { CasePath } from '../case-path.js'
import type { VariantCases, VariantInstances } from '../variant-types.js'
import { defineVariant } from '../variant.js'

/**
 * The outcome of something that can fail: `ok` with a value, or `err` with an error.
 *
 * @example
 * const half = (n: number): Result<number, string> => (n % 2 ? Result.err('odd') : Result.ok(n / 2))
 */
export type Result<T, E> = ResultMembers &
  ({ readonly case: 'ok'; readonly p: T } | { readonly case: 'err'; readonly p: E })

export type AnyResult = Result<unknown, unknown>

/**
 * The type of the value of a `Result` or an `Option`.
 *
 * @example
 * type Port = ValueOf<ReturnType<typeof parsePort>>
 */
export type ValueOf<R> = R extends { readonly case: 'ok' | 'some'; readonly p: infer T } ? T : never

/**
 * The type of the error of a `Result`.
 *
 * @example
 * type PortError = ErrorOf<ReturnType<typeof parsePort>>
 */
export type ErrorOf<R> = R extends { readonly case: 'err'; readonly p: infer E } ? E : never

/** Each signature says what its result is. No narrowing could show it for a type that `this` gives. */
const make = (name: 'ok' | 'err', payload: unknown): never =>
  new ResultMembers(name, payload) as never

export class ResultMembers {
  declare readonly case: string
  declare readonly p: unknown

  /** @internal */
  constructor(name: string, payload: unknown) {
    this.case = name
    this.p = payload
  }

  /**
   * A success. With no argument, its value is `undefined`.
   *
   * @example
   * Result.ok(1) // Result<number, never>
   */
  static ok<T = never, E = never>(value: T): Result<T, E>
  /**
   * A success with nothing to tell.
   *
   * @example
   * Result.ok() // Result<void, never>
   */
  static ok(): Result<void, never>
  static ok(value?: unknown): AnyResult {
    return make('ok', value)
  }

  /**
   * A failure.
   *
   * @example
   * Result.err('late') // Result<never, string>
   */
  static err<T = never, E = never>(error: E): Result<T, E> {
    return make('err', error)
  }

  /**
   * The values of all the results, or else the first failure. A tuple keeps the type of each.
   *
   * @example
   * Result.all([Result.ok(1), Result.ok('a')]) // Result<[number, string], never>
   */
  static all<const All extends readonly AnyResult[]>(
    results: All,
  ): Result<{ -readonly [Index in keyof All]: ValueOf<All[Index]> }, ErrorOf<All[number]>> {
    const values: unknown[] = []
    for (const result of results) {
      if (result.case !== 'ok') return result as never
      values.push(result.p)
    }
    return make('ok', values)
  }

  /**
   * Calls a function, and makes an `err` of what it throws. For an async one, use `fromPromise`.
   *
   * @example
   * Result.attempt(() => new URL(text), () => 'no URL') // Result<URL, string>
   */
  static attempt<T, E = unknown>(run: () => T, toError?: (thrown: unknown) => E): Result<T, E> {
    try {
      return make('ok', run())
    } catch (thrown) {
      return make('err', toError ? toError(thrown) : thrown)
    }
  }

  /**
   * Waits for a promise, and makes an `err` of its rejection.
   *
   * @example
   * await Result.fromPromise(fetch(url), () => 'offline') // Result<Response, string>
   */
  static fromPromise<T, E = unknown>(
    promise: PromiseLike<T>,
    toError?: (thrown: unknown) => E,
  ): Promise<Result<T, E>> {
    return Promise.resolve(promise).then(
      (value) => make('ok', value),
      (thrown: unknown) => make('err', toError ? toError(thrown) : thrown),
    )
  }

  /**
   * Changes the value of an `ok`.
   *
   * @example
   * Result.ok(2).map((n) => n * 2) // ok(4)
   */
  map<R extends AnyResult, U>(this: R, change: (value: ValueOf<R>) => U): Result<U, ErrorOf<R>> {
    return this.case === 'ok' ? make('ok', change(this.p as never)) : (this as never)
  }

  /**
   * Changes the error of an `err`.
   *
   * @example
   * Result.err(404).mapErr((code) => `status ${code}`) // err('status 404')
   */
  mapErr<R extends AnyResult, F>(this: R, change: (error: ErrorOf<R>) => F): Result<ValueOf<R>, F> {
    return this.case === 'ok' ? (this as never) : make('err', change(this.p as never))
  }

  /**
   * Goes on from an `ok` with a step that can fail too. The error types unite.
   *
   * @example
   * parse(text).andThen((order) => save(order)) // Result<Saved, ParseError | SaveError>
   */
  andThen<R extends AnyResult, Next extends AnyResult>(
    this: R,
    next: (value: ValueOf<R>) => Next,
  ): Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>> {
    return (this.case === 'ok' ? next(this.p as never) : this) as never
  }

  /**
   * Goes on from an `err` with another attempt. The value types unite.
   *
   * @example
   * readCache(key).orElse(() => readStore(key))
   */
  orElse<R extends AnyResult, Next extends AnyResult>(
    this: R,
    next: (error: ErrorOf<R>) => Next,
  ): Result<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>> {
    return (this.case === 'ok' ? this : next(this.p as never)) as never
  }

  /**
   * The value of an `ok`. For an `err` it throws an `Error`, whose `cause` is the error.
   *
   * @example
   * Result.ok(1).unwrap() // 1
   */
  unwrap<R extends AnyResult>(this: R): ValueOf<R> {
    if (this.case === 'ok') return this.p as never
    throw new Error("Called 'unwrap' on an 'err'", { cause: this.p })
  }

  /**
   * The value of an `ok`, or else the fallback.
   *
   * @example
   * Result.err('late').unwrapOr(0) // 0
   */
  unwrapOr<R extends AnyResult, U = ValueOf<R>>(this: R, fallback: U): ValueOf<R> | U {
    return this.case === 'ok' ? (this.p as never) : fallback
  }
}

interface ResultPaths {
  <T, E>(name: 'ok'): CasePath<Result<T, E>, T>
  <T, E>(name: 'err'): CasePath<Result<T, E>, E>
}

/**
 * The cases and the static members of {@link Result}.
 *
 * @example
 * const results = [Result.ok(1), Result.err('late')]
 */
export const Result: VariantCases<'ok' | 'err'> &
  Omit<typeof ResultMembers, 'prototype'> &
  ResultPaths &
  VariantInstances<AnyResult, ResultMembers> = /* @__PURE__ */ defineVariant(
  ResultMembers,
  'Result',
  [],
  ['ok', 'err'],
)
