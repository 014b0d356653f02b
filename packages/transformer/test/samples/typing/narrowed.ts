// A narrowed value fits every instantiation that agrees on what its payloads mention.
import { Maybe, typed } from '../declarations/shared.js'

variant Outcome<T, E> {
  case ok(T)
  case failed(E)
  case late

  get value(): T | undefined {
    return this is ok(value) ? value : undefined
  }
  or(fallback: T): T {
    return this.own() ?? fallback
  }
  each(act: (value: T) => void): void {
    if (this is ok(value)) act(value)
  }
  map<U>(change: (value: T) => U): Outcome<U, E> {
    return this is ok(value) ? Outcome.ok(change(value)) : this
  }
  *[Symbol.iterator](): Generator<T> {
    if (this is ok(value)) yield value
  }
  private own(): T | undefined {
    return this.value
  }
}

function convert<T, E>(outcome: Outcome<T, E>): Outcome<string, E> {
  if (outcome.case !== 'ok') return outcome
  const other: Outcome<T, never> = outcome
  return other.map(String)
}
const lengths = (m: Maybe<string>): Maybe<number> => (m is some(text) ? Maybe.some(text.length) : m)
const outcome = [Outcome.ok<number, string>(1)][0]!
console.log(convert(outcome).p, convert(Outcome.failed('no')).p, lengths(Maybe.none).case) // => 1 no none
console.log(
  typed<number>()(outcome.or(2)),
  typed<number | undefined>()(outcome.value),
  typed<number[]>()([...outcome]),
  typed<Outcome<string, string>>()(outcome.map((n) => n.toFixed())).p,
) // => 1 1 [ 1 ] 1
