import { buildEnum } from './build-enum.js'
import type { EnumShape } from './case.js'
import type {
  EnumConstructors,
  EnumConstructors1,
  EnumConstructors2,
  EnumConstructors3,
  EnumConstructors4,
  EnumConstructors5,
  EnumConstructors6,
  OfEnum,
} from './enum-constructors.js'
import type { HKT, HKT2, HKT3, HKT4, HKT5, HKT6 } from './hkt.js'
import type { Kind, Kind2, Kind3, Kind4, Kind5, Kind6 } from './hkt.js'

type Members<Enum> = Omit<Enum, 'case' | 'p'>

type MembersLiteral<Enum> = Members<Enum> & ThisType<Enum>

/** The constructors, with the static members if there are any. */
export type WithStatics<Constructors, Statics> = [Statics] extends [never]
  ? Constructors
  : Statics & Constructors

type ProtoOption<Class, Factory> =
  { proto: Class; makeProto?: never } | { makeProto: Factory; proto?: never }

type TypeOption<Constructors, Statics> =
  | { type: new () => Statics; makeType?: never }
  | { makeType: (constructors: Constructors) => Statics; type?: never }

// A definition is required exactly when the enum has instance members or statics, and has only those.
type Definition<Enum, Constructors, Statics, Class, Factory> = [keyof Members<Enum>] extends [never]
  ? [Statics] extends [never]
    ? []
    : [definition: TypeOption<Constructors, Statics>]
  : [Statics] extends [never]
    ? [definition: ProtoOption<Class, Factory>]
    : [definition: ProtoOption<Class, Factory> & TypeOption<Constructors, Statics>]

/**
 * Makes the constructors of an enum. `proto` is a class of instance members; `type` is a class of
 * static members, whose instance type is the second type argument.
 *
 * @example
 * type Reply = Case<'empty'> | Case<'text', string>
 * const Reply = makeEnum<Reply>()
 * Reply.text('hi') // { case: 'text', p: 'hi' }
 */
export const makeEnum: <Enum extends EnumShape, Statics extends object = never>(
  ...definition: Definition<
    Enum,
    EnumConstructors<Enum>,
    Statics,
    new () => Members<Enum>,
    (constructors: EnumConstructors<Enum>) => MembersLiteral<Enum>
  >
) => WithStatics<EnumConstructors<Enum>, Statics> = buildEnum

/**
 * {@link makeEnum} for an enum with one type parameter, described by an {@link HKT}.
 *
 * @example
 * interface MaybeHKT extends HKT {
 *   readonly type: Maybe<this['_A']>
 * }
 * const Maybe = makeEnum1<MaybeHKT>()
 */
export const makeEnum1: <Generic extends HKT & OfEnum, Statics extends object = never>(
  ...definition: Definition<
    Generic['type'],
    EnumConstructors1<Generic>,
    Statics,
    new <A>() => Members<Kind<Generic, A>>,
    <A>(constructors: EnumConstructors1<Generic>) => MembersLiteral<Kind<Generic, A>>
  >
) => WithStatics<EnumConstructors1<Generic>, Statics> = buildEnum

/**
 * {@link makeEnum} for an enum with two type parameters, described by an {@link HKT2}.
 *
 * @example
 * const Result = makeEnum2<ResultHKT>()
 */
export const makeEnum2: <Generic extends HKT2 & OfEnum, Statics extends object = never>(
  ...definition: Definition<
    Generic['type'],
    EnumConstructors2<Generic>,
    Statics,
    new <A, B>() => Members<Kind2<Generic, A, B>>,
    <A, B>(constructors: EnumConstructors2<Generic>) => MembersLiteral<Kind2<Generic, A, B>>
  >
) => WithStatics<EnumConstructors2<Generic>, Statics> = buildEnum

/**
 * {@link makeEnum} for an enum with three type parameters, described by an {@link HKT3}.
 *
 * @example
 * const Triple = makeEnum3<TripleHKT>()
 */
export const makeEnum3: <Generic extends HKT3 & OfEnum, Statics extends object = never>(
  ...definition: Definition<
    Generic['type'],
    EnumConstructors3<Generic>,
    Statics,
    new <A, B, C>() => Members<Kind3<Generic, A, B, C>>,
    <A, B, C>(constructors: EnumConstructors3<Generic>) => MembersLiteral<Kind3<Generic, A, B, C>>
  >
) => WithStatics<EnumConstructors3<Generic>, Statics> = buildEnum

/**
 * {@link makeEnum} for an enum with four type parameters, described by an {@link HKT4}.
 *
 * @example
 * const Quadruple = makeEnum4<QuadrupleHKT>()
 */
export const makeEnum4: <Generic extends HKT4 & OfEnum, Statics extends object = never>(
  ...definition: Definition<
    Generic['type'],
    EnumConstructors4<Generic>,
    Statics,
    new <A, B, C, D>() => Members<Kind4<Generic, A, B, C, D>>,
    <A, B, C, D>(
      constructors: EnumConstructors4<Generic>,
    ) => MembersLiteral<Kind4<Generic, A, B, C, D>>
  >
) => WithStatics<EnumConstructors4<Generic>, Statics> = buildEnum

/**
 * {@link makeEnum} for an enum with five type parameters, described by an {@link HKT5}.
 *
 * @example
 * const Quintuple = makeEnum5<QuintupleHKT>()
 */
export const makeEnum5: <Generic extends HKT5 & OfEnum, Statics extends object = never>(
  ...definition: Definition<
    Generic['type'],
    EnumConstructors5<Generic>,
    Statics,
    new <A, B, C, D, E>() => Members<Kind5<Generic, A, B, C, D, E>>,
    <A, B, C, D, E>(
      constructors: EnumConstructors5<Generic>,
    ) => MembersLiteral<Kind5<Generic, A, B, C, D, E>>
  >
) => WithStatics<EnumConstructors5<Generic>, Statics> = buildEnum

/**
 * {@link makeEnum} for an enum with six type parameters, described by an {@link HKT6}.
 *
 * @example
 * const Sextuple = makeEnum6<SextupleHKT>()
 */
export const makeEnum6: <Generic extends HKT6 & OfEnum, Statics extends object = never>(
  ...definition: Definition<
    Generic['type'],
    EnumConstructors6<Generic>,
    Statics,
    new <A, B, C, D, E, F>() => Members<Kind6<Generic, A, B, C, D, E, F>>,
    <A, B, C, D, E, F>(
      constructors: EnumConstructors6<Generic>,
    ) => MembersLiteral<Kind6<Generic, A, B, C, D, E, F>>
  >
) => WithStatics<EnumConstructors6<Generic>, Statics> = buildEnum
