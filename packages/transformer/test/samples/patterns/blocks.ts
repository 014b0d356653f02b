// An arm of a switch expression may be a block, whose last statement is its value.
import { Maybe, typed } from '../declarations/shared.js'

/** @variant */
abstract class Plot<T> {
  abstract fallow: Plot<T>
  abstract readonly lawn: Plot<T>
  abstract beds(crop: T, rows: number): Plot<T>

  get yield(): number {
    const total = switch (this) {
      case beds(_, rows): {
        let sum = 0
        for (let row = 1; ; row++) {
          if (row > rows) break
          sum += row // each row gives more
        }
        sum
      }
      case fallow | lawn: 0
    }
    return total
  }
}
console.log(Plot.beds('leek', 3).yield, Plot.fallow.yield, Plot.lawn.case) // => 6 0 lawn

function returned(m: Maybe<number>, other: Maybe<number>): string {
  return switch (m) {
    case some(n) if n > 5: {
      if (n > 9) return 'huge'
      const half = n / 2
      switch (other) { case some(k): { const sum = half + k; `${sum}` } case none: `${half}` }
    }
    case some(n): { const error = new RangeError(`${n}`); throw error }
    case none: 'none'
  }
}
console.log(returned(Maybe.some(10), Maybe.none), returned(Maybe.some(6), Maybe.some(1))) // => huge 4

function types(m: Maybe<number>, outer: string | undefined): unknown[] {
  if (!outer) return []
  const log: number[] = []
  const mode = switch (m) { case some(n): { log.push(n); 'read' }; case none: 'write' }
  const call: (text: string) => number = switch (m) {
    case some(n): { log.push(outer.length); (text) => text.length + n }
    case none: () => 0
  }
  const nested = switch (m) {
    case some(n): {
      const twice = n * 2
      switch (m) { case some(k): ({ sum: twice + k }); default: ({ sum: 0 }) }
    }
    case none: ({ sum: -1 })
  }
  return [typed<'read' | 'write'>()(mode), call('ab'), nested.sum, log.join()]
}
console.log(types(Maybe.some(1), 'abc').join(' ')) // => read 3 3 1,3

// The bindings of an outer switch reach a function in the block.
const inner = (m: Maybe<number>): number[] => [
  switch (m) {
    case some(n): 1 + switch (n) {
      case 0: 0
      default: {
        function times(k: number): number { return k * n }
        times(2)
      }
    }
    case none: 0
  },
]
console.log(inner(Maybe.some(4))) // => [ 9 ]

class Till {
  rate = 2
  async sum(m: Maybe<AsyncIterable<number>>): Promise<number> {
    const total = switch (m) {
      case some(items): {
        let all = 0
        for await (const item of items) all += item
        all * this.rate
      }
      case none: { const zero = await Promise.resolve(0); zero }
    }
    return total
  }
  *steps(m: Maybe<number>): Generator<number, number, number> {
    const last = switch (m) {
      case some(n): { const sent = yield n * this.rate; sent + 1 }
      case none: 0
    }
    return last
  }
}
async function* coins(): AsyncGenerator<number> { yield 1; yield 2 }
const steps = new Till().steps(Maybe.some(2))
console.log(await new Till().sum(Maybe.some(coins())), steps.next().value, steps.next(7).value) // => 6 4 8

// As the value of a declaration it keeps literal types, and an arm that awaits takes no extra microtask.
async function timed(m: Maybe<'a' | 'b'>): Promise<string> {
  const order: string[] = []
  void Promise.resolve().then(() => 0).then(() => order.push('second tick'))
  const letter = switch (m) {
    case some(each): { await null; each }
    case none: 'c'
  }
  const size: number | string = switch (m) { case some(each): { order.push(each); each.length } case none: 0 }
  let count = switch (m) { case some(_): { const one = 1; one } case none: 0 }
  count += size
  return `${typed<'a' | 'b' | 'c'>()(letter)} ${order} ${count}`
}
console.log(await timed(Maybe.some('a'))) // => a a 2
