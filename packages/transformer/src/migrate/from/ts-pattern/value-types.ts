// The types that a value can have at one place in a pattern.
import type { Expression, Type, TypeFlags } from 'typescript'
import { constituents, isPrimitive, isUntyped } from '../../escape/types.js'
import type { Snapshot } from '../../project/snapshot.js'

export class ValueTypes {
  readonly #types: readonly Type[]

  /** @param isCount whether it is a length or a size, which is never `-0` */
  constructor(
    readonly snapshot: Snapshot,
    types: readonly Type[],
    readonly isCount = false,
  ) {
    const { ts, checker } = snapshot
    const bound = (type: Type): Type =>
      type.flags & ts.TypeFlags.Instantiable
        ? (checker.getBaseConstraintOfType(type) ?? checker.getAnyType())
        : type
    this.#types = types.flatMap(constituents).map(bound).flatMap(constituents)
  }

  isPrimitive(): boolean {
    return this.#types.every((type) => isPrimitive(this.snapshot, type))
  }

  isUnit(): boolean {
    return this.#types.length === 1 && this.#has(this.snapshot.ts.TypeFlags.Unit)
  }

  mayBeUndefined(): boolean {
    return this.#has(this.snapshot.ts.TypeFlags.Undefined)
  }

  /** Whether it may be a zero or `NaN`, on which `Object.is` and `===` differ. */
  mayBeZero(): boolean {
    return (
      this.hasAnyNumber() || this.#types.some((type) => type.isNumberLiteral() && type.value === 0)
    )
  }

  hasAnyNumber(): boolean {
    const { Number, Any, Unknown } = this.snapshot.ts.TypeFlags
    return !this.isCount && this.#has(Number | Any | Unknown)
  }

  /** Whether the type leaves room for a function with any properties: `unknown`, `any` or `object`. */
  mayBeAnything(): boolean {
    const { Any, Unknown, NonPrimitive } = this.snapshot.ts.TypeFlags
    return this.#has(Any | Unknown | NonPrimitive)
  }

  /** Whether a primitive or a function that is here has all these keys. */
  hasNonObjectWith(keys: readonly string[]): boolean {
    const { snapshot } = this
    const { ts, checker } = snapshot
    const { Null, Undefined, Void, Never } = ts.TypeFlags
    return this.#types.some((type) => {
      if (isUntyped(snapshot, type))
        return keys.every((key) => key in String.prototype || key in Function.prototype)
      if (type.flags & (Null | Undefined | Void | Never)) return false
      const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0
      return (
        (isCallable || isPrimitive(snapshot, type)) &&
        keys.every((key) => checker.getApparentType(type).getProperty(key))
      )
    })
  }

  /** The object types that the constants among these fields do not rule out. */
  narrowedBy(entries: readonly { key: string; value: Expression }[]): ValueTypes {
    const { snapshot } = this
    const { ts, checker } = snapshot
    const fits = (type: Type): boolean =>
      entries.every(({ key, value }) => {
        const wanted = checker.getTypeAtLocation(value)
        const property = type.getProperty(key)
        const isConstant = wanted.flags & ts.TypeFlags.Unit
        if (!isConstant) return true
        if (property) return checker.isTypeAssignableTo(wanted, checker.getTypeOfSymbol(property))
        return (
          isUntyped(snapshot, type) ||
          !!type.getStringIndexType() ||
          wanted.flags === ts.TypeFlags.Undefined
        )
      })
    return new ValueTypes(
      snapshot,
      this.#types.filter((type) => !isPrimitive(snapshot, type) && fits(type)),
    )
  }

  alwaysHas(key: string): boolean {
    const { Optional } = this.snapshot.ts.SymbolFlags
    return this.#types.every((type) => !((type.getProperty(key)?.flags ?? Optional) & Optional))
  }

  field(key: string): ValueTypes {
    return this.#map(
      (type) => this.#typeOf(type, key) ?? type.getStringIndexType(),
      /^(length|size)$/.test(key),
    )
  }

  item(index?: number): ValueTypes {
    return this.#map(
      (type) =>
        (index === undefined ? undefined : this.#typeOf(type, String(index))) ??
        type.getNumberIndexType(),
    )
  }

  #typeOf(type: Type, key: string): Type | undefined {
    const property = type.getProperty(key)
    return property && this.snapshot.checker.getTypeOfSymbol(property)
  }

  #map(inner: (type: Type) => Type | undefined, isCount = false): ValueTypes {
    const { snapshot } = this
    return new ValueTypes(
      snapshot,
      this.#types.flatMap((type) => (isUntyped(snapshot, type) ? type : (inner(type) ?? []))),
      isCount,
    )
  }

  #has(flags: TypeFlags): boolean {
    return this.#types.some((type) => type.flags & flags)
  }
}
