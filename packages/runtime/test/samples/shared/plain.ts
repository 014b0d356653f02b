import { cases, makeEnum, thisHelper, unit } from '@casework/runtime'
import type { Case, CaseName, CasePath, CasesOf, Cast, Choice, EnumShape, Unit } from '@casework/runtime'

type Load =
  | Case<'idle'>
  | Case<'count', number>
  | Case<'pair', [string, boolean]>
  | Case<'maybe', string | undefined>
  | Case<'loose', any>
  | Case<'opaque', unknown>
  | Case<'impossible', never>
  | Case<'either', Unit | number>
  | Case<'nothing', void>
const Load = makeEnum<Load>()

const idle = Load.idle() // type: Load
const explicit = Load.idle(unit)
const blank = Load.idle(undefined)
const count = Load.count(1) // type: Load
const mapped = [1, 2].map(Load.count) // type: Load[]
Load.pair(['a', true])
Load.maybe(undefined)
Load.loose()
Load.impossible()
Load.nothing()
Load.idle(1) // error: '1' is not assignable
Load.count() // error: Expected 1 arguments, but got 0
Load.count('1') // error: 'string' is not assignable
Load.count(1, 2) // error: Expected 1 arguments, but got 2
Load.pair('a', true) // error: Expected 1 arguments, but got 2
Load.maybe() // error: Expected 1 arguments, but got 0
Load.opaque() // error: Expected 1 arguments, but got 0
Load.either() // error: Expected 1 arguments, but got 0
Load.missing() // error: 'missing' does not exist
idle.case = 'idle' // error: read-only
count.p = 2 // error: read-only
if (count.case === 'pair') {
  const pair = count.p // type: [string, boolean]
}

const tag = Load[cases].count // type: "count"
Load[cases].missing // error: 'missing' does not exist
declare const cast: Cast<Load, 'count' | 'pair'>['p'] // type: number | [string, boolean]
declare const miscast: Cast<Load, 'missing'> // error: does not satisfy the constraint
const shape: EnumShape = count
const named: CaseName<'idle'> = { case: 'idle' }
const literal: Load = { case: 'idle', p: unit }
const bare: Load = { case: 'idle' } // error: 'p' is missing
const choices: (Choice<'a'> | Choice<'b', number>)[] = [{ case: 'a' }, { case: 'b', p: 1 }]
const extra: Choice<'a'> = { case: 'a', p: unit } // error: 'p' does not exist

type Outer = Case<'load', Load> | Case<'flag', boolean>
const Outer = makeEnum<Outer>()
declare const outerName: CasesOf<typeof Outer> // type: "flag" | "load"
const path = Outer('load').appending(Load('count')) // type: CasePath<Outer, number>
const found = path.extract(Outer.flag(true)) // type: { value: number; } | undefined
const embedded = path.embed(1) // type: Outer
const modified = path.modify(embedded, () => {}) // type: Outer | undefined
const typed: CasePath<Outer, boolean> = Outer('flag')
path.modify(embedded, String) // error: 'string' is not assignable
path.extract(count) // error: 'Load' is not assignable
Outer('missing') // error: No overload matches
Outer(outerName) // error: No overload matches
Outer('load').appending(Outer('flag')) // error: is not assignable
Outer('flag').appending(Load('count')) // error: 'this' context

class PetProto {
  legs = 4
  get isDog(): boolean { return thisHelper<Pet>(this).case === 'dog' }
  noise(this: Pet): string { return this.case === 'dog' ? 'woof' : this.p }
}
type Pet = PetProto & (Case<'dog'> | Case<'parrot', string>)
class PetType {
  favourite(): Pet { return Pet.dog() }
}
class Unrelated { other = 1 }
const Pet = makeEnum<Pet, PetType>({ proto: PetProto, type: PetType })
const noise = Pet.favourite().noise() // type: string
makeEnum<Pet>({ proto: PetProto })
makeEnum<Outer, PetType>({ type: PetType })
makeEnum<Pet>() // error: Expected 1 arguments, but got 0
makeEnum<Pet>({}) // error: is not assignable
makeEnum<Pet>({ proto: Unrelated }) // error: is not assignable
makeEnum<Pet>({ proto: new PetProto() }) // error: is not assignable
makeEnum<Pet>({ proto: PetProto, type: PetType }) // error: 'type' does not exist
makeEnum<Pet, PetType>({ proto: PetProto }) // error: is not assignable
makeEnum<Pet, PetType>({ type: PetType }) // error: is not assignable
makeEnum<Outer, PetType>() // error: Expected 1 arguments, but got 0
makeEnum<Outer, PetType>({ type: Unrelated }) // error: is not assignable
makeEnum<Outer>({ proto: PetProto }) // error: Expected 0 arguments, but got 1
makeEnum<Choice<'a'>>() // error: does not satisfy the constraint
thisHelper<string>(null) // error: does not satisfy the constraint

type Awkward = Case<'name', string> | Case<'length'> | Case<'toString', number> | Case<'then'>
const Awkward = makeEnum<Awkward>()
const awkward = [Awkward.name('a'), Awkward.length(), Awkward.toString(1), Awkward.then()] // type: Awkward[]
const single = makeEnum<Case<'only', number>>()('only') // type: CasePath<Case<"only", number>, number>
const open = makeEnum<EnumShape>().anything(1) // type: EnumShape
