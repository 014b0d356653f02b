// TypeScript cannot pass a generic type without its arguments. An interface can stand for one: its
// `type` mentions slots of `this`, and intersecting it with `{ _A: number }` fills a slot.

/**
 * Stands for a generic type with one parameter.
 *
 * @example
 * interface MaybeHKT extends HKT {
 *   readonly type: Maybe<this['_A']>
 * }
 */
export interface HKT {
  readonly _A?: unknown
  readonly type?: unknown
}

/** Stands for a generic type with two parameters, `this['_A']` and `this['_B']`. */
export interface HKT2 extends HKT {
  readonly _B?: unknown
}

/** Stands for a generic type with three parameters, `this['_A']` to `this['_C']`. */
export interface HKT3 extends HKT2 {
  readonly _C?: unknown
}

/** Stands for a generic type with four parameters, `this['_A']` to `this['_D']`. */
export interface HKT4 extends HKT3 {
  readonly _D?: unknown
}

/** Stands for a generic type with five parameters, `this['_A']` to `this['_E']`. */
export interface HKT5 extends HKT4 {
  readonly _E?: unknown
}

/** Stands for a generic type with six parameters, `this['_A']` to `this['_F']`. */
export interface HKT6 extends HKT5 {
  readonly _F?: unknown
}

/**
 * The type that an {@link HKT} stands for, given its argument.
 *
 * @example
 * type Count = Kind<MaybeHKT, number> // Maybe<number>
 */
export type Kind<Generic extends HKT, A> = (Generic & { _A: A })['type']

/** The type that an {@link HKT2} stands for, given its arguments. */
export type Kind2<Generic extends HKT2, A, B> = (Generic & { _A: A; _B: B })['type']

/** The type that an {@link HKT3} stands for, given its arguments. */
export type Kind3<Generic extends HKT3, A, B, C> = (Generic & { _A: A; _B: B; _C: C })['type']

/** The type that an {@link HKT4} stands for, given its arguments. */
export type Kind4<Generic extends HKT4, A, B, C, D> = (Generic & {
  _A: A
  _B: B
  _C: C
  _D: D
})['type']

/** The type that an {@link HKT5} stands for, given its arguments. */
export type Kind5<Generic extends HKT5, A, B, C, D, E> = (Generic & {
  _A: A
  _B: B
  _C: C
  _D: D
  _E: E
})['type']

/** The type that an {@link HKT6} stands for, given its arguments. */
export type Kind6<Generic extends HKT6, A, B, C, D, E, F> = (Generic & {
  _A: A
  _B: B
  _C: C
  _D: D
  _E: E
  _F: F
})['type']
