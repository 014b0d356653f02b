// `try` passes a failure on, wherever its statement evaluates it once.
import { type Case, makeEnum } from '@casework/runtime'
import { Option, Result } from '@casework/runtime/result'
import { json, Maybe, Result as Own, Shape, typed } from '../declarations/shared.js'

type Tried<T = number> = Result<T, string>
const log: unknown[] = []
function note<const T>(value: T): T { return (log.push(value), value) }
const read = (n: number): Tried => (log.push(n), n < 0 ? Result.err(`bad ${n}`) : Result.ok(n))
const show = (...results: unknown[]): void =>
  console.log(json(results.map((each) => (each as { p: unknown }).p)), log.splice(0).join())

function places(n: number): Tried<string> {
  try read(0)
  const a = typed<number>()(try read(1)),
    b = a + 1,
    c = try read(b)
  if ((try read(3)) > 5) return Result.ok('no')
  else if (n > 0) try read(4)
  else throw new RangeError(`${try read(n)}`)
  outer: for (const each of [try read(5)])
    for (let i = try read(each + 1); i < 9; i++) continue outer
  switch (try read(7)) {
    case 7:
      try read(8)
  }
  return Result.ok(`${c}`)
}
show(places(1), places(-1)) // => ["2","bad -1"] 0,1,2,3,4,5,6,7,8,0,1,2,3,-1

let counter = 0
const bump = (): Tried => Result.ok(++counter)
const box = {
  total: 1,
  list: [1],
  add(a: number, b: number) {
    return this.total + a + b
  },
}
const grow = (): Tried => ((box.total += 10), box.list.push(2), Result.ok(1))
function order(): Tried<unknown[]> {
  const early = [
    counter,
    try bump(),
    { counter, next: try bump() },
    `${box.list}:${try grow()}`,
    [...box.list, try grow()],
  ]
  box.total += (try grow()) * 2
  counter -= try bump()
  box.list[note(0)]! *= (note('effect'), try read(5))
  return Result.ok([early, box.total, counter, box.add(note(1), try read(2)), box.list[0]])
}
show(order()) // => [[[0,1,{"counter":1,"next":2},"1:1",[1,2,1]],23,-1,26,5]] 0,effect,5,1,2

interface Job {
  kind: 'sum' | 'max'
  run(a: number, b: number): number
  name: string
  start: number
}
const start = (job: Job): Tried<string> => Result.ok(`${job.name} ${job.run(job.start, 1)}`)
const contextual = (n: number) =>
  start({
    // This text waits, and keeps its types.
    kind: 'sum',
    run(a, b) {
      type Pair = { a: number; b: number }
      const pair: Pair = { a, b }
      if (a > 100) return 0
      else b = pair.b
      return switch (pair) {
        case { a: 0 }: 0
        default: a + b
      }
    } /* a comment
  of two lines */,
    name: `two
lines`,
    start: try read(n),
  })
show(contextual(2), contextual(-2)) // => ["two\nlines 3","bad -2"] 2,-2

const shapeOf = (n: number): Tried<Shape> => Result.ok(Shape.circle(try read(n)))
const returned = (n: number): Tried => switch (try shapeOf(n)) {
  case circle(r) if r > 1: Result.ok(r + (try read(r - 5)))
  case circle(r): {
    const more = try read(r)
    Result.ok(more + (try read(1)))
  }
  default: throw new Error(`${try read(0)}`)
}
function declared(n: number): Tried {
  const circle(r) = try shapeOf(n) else return Result.ok(0)
  const size =
    1 +
    switch ([n, try shapeOf(r)]) {
      case [_, circle(x)]: x
      default: 0
    }
  const [low, high] = switch (size) {
    case 1: return Result.err('small')
    case 2: [try read(-2), 0] as const
    default: [0, try read(size)] as const
  }
  if ((try shapeOf(high)) is circle(x)) return Result.ok(low + (try read(x)))
  return Result.ok(-1)
}
show(returned(6), returned(2), returned(1), returned(-1)) // => [7,"bad -3",2,"bad -1"] 6,1,2,-3,1,1,1,-1
show(declared(0), declared(1), declared(2)) // => ["small","bad -2",3] 0,0,1,1,-2,2,2,3,3,3
const withVariable = (m: Maybe<number>) => Result.ok([m is some(n) && n > 0, try read(1)])
show(withVariable(Maybe.some(1))) // => [[true,1]] 1

type Made = Case<'ok', number> | Case<'late'> | Case<'lost', string>
const Made = makeEnum<Made>()
const made = (value: Made): Made => Made.ok((try value) + 1)
const own = (value: Own<string, number>): Own<number, number> => Own.ok((try value).length)
const twice = (value: Maybe<Maybe<string>>): Maybe<number> => Maybe.some((try try value).length)
const parsed = (text: string): unknown => [try JSON.parse(text)]
const generic = <T, E>(value: Result<T, E>): Result<T[], E> => Result.ok([try value])
console.log(
  json([
    made(Made.ok(1)),
    made(Made.lost('x')),
    own(Own.failed(4)),
    twice(Maybe.some(Maybe.none)),
    parsed('{"case":"some","p":1}'),
    generic(Result.ok(1)),
  ]),
) // => [{"case":"ok","p":2},{"case":"lost","p":"x"},{"case":"failed","p":4},{"case":"none"},[1],{"case":"ok","p":[1]}]

const inferred = (n: number) =>
  Result.ok((try read(n)) + (try Option.from([1][n]).okOr(404 as const)))
console.log(
  inferred(0).map((n) => n + 1).p,
  typed<Result<number, string | 404>>()(inferred(1).map((n) => n)).p,
  log.splice(0).length,
) // => 2 404 2

const element = (tag: string, _: unknown, ...children: unknown[]): string =>
  `<${tag}>${children.join('|')}`
declare global {
  namespace JSX {
    interface IntrinsicElements {
      b: object
      i: object
    }
  }
}
const view = (n: number) =>
  Result.ok(
    <b>
      text<i>{note('first')}</i>
      {try read(n)}
    </b>,
  )
show(view(1)) // => ["<b>text|<i>first|1"] first,1

// These are what they always were.
class Named {
  try(n: number) {
    return n
  }
  static try = 1
}
interface HasTry {
  try(n: number): number
}
const named: HasTry = {
  try(n) {
    try {
      return n
    } finally {
      log.push('f')
    }
  },
}
console.log(new Named().try(1), Named.try, named.try(2), { try: 3 }.try) // => 1 1 2 3

// A pattern that covers its type needs no `else`.
variant Id {
  case of(number)
}
function total(id: Id, pair: [Id, { kind: 'a'; n: number }], m: Maybe<number>): number {
  const of(a) = id
  const [of(b), { kind: 'a', n }] = pair
  if (m is none) return 0
  const .some(c) = m
  const { length: standard = Number('1') } = pair
  return a + b + n + c + standard
}
console.log(total(Id.of(1), [Id.of(2), { kind: 'a', n: 3 }], Maybe.some(4))) // => 12
try {
  total({ case: 'other' } as never, [] as never, Maybe.none)
} catch (error) {
  console.log((error as Error).name)
} // => MatchError
