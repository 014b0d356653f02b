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

/** For compiled code: the tag in `Maybe.some(x)`, which mentions `Maybe.some` to have it checked. */
export type TagOf<Case> = string | (Case & never)
