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

// Names that only end like a variant of this file are constants, and these labels fall through.
export variant Op { case add, subtract }
namespace Wire {
  export enum Op { add, subtract }
  export variant Reply { case yes, no }
}
function alike(code: Wire.Op, Op: { add: number }, reply: Wire.Reply): string {
  let text = ''
  switch (code) {
    // @ts-expect-error it really falls through
    case Wire.Op.add: text += 'add '
    case Wire.Op.subtract: text += 'subtract '
  }
  switch (+code) {
    case Op.add: text += 'shadowed '
  }
  switch (reply) {
    case Wire.Reply.yes: text += 'yes'
    case Wire.Reply.no: text += 'no'
  }
  return text
}
console.log(alike(Wire.Op.add, { add: 0 }, Wire.Reply.yes)) // => add subtract shadowed yes
