import { Maybe, Shape, typed } from '../declarations/shared.js'

const value = 'outer'
function leak(maybe: Maybe<number>): string {
  switch (maybe) {
    case some(value) if value > 0: return `positive ${value}`
    default: return value
  }
}
console.log(leak(Maybe.some(1)), leak(Maybe.some(0))) // => positive 1 outer

function loose(maybe: Maybe<number>, force: boolean): string {
  switch (maybe) {
    case some(0) if false || force: return 'zero'
    case some(count) && (count > 5 || force): return 'large'
    case some(count) if count > 1 ? true : false: return 'some'
    default: return 'other'
  }
}
console.log(loose(Maybe.none, true), loose(Maybe.some(1), true), loose(Maybe.some(0), true), loose(Maybe.some(2), false)) // => other large zero some

const tried: number[] = []
function retry(shape: Shape): number {
  switch (shape) {
    case rect(side, _) | rect(_, side) if (tried.push(side), side > 5): return side
    case circle(size) if size < 0:
    case circle(size) if size > 9:
    case rect(1, size): return -size
    default: return 0
  }
}
console.log(retry(Shape.rect(2, 7)), retry(Shape.rect(1, 3)), retry(Shape.circle(10)), retry(Shape.circle(3)), tried) // => 7 -3 -10 0 [ 2, 7, 1, 3 ]

function narrows(maybe: Maybe<string | number>): number {
  switch (maybe) {
    case some(text) if typeof text === 'string': return typed<string>()(text).length
    case some(_) | none: return -1
  }
}
console.log(narrows(Maybe.some('abc')), narrows(Maybe.some(3))) // => 3 -1

function reassigns(maybe: Maybe<number>): string {
  switch (maybe) {
    case some(_) if ((maybe = Maybe.none), false): return 'never'
    case some(count): return `still ${count}, now ${maybe.case}`
    case none: return 'none'
  }
}
console.log(reassigns(Maybe.some(1))) // => still 1, now none

function breaks(maybe: Maybe<Maybe<number>>): string {
  let text = ''
  for (const round of [1, 2]) {
    switch (maybe) {
      case some(some(count)) if count === round:
        switch (count) { case 1: text += 'inner '; break }
        while (true) { break }
        if (round === 1) break
        text += 'two '
      case some(inner):
        switch (inner) { case some(2): continue; default: text += 'nested '; break }
        text += 'after '
      case none:
    }
    text += `end${round} `
  }
  return text.trim()
}
console.log(breaks(Maybe.some(Maybe.some(1)))) // => inner end1 nested after end2
console.log(breaks(Maybe.some(Maybe.some(2)))) // => two end2

const order: string[] = []
const note = <T,>(name: string, result: T): T => (order.push(name), result)
switch ([note('left', Maybe.some(1)), note<number>('right', 2)]) {
  case [none(), _]: note('none', 0)
  case [some(2), _] | [_, 1]: note('wrong', 0)
  case [some(left), right] if await Promise.resolve(left < right): note('less', 0)
  default:
}
console.log(order.join()) // => left,right,less

function shrinks(list: number[]): string {
  switch (list) {
    case [_, _] if (list.pop(), false): return 'never'
    case [first, second]: return `${first} ${second}`
    default: return `left ${list}`
  }
}
console.log(shrinks([1, 2])) // => left 1
