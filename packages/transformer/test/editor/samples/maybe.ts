/**
 * A value that may be absent.
 * @variant
 */
export class Maybe<T> {
  none;
  /** It is there. */
  some(value: T): Maybe<T>;

  or(fallback: T): T {
    switch (this) {
      case none: return fallback
      case some(value): return value
    }
  }
}
