export variant Maybe<T> {
  case none
  case some(T)

  map<U>(change: (value: T) => U): Maybe<U> {
    switch (this) {
      case some(value): return Maybe.some(change(value))
      case none: return Maybe.none
    }
  }
}

export variant Result<T, E> {
  case ok(T)
  case failed(E)
}

export variant Shape {
  case point
  case circle(number)
  case rect(width: number, height: number)
}

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

/** `typed<number>()(x)` compiles only if `x` has exactly that type. */
export const typed =
  <Expected>() =>
  <Actual>(value: Actual, ..._proof: Same<Actual, Expected> extends true ? [] : [wrong: Actual]): Actual =>
    value

export const json = (value: unknown): string => JSON.stringify(value)
