// An arm is one expression, as after `=>`: also a function or a class. A block arm may yield.
import { Maybe, typed } from '../declarations/shared.js'

const adder = (m: Maybe<number>) => switch (m) {
  case some(0): function named(x: number): number { return x > 1 ? named(1) : x };
  case some(1): { const twice = 2; function (x: number) { return twice * x } }
  case some(n): function (x: number) { return x + n }
  case none: (x: number) => x
}
console.log([0, 1, 2].map((n) => adder(Maybe.some(n))(3)), adder(Maybe.none)(3)) // => [ 1, 6, 5 ] 3

const made = (m: Maybe<number>): unknown[] => [
  new (switch (m) { case some(n): class { size = n }; case none: class Empty extends Array { size = 0 } })().size,
  switch (m) { case some(_): async function () {}.constructor.name; case none: function* () {}.name },
]
console.log(made(Maybe.some(4)), made(Maybe.none)) // => [ 4, 'AsyncFunction' ] [ 0, '' ]

function* ask(m: Maybe<string>) {
  console.log(switch (m) {
    case some(label): { const n: number = yield label; n * 2 }
    case none: 0
  })
}
const asking = typed<Generator<string, void, number>>()(ask(Maybe.some('n?')))
asking.next()
asking.next(4) // => 8

const untyped = function* (m: Maybe<string>) {
  return 1 + switch (m) { case some(label): { const n: number = yield label; n * 2 }; case none: 0 }
}
const running = untyped(Maybe.some('n?'))
console.log(running.next().value, running.next(2).value) // => n? 5
