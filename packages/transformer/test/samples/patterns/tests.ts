// The tests that follow a pattern.
import { Maybe, typed } from '../declarations/shared.js'

const ABORTED = Symbol('aborted')
function explain(error: unknown): string {
  switch (error) {
    case e instanceof RangeError: return e.message
    case { message } instanceof Error if message !== '': return message
    case { code: 'ENOENT', path: at satisfies string }: return `no ${at.toUpperCase()}`
    case _ === ABORTED: return 'aborted'
    case [n satisfies number | bigint, ..._]: return typed<number | bigint>()(n).toString()
    case .some(n) instanceof Maybe: return `some ${n}`
    default: return 'other'
  }
}
console.log([new RangeError('far'), new Error('near'), { code: 'ENOENT', path: 'a' }, { code: 'ENOENT', path: 1 }, ABORTED, [2], Maybe.some(1), null].map(explain).join()) // => far,near,no A,other,aborted,2,some 1,other

class Circle { radius = 1 }
class Ring extends Circle { hole = 0 }
class Square { side = 2 }
const size = (value: Circle | Ring | Square | string | number | boolean | number[] | null): number => switch (value) {
  case { radius } instanceof Circle: radius
  case square instanceof Square: square.side
  case list instanceof Array: list.length
  case text satisfies string: text.length
  case _ satisfies boolean: -1
  case count!: typed<number>()(count)
  case null: 0
}
console.log([new Ring(), new Square(), [], 'abc', true, 4, null].map(size).join()) // => 1,2,0,3,-1,4,0

type Cell = { text: string } | { count: number }
const width = (cell: Cell): number[] => [switch (cell) { case { text! }: text.length; case { count: n! }: n }]
console.log(width({ text: '' }), width({ count: 5 })) // => [ 0 ] [ 5 ]

const add = 'add', names = { clear: 'clear' } as const
const sign = (action: { type: 'add' } | { type: 'clear' }): string => switch (action) {
  case { type: _ === add }: 'plus'
  case { type: _ === names.clear }: 'zero'
}
function judge(guess: Maybe<number>, secret: number): string {
  switch (guess) {
    case some(_ === secret): return 'same'
    case some(_) | none: return 'differs'
  }
}
console.log(sign({ type: 'clear' }), judge(Maybe.some(1), 1), judge(Maybe.some(1), 2)) // => zero same differs

// In an ordinary switch they mean what they did.
function ordinary(value: number | undefined, other: number | undefined, thing: object): string {
  switch (true) {
    case thing instanceof Circle: return 'circle'
    case value === other: return 'same'
  }
  switch (value) {
    case other!: return 'other'
    case 1 satisfies number:
    default: return 'rest'
  }
}
console.log(ordinary(1, 2, new Circle()), ordinary(1, 1, {}), ordinary(1, 2, {})) // => circle same rest
