// The symbols are registered, so that every copy of this package in a process agrees on them.

/**
 * The payload of a case that has none.
 *
 * @example
 * Color.red().p === unit // true
 */
export const unit: unique symbol = /* @__PURE__ */ Symbol.for('casework.unit')

/** The type of {@link unit}. */
export type Unit = typeof unit

/**
 * The key under which an enum or a variant maps each case name to itself.
 *
 * @example
 * Color[cases].red // 'red'
 */
export const cases: unique symbol = /* @__PURE__ */ Symbol.for('casework.cases')

/** On the prototype of the values of a variant or an enum: `true`, or `'fields'` where they have more than `case` and `p`. */
export const brand: unique symbol = /* @__PURE__ */ Symbol.for('casework.value')

/** On a variant that has a `@tag` or shared fields. */
export const layout: unique symbol = /* @__PURE__ */ Symbol.for('casework.layout')
