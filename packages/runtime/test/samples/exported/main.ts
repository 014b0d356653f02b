import { cases, makeEnum, makeEnum1, makeEnum6, match, unit } from '@casework/runtime'
import type { Case, EnumShape, HKT, HKT6 } from '@casework/runtime'

export type Light = Case<'off'> | Case<'on', number>
export class LightType {
  bright(): Light { return Light.on(100) }
}
export const Light = makeEnum<Light, LightType>({ type: LightType })

export type Maybe<T> = Case<'none'> | Case<'some', T>
export interface MaybeHKT extends HKT { readonly type: Maybe<this['_A']> }
export const Maybe = makeEnum1<MaybeHKT>()
export const Rich = makeEnum1<MaybeHKT, LightType>({ type: LightType })

export interface LastHKT extends HKT6 { readonly type: Case<'last', this['_F']> }
export const Last = makeEnum6<LastHKT>()

export const some = Maybe.some
export const off = Light.off
export const names = Maybe[cases]
export const path = Maybe<number>('none')
export const payload = Light.off().p
export const literal = { case: 'off', p: unit } as const
export const matched = match(Light.off(), { on: (level) => level, off: (nothing) => [nothing] })
export const wrap = <Enum extends EnumShape>(make: typeof makeEnum<Enum>) => make
export const remake = makeEnum1
