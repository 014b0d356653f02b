import { json, Maybe, Result, typed } from './shared.js'

typed<Maybe<number>>()(Maybe.some(1))
typed<Result<string, never>>()(Result.ok('a'))
const wide: Result<string, Error>[] = [Result.ok('a'), Result.failed(new Error())]
const empty: Maybe<string> = Maybe.none
console.log(wide.length, empty.map((text) => text.length).case) // => 2 none

variant Keyed<K extends string, V = boolean> {
  case key(K)
  case entry(K, V)
}
typed<Keyed<'a', boolean>>()(Keyed.key('a'))
typed<Keyed<'a', number>>()(Keyed.entry('a', 1))

variant Change<T> {
  case keep
  case edit((value: T) => T)

  apply(value: T): T {
    switch (this) {
      case keep: return value
      case edit(change): return change(value)
    }
  }
}
const changes: Change<number>[] = [Change.keep, Change.edit((count) => count + 1)]
const other: Change<string> = Change.keep
console.log(changes.map((change) => change.apply(1)), other.apply('a')) // => [ 1, 2 ] a

variant Nat { case zero; case succ(Nat) }
variant List<T> { case nil; case cons(T, List<T>) }
variant Term { case number(number); case block(Statement[]) }
variant Statement { case print(Term) }
const depth = (nat: Nat): number => switch (nat) { case zero: 0; case succ(less): 1 + depth(less) }
const items = <T,>(list: List<T>): T[] =>
  switch (list) {
    case nil: []
    case cons(head, tail): [head, ...items(tail)]
  }
console.log(depth(Nat.succ(Nat.succ(Nat.zero))), items(List.cons(1, List.cons(2, List.nil)))) // => 2 [ 1, 2 ]
console.log(json(Term.block([Statement.print(Term.number(1))])).length) // => 67

variant Seven<A, B, C, D, E, F, G> { case all(A, B, C, D, E, F, G) }
console.log(Seven.all(1, 2, 3, 4, 5, 6, '7').p[6].length) // => 1
console.log(json(Maybe<number>('some').extract(Maybe.some(3)))) // => {"value":3}

variant Outcome<T, E> {
  case ok(T), failed(E)

  map<U>(change: (value: T) => U): Outcome<U, E> {
    return switch (this) { case ok(value): Outcome.ok(change(value)); case failed(error): Outcome.failed(error) }
  }
  isOk(): boolean { return this.is('ok') }
  describe(name = this.case): string { return `${name} ${this.p}` }
  protected is(name: string): boolean { return this.case === name }
}
// This infers `Outcome<number, never> | Outcome<never, string>`.
const parse = (text: string) => (text ? Outcome.ok(text.length) : Outcome.failed('empty'))
console.log(parse('ab').map((size) => size + 1).p, parse('').isOk(), Outcome.ok(1).describe()) // => 3 false ok 1
