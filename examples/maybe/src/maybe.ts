/** A value that may be absent. */
export variant Maybe<T> {
  case none
  case some(T)

  static from<T>(value: T | null | undefined): Maybe<T> {
    return value == null ? Maybe.none : Maybe.some(value)
  }

  map<U>(change: (value: T) => U): Maybe<U> {
    return this.andThen((value) => Maybe.some(change(value)))
  }

  andThen<U>(next: (value: T) => Maybe<U>): Maybe<U> {
    switch (this) {
      case none:
        return Maybe.none
      case some(value):
        return next(value)
    }
  }
}
