// What `parse` finds of a variant declaration.
import type { Span } from '../text/span.js'
import type { Fragment, Name } from './model.js'

export interface NamedField {
  readonly label: Name
  readonly type: Fragment
  readonly isOptional: boolean
  /** The text of its doc comment. */
  readonly doc?: string | undefined
}

export interface Field extends Omit<NamedField, 'label'> {
  readonly span: Span
  readonly label: Name | undefined
  /** False where the type's spelling shows that it is no object with fields. */
  readonly mayBeObject: boolean
  /** Those of an object type that is written out. */
  readonly properties: readonly NamedField[] | undefined
}

/** A field that every case has. */
export interface SharedField extends NamedField {
  readonly span: Span
}

export interface CaseDeclaration {
  readonly name: Name
  /** The case with its `case` keyword or its comma, and its `;`. */
  readonly span: Span
  /** Undefined for a value case. */
  readonly fields: readonly Field[] | undefined
  /** The `Maybe` of `abstract none: Maybe<T>`. */
  readonly resultName?: Name | undefined
}

export interface TypeParameter {
  readonly name: Name
  readonly modifiers: readonly string[]
  readonly constraint: Fragment | undefined
  readonly default: Fragment | undefined
}

/** A method, getter or setter of the values, or a static member. */
export interface Member {
  readonly span: Span
  readonly name: string | undefined
  readonly nameSpan: Span
  readonly isStatic: boolean
  readonly kind: 'method' | 'accessor' | 'field'
  /** Where a `this` parameter goes, for a method that is to be given one. */
  readonly thisParameter?: { readonly offset: number; readonly isAlone: boolean } | undefined
  /** Just inside the body's brace, for a member that names its `this` there instead. */
  readonly bodyStart?: number | undefined
  readonly protectedKeyword?: Span | undefined
  /** Whether it is private or protected, and the variant uses it. */
  readonly isUsedPrivately: boolean
  /** The member's own uses of `this`, as a value and as a type. */
  readonly thisValues: readonly Span[]
  /** Those in the defaults of its parameters, which a name in its body does not reach. */
  readonly thisInDefaults: readonly Span[]
  readonly thisTypes: readonly Span[]
  /** What stands before `.#name`, where that is one of the variant's #private statics. */
  readonly privateOwners: readonly Span[]
}

export interface VariantDeclaration {
  readonly spelling: 'keyword' | 'class'
  readonly name: Name
  readonly span: Span
  /** From the first modifier to the opening brace, inclusive. */
  readonly header: Span
  readonly closeBrace: Span
  readonly exported: 'no' | 'named' | 'default' | 'elsewhere'
  /** Whether it is tagged `@plain`, so that its values are object literals. */
  readonly isPlain: boolean
  /** The name after `@tag`. Its span is in the doc comment, and `isKey` says whether that text is a valid key. */
  readonly tag: (Name & { readonly isKey: boolean }) | undefined
  readonly shared: readonly SharedField[]
  readonly inNamespace: boolean
  /** The `variant` of `@variant`. */
  readonly decorator: Fragment | undefined
  readonly typeParameters: readonly TypeParameter[]
  readonly implemented: readonly Fragment[]
  readonly cases: readonly CaseDeclaration[]
  readonly members: readonly Member[]
  /** Members and separators that lowering leaves out. */
  readonly dropped: readonly Span[]
  /** Whether some instance member leaves its result type to be inferred. */
  readonly infersMemberTypes: boolean
  readonly hasFunctionPayload: boolean
}
