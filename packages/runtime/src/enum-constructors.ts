// The type of a `makeEnum` result at each arity. A signature cannot be generic in its number of type
// parameters, so each arity is spelled out.
import type { Cast, EnumShape } from './case.js'
import type { CasePath } from './case-path.js'
import type { HKT, HKT2, HKT3, HKT4, HKT5, HKT6 } from './hkt.js'
import type { Kind, Kind2, Kind3, Kind4, Kind5, Kind6 } from './hkt.js'
import type { cases, Unit } from './symbols.js'

/** An HKT that stands for an enum. */
export type OfEnum = { readonly type: EnumShape }

type Payload<Enum extends EnumShape, Name extends Enum['case']> = Cast<Enum, Name>['p']

// Written out in the true branch below, the payload would narrow to `Payload & Unit`, which a
// generic argument does not fit.
type OneArgument<Enum extends EnumShape, Name extends Enum['case']> = [payload: Payload<Enum, Name>]

/** What the constructor of a case takes: its payload, which may be left out if it is `unit`. */
export type CaseArguments<Enum extends EnumShape, Name extends Enum['case']> =
  Payload<Enum, Name> extends Unit ? Partial<OneArgument<Enum, Name>> : OneArgument<Enum, Name>

/** The `[cases]` property of an enum or a variant with these case names. */
export interface CaseNames<Names extends string> {
  [cases]: { [Name in Names]: Name }
}

// Beside statics, `EnumConstructors<E>` is merged into a wider intersection, and TypeScript can infer
// `E` only from the alias that its table keeps.
/** The `[cases]` of what `makeEnum` returns. */
export type CaseTable<Enum extends EnumShape> = { [Name in Enum['case']]: Name }

/** The `[cases]` of what `makeEnum1` to `makeEnum6` return. */
export type GenericCaseTable<Generic extends OfEnum> = { [Name in Generic['type']['case']]: Name }

// One overload for each case, since `Maybe<number>('some')` leaves no way to infer the name as well.
type Overloads<Signatures> = {
  [Name in keyof Signatures]: (signature: Signatures[Name]) => void
}[keyof Signatures] extends (signature: infer All) => void
  ? All
  : never

/** What `makeEnum` returns: a constructor for each case, `[cases]`, and a call that gives a path. */
export type EnumConstructors<Enum extends EnumShape> = {
  [Name in Enum['case']]: (...payload: CaseArguments<Enum, Name>) => Enum
} & { [cases]: CaseTable<Enum> } & Overloads<{
    [Name in Enum['case']]: (name: Name) => CasePath<Enum, Payload<Enum, Name>>
  }>

/** What `makeEnum1` returns. */
export type EnumConstructors1<Generic extends HKT & OfEnum> = {
  [Name in Generic['type']['case']]: <A>(
    ...payload: CaseArguments<Kind<Generic, A>, Name>
  ) => Kind<Generic, A>
} & { [cases]: GenericCaseTable<Generic> } & Overloads<{
    [Name in Generic['type']['case']]: <A>(
      name: Name,
    ) => CasePath<Kind<Generic, A>, Payload<Kind<Generic, A>, Name>>
  }>

/** What `makeEnum2` returns. */
export type EnumConstructors2<Generic extends HKT2 & OfEnum> = {
  [Name in Generic['type']['case']]: <A, B>(
    ...payload: CaseArguments<Kind2<Generic, A, B>, Name>
  ) => Kind2<Generic, A, B>
} & { [cases]: GenericCaseTable<Generic> } & Overloads<{
    [Name in Generic['type']['case']]: <A, B>(
      name: Name,
    ) => CasePath<Kind2<Generic, A, B>, Payload<Kind2<Generic, A, B>, Name>>
  }>

/** What `makeEnum3` returns. */
export type EnumConstructors3<Generic extends HKT3 & OfEnum> = {
  [Name in Generic['type']['case']]: <A, B, C>(
    ...payload: CaseArguments<Kind3<Generic, A, B, C>, Name>
  ) => Kind3<Generic, A, B, C>
} & { [cases]: GenericCaseTable<Generic> } & Overloads<{
    [Name in Generic['type']['case']]: <A, B, C>(
      name: Name,
    ) => CasePath<Kind3<Generic, A, B, C>, Payload<Kind3<Generic, A, B, C>, Name>>
  }>

/** What `makeEnum4` returns. */
export type EnumConstructors4<Generic extends HKT4 & OfEnum> = {
  [Name in Generic['type']['case']]: <A, B, C, D>(
    ...payload: CaseArguments<Kind4<Generic, A, B, C, D>, Name>
  ) => Kind4<Generic, A, B, C, D>
} & { [cases]: GenericCaseTable<Generic> } & Overloads<{
    [Name in Generic['type']['case']]: <A, B, C, D>(
      name: Name,
    ) => CasePath<Kind4<Generic, A, B, C, D>, Payload<Kind4<Generic, A, B, C, D>, Name>>
  }>

/** What `makeEnum5` returns. */
export type EnumConstructors5<Generic extends HKT5 & OfEnum> = {
  [Name in Generic['type']['case']]: <A, B, C, D, E>(
    ...payload: CaseArguments<Kind5<Generic, A, B, C, D, E>, Name>
  ) => Kind5<Generic, A, B, C, D, E>
} & { [cases]: GenericCaseTable<Generic> } & Overloads<{
    [Name in Generic['type']['case']]: <A, B, C, D, E>(
      name: Name,
    ) => CasePath<Kind5<Generic, A, B, C, D, E>, Payload<Kind5<Generic, A, B, C, D, E>, Name>>
  }>

/** What `makeEnum6` returns. */
export type EnumConstructors6<Generic extends HKT6 & OfEnum> = {
  [Name in Generic['type']['case']]: <A, B, C, D, E, F>(
    ...payload: CaseArguments<Kind6<Generic, A, B, C, D, E, F>, Name>
  ) => Kind6<Generic, A, B, C, D, E, F>
} & { [cases]: GenericCaseTable<Generic> } & Overloads<{
    [Name in Generic['type']['case']]: <A, B, C, D, E, F>(
      name: Name,
    ) => CasePath<Kind6<Generic, A, B, C, D, E, F>, Payload<Kind6<Generic, A, B, C, D, E, F>, Name>>
  }>
