// `subject is pattern` is a boolean, which may bind names for the code that runs when it holds.
import { Maybe, typed } from '../declarations/shared.js'

variant List { case nil, cons(head: number, tail: List) }
const element = (_tag: string, props: object | null, ...children: unknown[]): unknown[] =>
  [...Object.values(props ?? {}).map((each) => each()), ...children]
declare namespace element.JSX { interface IntrinsicElements { p: object; b: { onClick?: () => unknown } } }

function size(m: Maybe<{ name: string | undefined }>): string {
  if (m is some(user) && user.name !== undefined) return user.name.toUpperCase()
  else if (m is .none | some({ name: '' })) return 'nobody'
  return m is some(_) ? 'unnamed' : 'never'
}
console.log(size(Maybe.some({ name: 'a' })), size(Maybe.none), size(Maybe.some({ name: undefined }))) // => A nobody unnamed

function narrows(m: Maybe<number> | null): number {
  if (!(m is some)) return m === null ? -1 : typed<'none'>()(m.case).length
  if (m is some(n)) {
    return n + m.p
  }
  return 0
}
console.log(narrows(null), narrows(Maybe.none), narrows(Maybe.some(2))) // => -1 4 4

// Each evaluation binds anew.
function drain(list: List): string {
  const later: (() => number)[] = []
  let sum = 0
  while (list is cons(head, tail)) {
    list = tail
    if (head === 2) continue
    sum += head
    later.push(() => head)
  }
  const queue = [Maybe.some(1), Maybe.some(2), Maybe.none]
  for (const each of queue) each is some(n) && later.push(() => n)
  while (queue.shift() is some(job)) later.push(() => job * 10)
  return `${sum} ${later.map((run) => run())}`
}
console.log(drain(List.cons(1, List.cons(2, List.cons(3, List.nil))))) // => 4 1,3,1,2,10,20

function chained(m: Maybe<Maybe<number>>, n: string): unknown[] {
  const seen: unknown[] = [n]
  m is some(inner) && inner is some(n) && seen.push({ n })
  if ([m, n] is [some(_), 'a' | 'b']) seen.push('pair')
  if (m is some(x) && x is some(x)) seen.push(x + 1)
  else seen.push(n)
  seen.push(`${m is none ? 0 : 1}${m is some(some(k)) ? k : 0}`, m is some(some(k)) ? { get k() { return k } }.k : 0)
  return seen
}
console.log(JSON.stringify(chained(Maybe.some(Maybe.some(4)), 'a'))) // => ["a",{"n":4},"pair",5,"14",4]

const view = (m: Maybe<number>): unknown => (
  <p>this is text{m is some(n) && <b onClick={() => n}>{n}</b>}{m is none && <b>it is empty</b>}</p>
)
console.log(String(view(Maybe.some(3)))) // => this is text,3,3,false

const tests = (value: unknown): string =>
  value is e instanceof RangeError ? e.message
  : value is [first satisfies number, ..._, last] ? `${first.toFixed(1)} ${last}`
  : value is { id! } ? `${id}`
  : value is _ satisfies string | boolean ? 'plain'
  : 'other'
console.log([new RangeError('far'), [1, 2, 3], { id: 0 }, true, null].map(tests).join()) // => far,1.0 3,0,plain,other

const read = (): Maybe<number> => Maybe.some(5)
class Meter {
  level = read() is some(n) ? n : 0
  scale(by = read() is some(k) && k > 1 ? k : 1): number { return this.level * by }
}
const guarded = (m: Maybe<Maybe<number>>): number => switch (m) {
  case some(inner) if inner is some(n) && n > 0: n
  default: 0
}
const inArm = (m: Maybe<Maybe<number>>): number[] => [switch (m) { case some(inner): inner is some(n) ? n : -1; case none: 0 }]
const waits = async (): Promise<number> => (await Promise.resolve(read()) is some(n) ? await n : 0)
console.log(new Meter().scale(), guarded(Maybe.some(read())), inArm(Maybe.some(Maybe.none)), await waits()) // => 25 5 [ -1 ] 5

// Elsewhere it is what it was.
const is = (value: unknown): value is string => typeof value === 'string'
function check(value: unknown): asserts value is { is: number } { void value }
const word: unknown = 'this is a name'
is(word) && console.log(word) // => this is a name
check({ is })
