// A switch expression is typed and timed as a chain of `?:`.
import { Maybe, Shape, typed } from '../declarations/shared.js'

type Mode = 'read' | 'write'
function open(flag: string): Mode {
  const mode: Mode = switch (flag) { case 'r' | 'rs': 'read'; default: throw new RangeError(flag) }
  return mode
}
function literal(maybe: Maybe<number>) {
  const word = switch (maybe) { case some(n) if n > 0: 'more'; case some(_): 'less'; case none: null }
  return typed<'more' | 'less' | null>()(word)
}
const fresh = (on: boolean): number[] => [switch (on ? 'a' : 'b') { case 'a': 1; case 'b': 2 }]
function copied(on: boolean): number[] {
  const side = on ? 'left' : 'right'
  return [switch (side) { case 'left' if on: 1; case 'left' | 'right': 2 }]
}
console.log(open('r'), literal(Maybe.some(1)), fresh(false), copied(true)) // => read more [ 2 ] [ 1 ]

const gone = (code: Maybe<number>): unknown[] => [switch (code) { case some((404 | 410) as known): typed<404 | 410>()(known); default: 0 }]
function side(on: boolean): unknown[] {
  const word = on ? 'left' : 'right'
  return [switch (word) { case _ as same: typed<'left' | 'right'>()(same) }]
}
console.log(gone(Maybe.some(410)), side(true)) // => [ 410 ] [ 'left' ]

function afterThrow(text: string | null, options: { name?: string }): number {
  if (!options.name) return 0
  const size = switch (text) { case null: throw new TypeError(); default: options.name.length }
  return size + text.length
}
console.log(afterThrow('ab', { name: 'c' })) // => 3

const order: string[] = []
async function health(ping: Maybe<Promise<boolean>>, options: { name?: string }) {
  if (!options.name) return
  const result = switch (ping) { case some(answer): (await answer) && options.name.length ? 'up' : 'down'; case none: 'off' }
  order.push(typed<'up' | 'down' | 'off'>()(result))
}
void health(Maybe.some(Promise.resolve(true)), { name: 'a' })
await Promise.resolve().then(() => order.push('tick'))
console.log(order.join()) // => up,tick

class Base { size(): number { return 1 } }
class Walker extends Base {
  first = switch (Maybe.some(2)) { case some(n): n; case none: 0 }
  static count: number
  static { Walker.count = switch (Maybe.some(3)) { case some(n): n; case none: 0 } }
  constructor(maybe: Maybe<number>, readonly given = switch (maybe) { case some(n): n; case none: 0 }) {
    super()
    this.first += switch (maybe) { case some(n): n; case none: 0 }
  }
  *walk(maybe: Maybe<number>): Generator<number, number, number> {
    return 1 + switch (maybe) { case some(n): yield n; case none: super.size() }
  }
}
const walker = new Walker(Maybe.some(4))
console.log(walker.first, walker.given, Walker.count, walker.walk(Maybe.none).next().value) // => 6 4 3 2

// A function keeps the binding of its own round.
const later: (() => number)[] = []
for (const maybe of [Maybe.some('a'), Maybe.some('bc'), Maybe.some(null)]) {
  later.push(switch (maybe) { case some(text): text === null ? () => 0 : () => text.length; case none: () => -1 })
}
console.log(later.map((each) => each())) // => [ 1, 2, 0 ]

const pipe = <A, B, C>(value: A, first: (value: A) => B, second: (value: B) => C): C => second(first(value))
const mapping = <A, B>(change: (value: A) => B) => (list: A[]): B[] => list.map(change)
const captured = (maybe: Maybe<number>, other: Maybe<number>, list?: number[]): unknown[] => [
  switch (maybe) { case some(k): pipe([k], mapping((n) => n * k), (all) => all.join() + k); case none: '' },
  switch (maybe) { case some(k): list?.map((n) => n + k).length; case none: 0 },
  switch (maybe) { case some(k): ({ k, get twice() { return 2 * k } }).twice; case none: 0 },
  switch (maybe) { case some(k): new (class { own = k })().own; case none: 0 },
  switch (maybe) { case some(k): ((k: string) => k)('own') + k; case none: '' },
  switch (maybe) { case some(k): switch (other) { case some(j): (() => j + k)(); case none: k }; case none: 0 },
  switch (maybe) { case some(k): switch (k + 1) { case _ === k: 0; case _ as k: k }; case none: 0 },
  switch (maybe) { case some(k): switch (k) { case 3: ({ k: k satisfies typeof k }).k; default: 0 }; case none: 0 },
  switch (maybe) { case some(k): (() => switch (other) { case some(j): [switch (j) { case _ as i: i + k }]; case none: [] })()[0]; case none: 0 },
]
console.log(captured(Maybe.some(3), Maybe.some(3)).join()) // => 93,,6,3,own3,6,4,3,6

const element = (tag: string | ((props: never) => unknown), props: object | null): unknown =>
  typeof tag === 'string' ? [tag, ...Object.values(props ?? {}).map((each) => (typeof each === 'function' ? each() : each))] : tag(props as never)
declare namespace element.JSX { interface IntrinsicElements { b: { b?: number; read?: () => number } } }
const shown = (maybe: Maybe<[() => string, number]>): unknown[] => [
  switch (maybe) { case some(View, b): [<View />, <b b={b} read={() => b} />]; case none: null },
]
console.log(shown(Maybe.some([() => 'view', 1])).join()) // => view,b,1,1

// Each call has variables of its own, and a guard may run another switch.
const depth = (count: number): number =>
  0 + switch (count > 0 ? Maybe.some(count) : Maybe.none) {
    case some(n) if switch (n - 1) { case 0: false; default: true }: depth(n - 1) + n
    case some(n): n
    case none: 0
  }
const sizes = (shape: Shape): number[] => [
  switch (shape) {
    case circle(size) if size > 1:
    case rect(size, _) if size > 2: size
    case circle(_size) | rect(_, _size): -1;
    case point: 0
  },
]
console.log(depth(3), [Shape.circle(2), Shape.rect(3, 1), Shape.rect(1, 1)].flatMap(sizes)) // => 6 [ 2, 3, -1 ]

const nested = (maybe: Maybe<string | null>): number[] => [
  switch (maybe) { case some(null): 0; case some(text) if text !== '': text.length; default: -1 },
]
function generic<T extends Maybe<number>>(read: () => T): number[] {
  return [switch (read()) { case some(n): n; case none: 0 }]
}
console.log(nested(Maybe.some('ab')), generic(() => Maybe.some(1))) // => [ 2 ] [ 1 ]
