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
  /** Those before the rest. */
  readonly elements: readonly Pattern[]
  readonly rest: BindingPattern | { readonly kind: 'wildcard'; readonly span: Span } | undefined
  /** Those after it. */
  readonly trailing: readonly Pattern[]
}

export interface OrPattern {
  readonly kind: 'or'
  readonly span: Span
  readonly alternatives: readonly Pattern[]
}

export const primitiveNames = ['string', 'number', 'boolean', 'bigint', 'symbol'] as const
export type PrimitiveName = (typeof primitiveNames)[number]

export type ValueTest =
  | { readonly kind: 'instanceof' | 'equals'; readonly operand: Fragment }
  | { readonly kind: 'typeof'; readonly names: readonly PrimitiveName[] }
  /** `p!`. */
  | { readonly kind: 'present' }

/** The value must pass `test`, and then match `pattern`. */
export interface TestPattern {
  readonly kind: 'test'
  readonly span: Span
  readonly pattern: Pattern
  readonly test: ValueTest
}

export type Pattern =
  | BindingPattern
  | CasePattern
  | ConstantPattern
  | ObjectPattern
  | ArrayPattern
  | OrPattern
  | TestPattern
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

/** A mention of one of an arm's bindings, in its guard or its body. */
export interface BindingUse {
  readonly name: string
  readonly span: Span
  /** The `x` of `{ x }`. */
  readonly isShorthand: boolean
  /**
   * For a use inside a function or a class: an expression around that, which an arrow function
   * can hold with no change to its meaning or its types.
   */
  readonly capture: Span | undefined
  /** Whether nothing but a real constant will do, as where it is assigned, or a method captures it. */
  readonly needsConstant: boolean
}

/** A body and the labels that share it. */
export interface Arm {
  readonly labels: readonly Label[]
  readonly body: Span
  /** In a switch expression, the arm's expression, unless that is a switch which returns itself. */
  readonly value: Span | undefined
  /** In a switch expression, what the arm throws. */
  readonly thrown: Span | undefined
  /** Known only in a switch of the form `expression`. */
  readonly uses: readonly BindingUse[]
  readonly endsInSemicolon: boolean
  /** Whether control may run off the end of the body. */
  readonly mayComplete: boolean
  /** Each `break` keyword that leaves the switch. */
  readonly breaks: readonly Span[]
  /** The names that the body declares in the arm's own scope. */
  readonly declared: readonly string[]
}

export type Subject =
  | { readonly kind: 'this'; readonly span: Span }
  | {
      readonly kind: 'name'
      readonly span: Span
      /** Whether it surely keeps its value while the labels are tried. Known only where `feedsBack`. */
      readonly isSteady: boolean
    }
  | {
      readonly kind: 'expression'
      readonly span: Span
      /** An object, an array or a template, whose type `as const` would change. */
      readonly isCompoundLiteral: boolean
      /** The `v.kind` of `switch (v.kind)` or the `v` of `switch (typeof v)`, which literals narrow. */
      readonly reference: { readonly fragment: Fragment; readonly isTypeof: boolean } | undefined
    }
  | { readonly kind: 'list'; readonly span: Span; readonly items: readonly Subject[] }

/** Where the function around a switch can declare a `var`. */
export type VariableScope =
  | { readonly kind: 'statements'; readonly end: number }
  /** An arrow function's body that is an expression. */
  | { readonly kind: 'expression'; readonly span: Span }

export type SwitchForm =
  | { readonly kind: 'statement' }
  /** An expression that is returned at once: `span` also holds its `return`, `;` and parentheses. */
  | { readonly kind: 'return' | 'arrow'; readonly span: Span }
  | {
      readonly kind: 'expression'
      /** Undefined in a parameter's default or a field's initializer. */
      readonly scope: VariableScope | undefined
      /** Whether a loop around the switch assigns a name that the subject mentions. */
      readonly feedsBack: boolean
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
  /** The names of the classes around it, whose private properties it may read. */
  readonly classes: readonly string[]
  /** The bare names at the top of its labels that may have been meant as constants. */
  readonly namesOfValues: readonly string[]
}

export type OrdinaryLabel = { readonly span: Span } & (
  | { readonly kind: 'name'; readonly name: Name; readonly isBare: boolean }
  /** `a | b`. Those of its operands that are not number literals are dotted names. */
  | {
      readonly kind: 'bitwise' /** With any parentheses. */
      readonly whole: Span
      readonly operands: readonly Span[]
      readonly names: readonly Span[]
    }
  /** `e instanceof C`, and the like. */
  | {
      readonly kind: 'test'
      readonly clause: Span
      /** The `e`, if it is a bare name. */
      readonly tested: Span | undefined
      /** The spelling that tests the subject, if that may have been meant. */
      readonly asPattern: string | undefined
      /** Why it could be no pattern. */
      readonly fault: { readonly span: Span; readonly advice: string } | undefined
      /** `other!` and `other satisfies T`, which mean just `other`. */
      readonly isPlainValue: boolean
    }
)

/** A switch that lowering leaves alone, but whose labels could be mistaken for patterns. */
export interface OrdinarySwitch {
  /** The offset of `switch`. */
  readonly keyword: number
  readonly subject: Span
  readonly labels: readonly OrdinaryLabel[]
  /** Whether a `_` in a label would make it a pattern switch. */
  readonly takesWildcard: () => boolean
}

export interface ParsedFile {
  readonly variants: readonly VariantDeclaration[]
  readonly switches: readonly PatternSwitch[]
  /** TypeScript's syntax errors, in a file that has Casework syntax. */
  readonly syntaxErrors: readonly Problem[]
  /** Casework's own errors that need no types. */
  readonly problems: readonly Problem[]
  /** The warnings that need no types. Only a host that checks types reports them. */
  readonly warnings: readonly Problem[]
  /** Where an import can go on an existing line, and whether a statement ends just before. */
  readonly importAt: { readonly offset: number; readonly afterStatement: boolean }
  /** Whether the file spells its imports and exports as `require` and `export =`. */
  readonly usesRequire: boolean
}
