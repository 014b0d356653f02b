import { brand, unit } from './symbols.js'

type Fields = Readonly<Record<PropertyKey, unknown>>
type Entry = readonly [key: unknown, value: unknown]

/**
 * Whether two values are deeply equal: variants and enums by case and fields, and arrays, plain
 * objects, dates, maps and sets by what they hold. `NaN` equals itself. Any other object equals only
 * itself.
 *
 * @example
 * equals(Shape.rect(2, 3), Shape.rect(2, 3)) // true
 */
export const equals = (left: unknown, right: unknown): boolean =>
  new Comparison().settle(left, right)

/** Past either, the data may be too deep for the stack, or have a cycle or many shared parts. */
const mostDepth = 300
const mostSteps = 1e6

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null

/** The value cases that `casework migrate` writes have no brand, and no other class has `unit`. */
const isVariant = (value: Fields): boolean =>
  value[brand] === true || (value['p'] === unit && !isPlain(value))

/** A value of a variant that has a `@tag` or shared fields. */
const hasFields = (value: Fields): boolean => value[brand] === 'fields'

/** JSON leaves `unit` out. */
const payloadOf = ({ p }: Fields): unknown => (p === unit ? undefined : p)

function withoutUnit(value: Fields): Fields {
  if (value['p'] !== unit) return value
  return Object.fromEntries(Object.entries(value).filter(([key]) => key !== 'p'))
}

/** Also that of another realm, as in Jest. */
const isObjectPrototype = (value: object | null): boolean =>
  value === Object.prototype ||
  (!!value && !Object.getPrototypeOf(value) && Object.hasOwn(value, 'isPrototypeOf'))

function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return (!prototype || isObjectPrototype(prototype)) && !(Symbol.toStringTag in value)
}

/** An instance of a class that extends `Array` or `Date` may hold more than one of those does. */
const isOfBaseClass = (value: object): boolean =>
  isObjectPrototype(Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype))

const isList = (value: object): value is unknown[] =>
  Array.isArray(value) && (value.constructor === Array || isOfBaseClass(value))

/** As `JSON.parse` gives a variant, and as a `@plain` one is. */
const isBare = (value: Fields): boolean =>
  typeof value['case'] === 'string' &&
  isPlain(value) &&
  Object.keys(value).every((key) => key === 'case' || key === 'p')

const kindOf = (value: object): string => Object.prototype.toString.call(value)

/** It recurses while that is safe. From then on it takes a pair to be equal, and checks it later, once. */
class Comparison {
  private depth = 0
  private steps = 0
  private assumed: Map<object, Set<object>> | undefined
  /** Every pair of `assumed`, in order. */
  private readonly trail: (readonly [Fields, Fields])[] = []
  private readonly unchecked: (readonly [Fields, Fields])[] = []

  /** Compares to the end. What it assumed on the way to a difference is taken back. */
  settle(left: unknown, right: unknown): boolean {
    const { trail, unchecked } = this
    const before = trail.length
    const waiting = unchecked.length
    let isSame = this.same(left, right)
    while (isSame && unchecked.length > waiting) isSame = this.sameParts(...unchecked.pop()!)
    if (isSame || !this.assumed) return isSame
    unchecked.length = waiting
    for (const [first, second] of trail.splice(before)) this.assumed.get(first)!.delete(second)
    return false
  }

  private same(left: unknown, right: unknown): boolean {
    if (left === right) return true
    if (!isObject(left) || !isObject(right)) return left !== left && right !== right
    if (this.assumed || this.depth > mostDepth || this.steps++ > mostSteps)
      return this.assume(left, right)
    this.depth++
    const isSame = this.sameParts(left, right)
    this.depth--
    return isSame
  }

  private assume(left: Fields, right: Fields): true {
    const partners = (this.assumed ??= new Map()).get(left) ?? new Set()
    if (partners.has(right)) return true
    this.assumed.set(left, partners.add(right))
    const pair = [left, right] as const
    this.trail.push(pair)
    this.unchecked.push(pair)
    return true
  }

  private sameParts(left: Fields, right: Fields): boolean {
    if (isList(left)) {
      if (!isList(right) || left.length !== right.length) return false
      for (let at = 0; at < left.length; at++) if (!this.same(left[at], right[at])) return false
      return true
    }
    if (hasFields(left) || hasFields(right)) {
      const isRecord = (value: Fields): boolean =>
        hasFields(value) || isVariant(value) || isPlain(value)
      return (
        isRecord(left) && isRecord(right) && this.sameFields(withoutUnit(left), withoutUnit(right))
      )
    }
    if (isVariant(left) || isBare(left)) {
      return (
        (isVariant(right) || isBare(right)) &&
        left['case'] === right['case'] &&
        this.same(payloadOf(left), payloadOf(right))
      )
    }
    if (isPlain(left)) return isPlain(right) && this.sameFields(left, right)
    const kind = kindOf(left)
    if (kind !== kindOf(right) || !isOfBaseClass(left) || !isOfBaseClass(right)) return false
    if (kind === '[object Date]') return Object.is(Number(left), Number(right))
    // The tag has shown what both are, which `instanceof` would not across realms.
    const isCollection = kind === '[object Map]' || kind === '[object Set]'
    return isCollection && this.sameEntries(left as never, right as never)
  }

  private sameFields(left: Fields, right: Fields): boolean {
    const keys = Object.keys(left)
    if (keys.length !== Object.keys(right).length) return false
    for (const key of keys) {
      if (!Object.hasOwn(right, key) || !this.same(left[key], right[key])) return false
    }
    return true
  }

  /** An object that is a key pairs with any that is equal. Since equality is transitive, the first will do. */
  private sameEntries(left: Map<unknown, unknown> | Set<unknown>, right: typeof left): boolean {
    if (left.size !== right.size) return false
    const [wanted, offered] = [left, right].map((each): Entry[] =>
      [...each.entries()].filter(([key]) => isObject(key)),
    ) as [Entry[], Entry[]]
    if (wanted.length !== offered.length) return false
    for (const [key, value] of left.entries()) {
      if (isObject(key)) continue
      if (!right.has(key) || ('get' in right && !this.same(value, right.get(key)))) return false
    }
    const partOf = (entry: Entry): unknown => ('get' in left ? entry : entry[0])
    offered.reverse()
    return wanted.every((entry) => {
      if (offered.length === 1) return this.same(partOf(entry), partOf(offered[0]!))
      const at = offered.findLastIndex((other) => this.settle(partOf(entry), partOf(other)))
      return at >= 0 && offered.splice(at, 1).length > 0
    })
  }
}
