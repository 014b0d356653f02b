// What compiled patterns mention.

/** For compiled code: `Array.isArray`, except that it does not turn elements into `any`. */
export const isArray: (value: unknown) => value is readonly unknown[] = /* @__PURE__ */ (() =>
  Array.isArray)()

/** For compiled code: the element at `Index` of an array already known to be that long. */
export type ItemAt<
  List extends readonly unknown[],
  Index extends number,
> = number extends List['length']
  ? List[Index]
  : List extends unknown
    ? `${Index}` extends keyof List
      ? List[Index]
      : never
    : never

/** For compiled code: what is left of an array after `Count` elements. */
export type ItemsAfter<
  List extends readonly unknown[],
  Count extends number,
  Dropped extends unknown[] = [],
> = Dropped['length'] extends Count
  ? [...List]
  : List extends readonly []
    ? never
    : List extends readonly [unknown?, ...infer Rest]
      ? ItemsAfter<Rest, Count, [...Dropped, unknown]>
      : List[number][]

/** For compiled code: what is left of an array before its last `Count` elements. */
export type ItemsBefore<
  List extends readonly unknown[],
  Count extends number,
  Dropped extends unknown[] = [],
> = Dropped['length'] extends Count
  ? [...List]
  : List extends readonly []
    ? never
    : List extends readonly [...infer Rest, unknown]
      ? ItemsBefore<Rest, Count, [...Dropped, unknown]>
      : List[number][]

/** For compiled code: the last element of an array already known to have one. */
export type LastItem<List extends readonly unknown[]> = List extends readonly []
  ? never
  : List extends readonly [...unknown[], infer Last]
    ? Last
    : List[number]

/** For compiled code: the tag in `Maybe.some(x)`, which mentions `Maybe.some` to have it checked. */
export type TagOf<Case> = string | (Case & never)

/**
 * For compiled code: gives `result`, and is a test that the checker takes no value to pass. In
 * `bypass(v) || 'id' in v` the second test narrows `v`, and never runs.
 */
export const bypass = (_value: unknown, result = true): _value is never => result

/** For compiled code: `bypass`, as a test for a type. */
export type Is<Passed> = (value: unknown) => value is Passed

/** For code that version 0.1 compiled: `Boolean`, as `bypass`. */
export type Bypass<Passed = never> = (one: 1, value: unknown) => value is Passed

/** For compiled code: does nothing, and narrows as its argument would, which is never evaluated. */
export function assume(_condition: boolean): asserts _condition {}

/** For compiled code: does nothing, and gives a variable the type of its value without `noImplicitAny`. */
export function typeAs<Value>(_assigned: Value, _variable: unknown): asserts _variable is Value {}

/** For compiled code: `throw` as an expression. */
export function raise(error: unknown): never {
  throw error
}

/** For compiled code: the value, as `any` where it is `never`, of which TypeScript takes no rest. */
export function spreadable(value: never): ReturnType<typeof JSON.parse>
export function spreadable<Value>(value: Value): Value
export function spreadable(value: unknown): unknown {
  return value
}

/** For compiled code: a call that the checker does not follow, for a few of hundreds of alternatives. */
export const passTo = <Value, Result>(value: Value, use: (value: Value) => Result): Result =>
  use(value)

/** The members of a type that have more than one value. */
type Wide<Value> = Value extends string | number
  ? NonNullable<unknown> extends Record<Value, 0>
    ? Value
    : never
  : Value extends boolean | null | undefined
    ? never
    : Value

/** For compiled code: a test for one of hundreds of values. It narrows if each has a type of its own. */
export type Membership<Values> = [Wide<Values>] extends [never]
  ? (value: unknown) => value is Values
  : (value: unknown) => boolean
