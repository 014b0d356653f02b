// What `parse` finds in a file. Every span is in the user's text, and no TypeScript node is kept.
import type { Cause, Problem } from '../diagnostics/catalogue.js'
import type { Span } from '../text/span.js'

export interface Name {
  readonly text: string
  readonly span: Span
}

/** A type or a dotted name, as the spans of its parts, so that it can be repeated on one line. */
export type Fragment = readonly (Span | string)[]

export interface Field {
  readonly label: Name | undefined
  readonly type: Fragment
}

export interface CaseDeclaration {
  readonly name: Name
  /** The case with its `case` keyword or its comma, and its `;`. */
  readonly span: Span
  /** Undefined for a value case. */
  readonly fields: readonly Field[] | undefined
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

export type LiteralValue = string | number | bigint | boolean | null | undefined

export interface BindingPattern {
  readonly kind: 'binding'
  readonly span: Span
  readonly name: string
}

export interface CasePattern {
  readonly kind: 'case'
  readonly span: Span
  readonly name: Name
  /** The `Maybe` of `Maybe.some(x)`. */
  readonly qualifier: Fragment | undefined
  /** Undefined without parentheses. */
  readonly fields: readonly Pattern[] | undefined
}

export interface ConstantPattern {
  readonly kind: 'constant'
  readonly span: Span
  readonly name: Name
  readonly qualifier: Fragment
}

export interface ObjectPattern {
  readonly kind: 'object'
  readonly span: Span
  readonly properties: readonly { readonly key: Name; readonly pattern: Pattern }[]
  readonly rest: BindingPattern | undefined
}

export interface ArrayPattern {
  readonly kind: 'array'
  readonly span: Span
  readonly elements: readonly Pattern[]
  readonly rest: BindingPattern | { readonly kind: 'wildcard'; readonly span: Span } | undefined
}

export interface OrPattern {
  readonly kind: 'or'
  readonly span: Span
  readonly alternatives: readonly Pattern[]
}

export type Pattern =
  | BindingPattern
  | CasePattern
  | ConstantPattern
  | ObjectPattern
  | ArrayPattern
  | OrPattern
  | { readonly kind: 'wildcard'; readonly span: Span }
  | { readonly kind: 'literal'; readonly span: Span; readonly value: LiteralValue }
  | {
      readonly kind: 'as'
      readonly span: Span
      readonly pattern: Pattern
      readonly binding: BindingPattern
    }
  /** Stands where an error was reported. */
  | { readonly kind: 'invalid'; readonly span: Span }

export interface Label {
  /** From `case` or `default` to the colon, inclusive. */
  readonly span: Span
  readonly pattern: Pattern
  readonly guard: Span | undefined
  /** `case _ satisfies never`. */
  readonly isFallback: boolean
}

/** A body and the labels that share it. */
export interface Arm {
  readonly labels: readonly Label[]
  readonly body: Span
  /** In a switch expression, the arm's expression, unless that is a switch which returns itself. */
  readonly value: Span | undefined
  readonly endsInSemicolon: boolean
  /** Whether control may run off the end of the body. */
  readonly mayComplete: boolean
  /** Each `break` keyword that leaves the switch. */
  readonly breaks: readonly Span[]
  /** The names that the body declares in the arm's own scope. */
  readonly declared: readonly string[]
}

export type Subject =
  | { readonly kind: 'name' | 'this' | 'expression'; readonly span: Span }
  | { readonly kind: 'list'; readonly span: Span; readonly items: readonly Subject[] }

export type SwitchForm =
  | { readonly kind: 'statement' }
  /** An expression that is returned at once: `span` also holds its `return`, `;` and parentheses. */
  | { readonly kind: 'return' | 'arrow'; readonly span: Span }
  | {
      readonly kind: 'expression'
      readonly awaits: boolean
      readonly yields: boolean
      readonly inAsyncFunction: boolean
      /** Each `yield` but a `yield*`, whole. */
      readonly plainYields: readonly Span[]
      /** The uses of the enclosing function's `this`, `arguments` and `super`. */
      readonly thisValues: readonly Span[]
      readonly argumentsValues: readonly Span[]
      readonly superValues: readonly Span[]
    }

export interface PatternSwitch {
  readonly span: Span
  readonly keyword: Span
  readonly form: SwitchForm
  readonly subject: Subject
  /** The offset just after the opening brace. */
  readonly bodyStart: number
  readonly closeBrace: Span
  readonly arms: readonly Arm[]
  /** What made this a pattern switch, where its spelling did not. */
  readonly cause: Cause | undefined
}

/** A switch that lowering leaves alone, but whose labels could be mistaken for cases. */
export interface OrdinarySwitch {
  readonly subject: Span
  readonly labels: readonly {
    readonly span: Span
    readonly name: Name
    readonly isBare: boolean
  }[]
}

export interface ParsedFile {
  readonly variants: readonly VariantDeclaration[]
  readonly switches: readonly PatternSwitch[]
  /** TypeScript's syntax errors, in a file that has Casework syntax. */
  readonly syntaxErrors: readonly Problem[]
  /** Casework's own errors that need no types. */
  readonly problems: readonly Problem[]
  /** Where an import can go on an existing line, and whether a statement ends just before. */
  readonly importAt: { readonly offset: number; readonly afterStatement: boolean }
  /** Whether the file spells its imports and exports as `require` and `export =`. */
  readonly usesRequire: boolean
}
