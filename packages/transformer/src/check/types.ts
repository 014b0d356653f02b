// All that the checks know of types. Each compiler implements these over its own checker, lazily.
import type { LiteralValue } from '../syntax/model.js'

export interface TypeView {
  /** The members of the union; of its constraint for a type parameter; none for `never`. */
  members(): readonly MemberView[]
  /** The type as TypeScript prints it. */
  describe(): string
}

interface Properties {
  /** The type of a property, with `undefined` if it may be absent; nothing if there is no such. */
  property(name: string): TypeView | undefined
  /** Where an object type is declared, and then each class or interface that it extends. */
  lineage?(): readonly Origin[]
  /** Where a property is declared, for an editor. */
  declarationsOf?(key: string): Place[]
}

/** A node of the text that the compiler saw. It begins where the token before it ends. */
export interface Place {
  readonly fileName: string
  readonly pos: number
  readonly end: number
}

/** A class, an interface, or the alias that holds an object type. A variant is one origin. */
export interface Origin {
  readonly id: string
  readonly name: string
  /** Whether the name is also that of a value, for `instanceof`. */
  readonly isClass: boolean
}

export interface Restriction {
  readonly modifier: 'private' | 'protected'
  /** The name of the class. */
  readonly owner: string
}

/** A type with exactly one value. A unique symbol is told apart by any object that stands for it. */
export interface ValueMember extends Properties {
  readonly kind: 'value'
  readonly value: LiteralValue | object
  /** How a pattern names an enum member or a unique symbol, if that is in scope at the switch. */
  constantName?(): string | undefined
  /** Whether it is a member of an enum that numbers itself. */
  isCounted?(): boolean
}

/** All strings, say, or some that no list of literals can cover. */
export interface PrimitiveMember extends Properties {
  readonly kind: 'primitive'
  readonly name: 'string' | 'number' | 'bigint' | 'symbol'
}

/** An array or a tuple: `[...leading, ...rest[], ...trailing]`. */
export interface ArrayMember extends Properties {
  readonly kind: 'array'
  readonly leading: readonly TypeView[]
  /** How many of the leading elements are not optional. */
  readonly required: number
  readonly rest: TypeView | undefined
  readonly trailing: readonly TypeView[]
  /** Those of a tuple's elements. */
  labels?(): readonly (string | undefined)[]
}

export interface ObjectMember extends Properties {
  readonly kind: 'object'
  keys(): readonly string[]
  isCallable(): boolean
  /** Undefined for a public property. */
  restriction(key: string): Restriction | undefined
  /** Whether one object type declares both `case` and `p`, as those of a compiled variant do. */
  isVariant(): boolean
  /** For a variant as a value, or a `makeEnum` result: the names in its `[cases]` table. */
  caseNames(): readonly string[]
  /** The offset of its declaration. Neither compiler orders a union by that. */
  declaredAt?(): number
}

/** `error` is the type of an expression that TypeScript has already reported. */
export interface OpaqueMember extends Properties {
  readonly kind: 'any' | 'unknown' | 'error'
}

export type MemberView = ValueMember | PrimitiveMember | ArrayMember | ObjectMember | OpaqueMember

/** The types in one file, by offsets in the text that the compiler saw. */
export interface FileTypes {
  /** Without it, every type admits `null` and `undefined`, and none needs them covered. */
  readonly strictNullChecks: boolean
  /** The type of the name, or `this`, that holds this offset. */
  typeAt(offset: number): TypeView | undefined
  /** The type of the expression that spans exactly this range. */
  typeOfExpression(start: number, end: number): TypeView | undefined
  /** The type that is expected of the expression that spans this range. */
  expectedType(start: number, end: number): TypeView | undefined
  /** The type with which the name that holds this offset was declared. */
  declaredTypeAt(offset: number): TypeView | undefined
  /** The type that a name means at this offset, where a type is expected. */
  typeNamed(name: string, offset: number): TypeView | undefined
  /** Whether some file declares a global value of this name. */
  isGlobal(name: string): boolean
}
