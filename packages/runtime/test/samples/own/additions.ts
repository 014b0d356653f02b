import { cases, makeEnum, makeEnum1, makeEnum2, makeEnum3, makeEnum4, makeEnum5, makeEnum6 } from '@casework/runtime'
import type { Case, CasesOf, HKT, HKT6 } from '@casework/runtime'

interface StockProto {
  readonly count: number
  add(more: number): Stock
}
type Stock = StockProto & (Case<'out'> | Case<'left', number>)
interface StockType { of(count: number): Stock }

const Stock = makeEnum<Stock, StockType>({
  makeProto: (Stock) => ({
    get count(): number { return this.case === 'left' ? this.p : 0 },
    add(more) { return Stock.left(this.count + more) },
  }),
  makeType: (Stock) => ({ of: (count) => (count > 0 ? Stock.left(count) : Stock.out()) }),
})
const stock = Stock.of(1).add(2) // type: Stock
declare const Proto: new () => StockProto
makeEnum<Stock, StockType>({ proto: Proto, makeType: (Stock) => ({ of: Stock.left }) })
makeEnum<Stock>({ makeProto: () => ({ count: 1 }) }) // error: 'add' is missing
makeEnum<Stock>({ proto: Proto, makeProto: () => new Proto() }) // error: is not assignable

interface MaybeProto<T> { map<U>(transform: (value: T) => U): Maybe<U> }
type Maybe<T> = MaybeProto<T> & (Case<'none'> | Case<'some', T>)
interface MaybeHKT extends HKT { readonly type: Maybe<this['_A']> }
const Maybe = makeEnum1<MaybeHKT, { of<T>(value: T): Maybe<T> }>({
  makeProto: (Maybe) => ({
    map(transform) { return this.case === 'some' ? Maybe.some(transform(this.p)) : Maybe.none() },
  }),
  makeType: (Maybe) => ({ of: (value) => Maybe.some(value) }),
})
const mapped = Maybe.of(1).map(String) // type: Maybe<string>

interface PairHKT extends HKT6 { readonly type: Case<'a', this['_A']> | Case<'b'> }
const all = [makeEnum2<PairHKT>(), makeEnum3<PairHKT>(), makeEnum4<PairHKT>(), makeEnum5<PairHKT>(), makeEnum6<PairHKT>()] as const
declare const names0: CasesOf<typeof Stock> // type: "left" | "out"
declare const names1: CasesOf<typeof Maybe> // type: "none" | "some"
declare const names2: CasesOf<(typeof all)[0]> // type: "a" | "b"
declare const names3: CasesOf<(typeof all)[1]> // type: "a" | "b"
declare const names4: CasesOf<(typeof all)[2]> // type: "a" | "b"
declare const names5: CasesOf<(typeof all)[3]> // type: "a" | "b"
declare const names6: CasesOf<(typeof all)[4]> // type: "a" | "b"
declare const spelled: CasesOf<{ readonly [cases]: { readonly a: 'a'; readonly 404: '404' } }> // type: "404" | "a"
declare const noEnum: CasesOf<{ a: 1 }> // type: never

type Shelf = { get isEmpty(): boolean } & (Case<'bare'> | Case<'full', number>)
const Shelf = makeEnum<Shelf>({
  makeProto: () => ({
    get isEmpty(): boolean {
      switch (this.case) {
        case 'bare': return true
        case 'full': return false
      }
    },
  }),
})
