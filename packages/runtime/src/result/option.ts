// The members take the type of their value from `this`, as those of `Result` do.
import type { CasePath } from '../case-path.js'
import type { Unit } from '../symbols.js'
import type { VariantCases, VariantInstances } from '../variant-types.js'
import { defineVariant } from '../variant.js'
import { Result, type ValueOf } from './result.js'

/**
 * A value that may be missing: `some` with the value, or `none`.
 *
 * @example
 * const first = (names: string[]): Option<string> => Option.from(names[0])
 */
export type Option<T> = OptionMembers &
  ({ readonly case: 'some'; readonly p: T } | { readonly case: 'none'; readonly p: Unit })

type AnyOption = Option<unknown>

/** Each signature says what its result is. No narrowing could show it for a type that `this` gives. */
const some = (value: unknown): never => new OptionMembers('some', value) as never

export class OptionMembers {
  declare readonly case: string
  declare readonly p: unknown

  /** @internal */
  constructor(name: string, payload: unknown) {
    this.case = name
    this.p = payload
  }

  /**
   * No value.
   *
   * @example
   * const name: Option<string> = Option.none
   */
  declare static readonly none: Option<never>

  /**
   * A value that is there, even if it is `null`.
   *
   * @example
   * Option.some(1) // Option<number>
   */
  static some<T = never>(value: T): Option<T> {
    return some(value)
  }

  /**
   * `none` for `null` and `undefined`, and `some` for anything else.
   *
   * @example
   * Option.from(users.get(id)) // Option<User>
   */
  static from<T>(value: T): Option<NonNullable<T>> {
    return value === null || value === undefined ? Option.none : some(value)
  }

  /**
   * Changes the value of a `some`.
   *
   * @example
   * Option.some(2).map((n) => n * 2) // some(4)
   */
  map<O extends AnyOption, U>(this: O, change: (value: ValueOf<O>) => U): Option<U> {
    return this.case === 'some' ? some(change(this.p as never)) : Option.none
  }

  /**
   * Goes on from a `some` with a step that may find nothing.
   *
   * @example
   * Option.from(user).andThen(({ email }) => Option.from(email))
   */
  andThen<O extends AnyOption, Next extends AnyOption>(
    this: O,
    next: (value: ValueOf<O>) => Next,
  ): Option<ValueOf<Next>> {
    return this.case === 'some' ? (next(this.p as never) as never) : Option.none
  }

  /**
   * Goes on from `none` with another source.
   *
   * @example
   * Option.from(flags.port).orElse(() => Option.from(config.port))
   */
  orElse<O extends AnyOption, Next extends AnyOption>(
    this: O,
    next: () => Next,
  ): Option<ValueOf<O> | ValueOf<Next>> {
    return (this.case === 'some' ? this : next()) as never
  }

  /**
   * Keeps a value that passes a type guard, at its narrower type.
   *
   * @example
   * Option.some<unknown>('a').filter((value): value is string => typeof value === 'string')
   */
  filter<O extends AnyOption, U extends ValueOf<O>>(
    this: O,
    passes: (value: ValueOf<O>) => value is U,
  ): Option<U>
  /**
   * Keeps a value that passes a test, and otherwise gives `none`.
   *
   * @example
   * Option.some(3).filter((n) => n > 5) // none
   */
  filter<O extends AnyOption>(this: O, passes: (value: ValueOf<O>) => unknown): Option<ValueOf<O>>
  filter(this: AnyOption, passes: (value: never) => unknown): AnyOption {
    return this.case === 'some' && passes(this.p as never) ? this : Option.none
  }

  /**
   * An `ok` with the value, or else an `err` with this error.
   *
   * @example
   * Option.from(users.get(id)).okOr('no such user') // Result<User, string>
   */
  okOr<O extends AnyOption, E>(this: O, error: E): Result<ValueOf<O>, E> {
    return this.case === 'some' ? Result.ok(this.p as never) : Result.err(error)
  }

  /**
   * The value of a `some`. For `none` it throws an `Error`.
   *
   * @example
   * Option.some(1).unwrap() // 1
   */
  unwrap<O extends AnyOption>(this: O): ValueOf<O> {
    if (this.case === 'some') return this.p as never
    throw new Error("Called 'unwrap' on 'none'")
  }

  /**
   * The value of a `some`, or else the fallback.
   *
   * @example
   * Option.none.unwrapOr(0) // 0
   */
  unwrapOr<O extends AnyOption, U = ValueOf<O>>(this: O, fallback: U): ValueOf<O> | U {
    return this.case === 'some' ? (this.p as never) : fallback
  }
}

interface OptionPaths {
  <T>(name: 'some'): CasePath<Option<T>, T>
  <T>(name: 'none'): CasePath<Option<T>, Unit>
}

/**
 * The cases and the static members of {@link Option}.
 *
 * @example
 * const options = [Option.some(1), Option.none]
 */
export const Option: VariantCases<'some' | 'none'> &
  Omit<typeof OptionMembers, 'prototype'> &
  OptionPaths &
  VariantInstances<AnyOption, OptionMembers> = /* @__PURE__ */ defineVariant(
  OptionMembers,
  'Option',
  ['none'],
  ['some'],
)
