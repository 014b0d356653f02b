import { Maybe } from './shared.js'

const [one, two] = [1, 2]
const some = (value: number): number => value
const limits = { low: 3 }

function ordinary(count: number): string {
  let text = ''
  switch (count) {
    // @ts-expect-error it really falls through
    case one:
      text += 'one '
    case some(two):
      text += 'two'
      break
    case limits.low:
    case Number('4'):
    case Infinity:
      text += 'more'
  }
  return text
}
console.log(ordinary(1), ordinary(2), ordinary(4), ordinary(9) === '') // => one two two more true

const maybe = Maybe.some(1)
switch (maybe.case) {
  case 'some':
    console.log(maybe.p) // => 1
}
switch (true) {
  case one > 0 && two > 0:
    console.log('both') // => both
}
// With `some` declared here, the dot is what makes this a pattern.
switch (maybe) {
  case .some(one):
    console.log(one) // => 1
  default:
}
