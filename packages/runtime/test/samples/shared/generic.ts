import { cases, makeEnum1, makeEnum2, makeEnum3, makeEnum4, makeEnum5, makeEnum6 } from '@casework/runtime'
import type { Case, Cast, EnumShape, HKT, HKT2, HKT3, HKT4, HKT5, HKT6 } from '@casework/runtime'
import type { Kind, Kind2, Kind3, Kind4, Kind5, Kind6 } from '@casework/runtime'

class MaybeProto<T> {
  map<U>(this: Maybe<T>, transform: (value: T) => U): Maybe<U> {
    return this.case === 'some' ? Maybe.some(transform(this.p)) : Maybe.none()
  }
}
type Maybe<T> = MaybeProto<T> & (Case<'none'> | Case<'some', T>)
interface MaybeHKT extends HKT { readonly type: Maybe<this['_A']> }
class MaybeType {
  from<T>(value: T): Maybe<NonNullable<T>> {
    return value === null || value === undefined ? Maybe.none() : Maybe.some(value)
  }
}
const Maybe = makeEnum1<MaybeHKT, MaybeType>({ proto: MaybeProto, type: MaybeType })

const some = Maybe.some(1) // type: Maybe<number>
const none = Maybe.none() // type: Maybe<unknown>
const given = Maybe.none<string>() // type: Maybe<string>
const expected: Maybe<'a' | 'b'> = Maybe.some('a')
const nested = Maybe.some(Maybe.some([1, 'a']))
const absent = Maybe.some(undefined)
const optional = Maybe.some(Math.random() ? 1 : undefined)
const loose = Maybe.some(JSON.parse(''))
const mapped = some.map(String) // type: Maybe<string>
const listed = [1].map((value) => Maybe.some(value)) // type: Maybe<number>[]
const pointFree = [1].map(Maybe.some)
const lifted = Maybe.from('a' as string | null) // type: Maybe<string>
const wrap = <T>(value: T) => Maybe.some(value) // type: <T>(value: T) => Maybe<T>
const path = Maybe<number>('some') // type: CasePath<Maybe<number>, number>
const unknownPath = Maybe('some')
const tag = Maybe[cases].some // type: "some"
const wrong: Maybe<string> = Maybe.some(1) // error: is not assignable
Maybe.some<string>(1) // error: 'number' is not assignable
Maybe.some<string>() // error: Expected 1 arguments, but got 0
Maybe.some() // error: Expected 1 arguments, but got 0
Maybe.none(1) // error: '1' is not assignable
Maybe<number>('other') // error: No overload matches
makeEnum1<MaybeHKT>() // error: Expected 1 arguments, but got 0
makeEnum1<MaybeHKT>({ proto: MaybeType }) // error: is not assignable
makeEnum1<HKT>() // error: does not satisfy the constraint
makeEnum1<Maybe<number>>() // error: does not satisfy the constraint

type List<T> = Case<'empty'> | Case<'cons', { head: T; tail: List<T> }>
interface ListHKT extends HKT { readonly type: List<this['_A']> }
const List = makeEnum1<ListHKT>()
const list = List.cons({ head: 1, tail: List.empty() })

type Two<A, B> = Case<'a', A> | Case<'b', B>
interface TwoHKT extends HKT2 { readonly type: Two<this['_A'], this['_B']> }
const Two = makeEnum2<TwoHKT>()
const two = Two.b('b') // type: Two<unknown, string>
const contextual: Two<number, string> = Two.a(1)
const twoPath = Two<number, string>('b') // type: CasePath<Two<number, string>, string>
Two.a<number>(1) // error: Expected 2 type arguments
type Renamed = Two<number, string>
const throughAlias = (): Renamed => Two.a(1) // error: is not assignable

type Three<A, B, C> = Case<'all', [A, B, C]> | Case<'none'>
interface ThreeHKT extends HKT3 { readonly type: Three<this['_A'], this['_B'], this['_C']> }
const three = makeEnum3<ThreeHKT>().all([1, 'a', true]) // type: Three<number, string, boolean>
const threePath = makeEnum3<ThreeHKT>()<1, 2, 3>('all') // type: CasePath<Three<1, 2, 3>, [1, 2, 3]>

type Four<A, B, C, D> = Case<'all', [A, B, C, D]> | Case<'none'>
interface FourHKT extends HKT4 { readonly type: Four<this['_A'], this['_B'], this['_C'], this['_D']> }
const four = makeEnum4<FourHKT>().all([1, 'a', true, null]) // type: Four<number, string, boolean, null>
const fourPath = makeEnum4<FourHKT>()<1, 2, 3, 4>('all')

type Five<A, B, C, D, E> = Case<'all', [A, B, C, D, E]> | Case<'none'>
interface FiveHKT extends HKT5 { readonly type: Five<this['_A'], this['_B'], this['_C'], this['_D'], this['_E']> }
const five = makeEnum5<FiveHKT>().all([1, 'a', true, null, 1n]) // type: Five<number, string, boolean, null, bigint>
const fivePath = makeEnum5<FiveHKT>()<1, 2, 3, 4, 5>('all')

type Six<A, B, C, D, E, F> = Case<'all', [A, B, C, D, E, F]> | Case<'none'>
interface SixHKT extends HKT6 { readonly type: Six<this['_A'], this['_B'], this['_C'], this['_D'], this['_E'], this['_F']> }
const six = makeEnum6<SixHKT>().all([1, 'a', true, null, 1n, /a/]) // type: Six<number, string, boolean, null, bigint, RegExp>
const sixPath = makeEnum6<SixHKT>()<1, 2, 3, 4, 5, 6>('all')

declare const kind: Kind<MaybeHKT, 1> // type: Maybe<1>
declare const kind2: Kind2<TwoHKT, 1, 2> // type: Two<1, 2>
declare const kind3: Kind3<ThreeHKT, 1, 2, 3> // type: Three<1, 2, 3>
declare const kind4: Kind4<FourHKT, 1, 2, 3, 4> // type: Four<1, 2, 3, 4>
declare const kind5: Kind5<FiveHKT, 1, 2, 3, 4, 5> // type: Five<1, 2, 3, 4, 5>
declare const kind6: Kind6<SixHKT, 1, 2, 3, 4, 5, 6> // type: Six<1, 2, 3, 4, 5, 6>

declare function payloadOf<E extends EnumShape, N extends E['case']>(value: E, name: N): Cast<E, N>['p']
const payload = payloadOf(some, 'some') // type: number
