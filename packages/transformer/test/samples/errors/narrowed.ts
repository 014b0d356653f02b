// What lets a narrowed value change its instantiation lets nothing wrong through.
variant Outcome<T, E> implements Iterable<T> {
  case ok(T)
  case failed(E)
  or(fallback: T): T {
    return this is ok(value) ? value : fallback
  }
  each(act: (value: T) => void): void {
    if (this is ok(value)) act(value)
  }
  *[Symbol.iterator](): Generator<T> {
    if (this is ok(value)) yield value
  }
}
variant Plain<T, E> {
  case ok(T)
  case failed(E)
  each(act: (value: T) => void): void {
    if (this is ok(value)) act(value)
  }
}
declare const outcome: Outcome<number, string>, plain: Plain<number, string>

outcome.or('text') // error 2769 at 'text'
outcome.each((text: string) => text) // error 2345 at (text
plain.each((text: string) => text) // error 2345 at (text
export const whole: Outcome<string, string> = outcome // error 2322 at whole
export const texts: Iterable<string> = outcome // error 2322 at texts
export const wrong = (): Outcome<number, number> => { if (outcome is failed) return outcome; throw 0 } // error 2322 at return
