// `instanceof` a variant, decorated methods, and trailing commas.
import { typed } from '../declarations/shared.js'

variant Failure { case timeout, status(code: number), }
variant Boxed<T> {
  case empty,
  case full(T),
    twice(T, T),
  static none = Boxed.empty
  case spare,
  size(_like?: T): number { return 1 }
  case last,
  other()
  { return 2 }
}

function explain(thrown: unknown): string {
  if (!(thrown instanceof Failure)) return 'unknown'
  switch (typed<Failure>()(thrown)) {
    case timeout: return 'timeout'
    case status(code): return code.toFixed()
  }
}
const size = (value: Boxed<number> | Error): number => (value instanceof Boxed ? typed<Boxed<number>>()(value).size() : value.message.length)
const code = (value: Failure | Error, other: object): unknown => value instanceof Failure && other instanceof Boxed && [typed<Failure>()(value).case, other.other()]
console.log(explain(Failure.status(500)), explain(1), size(Boxed.twice(1, 2)), code(Failure.timeout, Boxed.last)) // => 500 unknown 1 [ 'timeout', 2 ]

function doubled<This>(method: (this: This) => number, _context: ClassMethodDecoratorContext<This>) {
  return function (this: This): number { return 2 * method.call(this) }
}
const traced = (method: any, _context: ClassMethodDecoratorContext) => method
const noted = (_getter: unknown, _context: ClassGetterDecoratorContext): void => {}
variant Shape {
  case dot, circle(number)
  @traced sides(): number { return 0 }
  @doubled radius(): number { return switch (this) { case circle(r): r; case dot: 0 } }
  @traced scaled(by = this.radius()): number { return by * this.radius() }
  @noted get round(): boolean { return this.case === 'circle' }
  @traced static unit(): Shape { return Shape.circle(1) }
}
console.log(Shape.dot.sides(), Shape.circle(2).radius(), Shape.unit().round, Shape.unit().scaled()) // => 0 4 true 4
