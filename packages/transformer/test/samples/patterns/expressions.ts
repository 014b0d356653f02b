import { json, Maybe, typed } from '../declarations/shared.js'

const [one, none] = [Maybe.some(1), Maybe.none as Maybe<number>]
const order: string[] = []
const note = <T,>(name: string, result: T): T => (order.push(name), result)

console.log(note('a', 1) + switch (note('b', one)) { case some(n): note('c', n); case none: 0 } * note('d', 2), order.join('')) // => 3 abcd
console.log(`${switch (none) { case some(_): 'some'; case none: `no${switch (one) { case _: 'ne' }}` }}!`) // => none!
console.log(switch (one) { case some(n): ({ n }); case none: ({ n: 0 }) }.n) // => 1

const united = switch (one) { case some(n): n; case none: 'none' }
typed<number | 'none'>()(united)
const contextual: (text: string) => 'a' | 'b' = switch (one) {
  case some(_): (text) => (text.length > 0 ? 'a' : 'b')
  case none: throw new RangeError('none')
}
console.log(contextual('')) // => b

class Counter {
  step = 2
  start = switch (one) { case some(n): n * this.step; case none: 0 }
  static zero = switch (none) { default: 0 }
  add(maybe: Maybe<number>, extra = switch (maybe) { case some(_): 10; case none: 20 }): number[] {
    return [switch (maybe) { case some(n): n + this.start + arguments.length; case none: 0 }, extra]
  }
  *walk(maybe: Maybe<number>): Generator<number, string, string> {
    const reply = switch (maybe) {
      case some(n): yield n + this.step + arguments.length
      case none: 'silent'
    }
    return typed<string>()(reply)
  }
}
console.log(new Counter().add(one), Counter.zero) // => [ 4, 10 ] 0
const walk = new Counter().walk(one)
console.log(walk.next().value, walk.next('heard').value) // => 4 heard

const nested = (outer: Maybe<Maybe<number>>): string =>
  switch (outer) {
    case some(inner): switch (inner) {
      case some(n): `${n}`
      case none: 'inner'
    }
    case none: 'outer'
  }
console.log(nested(Maybe.some(one)), nested(Maybe.some(none)), nested(Maybe.none)) // => 1 inner outer

async function promises(maybe: Maybe<number>): Promise<string> {
  const result = switch (maybe) {
    case some(n) if await Promise.resolve(n > 0): Promise.resolve(n)
    case some(n): await Promise.reject<never>(new Error(`refused ${n}`))
    case none: Promise.resolve(0)
  }
  return `${typed<Promise<number>>()(result) instanceof Promise} ${await result}`
}
console.log(await promises(one), await promises(none)) // => true 1 true 0
console.log(await promises(Maybe.some(0)).catch((error: Error) => error.message)) // => refused 0

async function* stream(maybe: Maybe<number>): AsyncGenerator<number, boolean, number> {
  const sent = switch (maybe) {
    case some(n): Promise.resolve(1 + (yield await Promise.resolve(n)))
    case none: Promise.resolve(switch (yield 0) { case 0: yield 1; default: 2 })
  }
  return sent instanceof Promise && (await sent) === 6
}
const running = stream(one)
console.log(json([await running.next(), await running.next(5)])) // => [{"value":1,"done":false},{"value":true,"done":true}]

export default switch (none) { case some(n): n; case none: 0 }
