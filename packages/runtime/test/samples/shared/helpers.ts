// Helpers over the constructors, which infer the enum whether or not it has statics.
import { cases, makeEnum, makeEnum1, makeEnum2, makeEnum3, makeEnum4, makeEnum5, makeEnum6 } from '@casework/runtime'
import type { Case, CasePath, CasesOf, EnumShape, HKT, HKT2, HKT3, HKT4, HKT5, HKT6 } from '@casework/runtime'
import type { EnumConstructors, EnumConstructors1, EnumConstructors2, EnumConstructors3, EnumConstructors4, EnumConstructors5, EnumConstructors6 } from '@casework/runtime'

class Statics { sides = 2 }
type Coin = Case<'heads'> | Case<'tails', number>
const [Bare, Coin] = [makeEnum<Coin>(), makeEnum<Coin, Statics>({ type: Statics })]

declare function valueOf<E extends EnumShape>(makers: EnumConstructors<E>): E
const bare = valueOf(Bare) // type: Coin
const withStatics = valueOf(Coin) // type: Coin
declare const names: CasesOf<typeof Coin> // type: "heads" | "tails"
const named = Coin[cases].heads // type: "heads"
declare function payloadOf<E extends EnumShape, V>(path: CasePath<E, V>): [E, V]
const ends = payloadOf(Coin('tails')) // type: [Coin, number]

interface Of1 extends HKT { readonly type: Case<'last', this['_A']> }
declare function kindOf1<H extends HKT & { readonly type: EnumShape }>(makers: EnumConstructors1<H>): H
const kind1 = kindOf1(makeEnum1<Of1, Statics>({ type: Statics })) // type: Of1

interface Of2 extends HKT2 { readonly type: Case<'last', this['_B']> }
declare function kindOf2<H extends HKT2 & { readonly type: EnumShape }>(makers: EnumConstructors2<H>): H
const kind2 = kindOf2(makeEnum2<Of2, Statics>({ type: Statics })) // type: Of2

interface Of3 extends HKT3 { readonly type: Case<'last', this['_C']> }
declare function kindOf3<H extends HKT3 & { readonly type: EnumShape }>(makers: EnumConstructors3<H>): H
const kind3 = kindOf3(makeEnum3<Of3, Statics>({ type: Statics })) // type: Of3

interface Of4 extends HKT4 { readonly type: Case<'last', this['_D']> }
declare function kindOf4<H extends HKT4 & { readonly type: EnumShape }>(makers: EnumConstructors4<H>): H
const kind4 = kindOf4(makeEnum4<Of4, Statics>({ type: Statics })) // type: Of4

interface Of5 extends HKT5 { readonly type: Case<'last', this['_E']> }
declare function kindOf5<H extends HKT5 & { readonly type: EnumShape }>(makers: EnumConstructors5<H>): H
const kind5 = kindOf5(makeEnum5<Of5, Statics>({ type: Statics })) // type: Of5

interface Of6 extends HKT6 { readonly type: Case<'last', this['_F']> }
declare function kindOf6<H extends HKT6 & { readonly type: EnumShape }>(makers: EnumConstructors6<H>): H
const kind6 = kindOf6(makeEnum6<Of6, Statics>({ type: Statics })) // type: Of6
