import { type Case, makeEnum, MatchError } from '@casework/runtime'
import { Maybe, Shape, typed } from './shared.js'

let evaluations = 0
const counted = <T,>(value: T): T => (evaluations++, value)
const log: string[] = []

outer: for (const shape of [Shape.point, Shape.circle(1), Shape.circle(2), Shape.rect(3, 4), Shape.point]) {
  switch (counted(shape)) {
    case point:
      log.push('point')
    case circle(radius):
      if (radius === 1) continue
      for (;;) break
      log.push('after the loop')
      if (radius === 2) break
      log.push('never')
    case rect(width, _):
      log.push(`width ${width}`)
      break outer
  }
  log.push('end')
}
console.log(log.join(), evaluations) // => point,end,after the loop,end,width 3 4

function size(shape: Shape): number {
  switch (shape) {
    case .point:
      const result = 0
      return result
    case Shape.circle(shape):
      return typed<number>()(shape)
    case rect:
      const result = shape.p[0] * shape.p[1]
      return result
  }
}
console.log(size(Shape.point), size(Shape.circle(2)), size(Shape.rect(2, 3))) // => 0 2 6

function first(shape: Shape): number {
  switch (shape) {
    case circle(length):
    case rect(length, _):
      return length
    case point:
      // A comment is no statement, and the last label has an empty body.
  }
  return -1
}
console.log(first(Shape.circle(1)), first(Shape.rect(2, 3)), first(Shape.point)) // => 1 2 -1

type Color = Case<'red'> | Case<'gray', number>
const Color = makeEnum<Color>()
const shade = (color: Color): number => {
  switch (color) {
    case red(): return 1
    case gray(level): return level
  }
}
console.log(shade(Color.red()), shade(Color.gray(5)), shade(JSON.parse('{"case":"gray","p":7}'))) // => 1 5 7

const bad = JSON.parse('{"case":"blue","p":"secret"}')
try {
  shade(bad)
} catch (error) {
  if (error instanceof MatchError) console.log(error.message, error.value === bad) // => No pattern matches case 'blue' true
}
function tolerant(maybe: Maybe<number>): string {
  switch (maybe) {
    case some(_): return 'some'
    case none: return 'none'
    case _ satisfies never: return 'unknown'
  }
}
console.log(tolerant(Maybe.none), tolerant(bad), tolerant(JSON.parse('null'))) // => none unknown unknown

function fail(): never { throw new Error() }
function unwrap(this: string, maybe: Maybe<number>): string {
  switch (maybe) {
    case some(value): return `${this} ${arguments.length} ${value}`
    case none: fail()
  }
}
console.log(unwrap.call('this', Maybe.some(2))) // => this 1 2

variant Only { case only(number) }
const only = (value: Only): number => { switch (value) { case only(held): return held } }
console.log(only(Only.only(1))) // => 1
