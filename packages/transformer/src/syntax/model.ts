// What `parse` finds in a file. Every span is in the user's text, and no TypeScript node is kept.
import type { Cause, Problem } from '../diagnostics/catalogue.js'
import type { Span } from '../text/span.js'
import type { TryStatement } from './try/model.js'
import type { VariantDeclaration } from './variant-model.js'

export type * from './try/model.js'
export type * from './variant-model.js'

export interface Name {
  readonly text: string
  readonly span: Span
}

/** A type or a dotted name, as the spans of its parts, so that it can be repeated on one line. */
export type Fragment = readonly (Span | string)[]

export type LiteralValue = string | number | bigint | boolean | null | undefined

export interface BindingPattern {
  readonly kind: 'binding'
  readonly span: Span
  readonly name: string
}

export interface LiteralPattern {
  readonly kind: 'literal'
  readonly span: Span
  readonly value: LiteralValue
}

export interface CasePattern {
  readonly kind: 'case'
  readonly span: Span
  readonly name: Name
  /** The `Maybe` of `Maybe.some(x)`. */
  readonly qualifier: Fragment | undefined
  /** Undefined without parentheses. */
  readonly fields: readonly Pattern[] | undefined
  /** Whether the last of the fields follows `...`: it is a `_` after others, or else the whole tuple. */
  readonly hasRest?: boolean
}

export type RangeKind = 'number' | 'bigint' | 'character'

export interface RangeEnd {
  readonly span: Span
  readonly value: number | bigint | string
}

/** It has at least one end, and holds at least one value. */
export interface RangePattern {
  readonly kind: 'range'
  readonly span: Span
  readonly of: RangeKind
  readonly low: RangeEnd | undefined
  readonly high: RangeEnd | undefined
  readonly includesHigh: boolean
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
  | LiteralPattern
  | RangePattern
  | {
      readonly kind: 'as'
      readonly span: Span
      readonly pattern: Pattern
      readonly binding: BindingPattern
    }
  /** Stands where an error was reported. */
  | { readonly kind: 'invalid'; readonly span: Span }

export interface Label {
  /** From `case` or `default` to the colon, inclusive; or from `is` or `const` through the pattern. */
  readonly span: Span
  readonly pattern: Pattern
  readonly guard: Span | undefined
  /** Whether the guard can follow `&&` with no parentheses. */
  readonly isGuardBare?: boolean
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
  /**
   * Whether only a real constant is exact, as where it is assigned, or a method captures it. A
   * `capture` then keeps the meaning, and may lose types.
   */
  readonly needsConstant: boolean
  readonly isAssigned: boolean
  readonly isInFunction: boolean
}

/** A body and the labels that share it. */
export interface Arm {
  readonly labels: readonly Label[]
  readonly body: Span
  /** In a switch expression, the last statement of an arm that is a block. */
  readonly last?: Span | undefined
  /** In a switch expression, the arm's expression, unless that is a switch which returns itself. */
  readonly value: Span | undefined
  /** Whether that expression can be a branch of `?:` with no parentheses. */
  readonly isValueBare?: boolean
  /** Whether an arm of a switch expression ends in `return`. */
  readonly returns?: boolean
  /** In a switch expression, what the arm throws. */
  readonly thrown: Span | undefined
  /** Known only in the forms `expression` and `is`. */
  readonly uses: readonly BindingUse[]
  /** The names of the bindings that cannot run as variables, since that would change what some code means. */
  readonly clashes: readonly string[]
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
      /** Whether it does, and is a function's own variable or parameter. Known only where it may be copied. */
      readonly isSteadyLocal: boolean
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

/** Where the function around a switch can declare a variable. */
export type VariableScope =
  /** After the last statement of a file or a namespace. */
  | { readonly kind: 'statements'; readonly end: number }
  /** After the brace of a function's body, or after its directives. */
  | { readonly kind: 'body'; readonly start: number }
  /** An arrow function's body that is a switch, and so becomes a block. */
  | { readonly kind: 'switch'; readonly span: Span }
  /** An arrow function's body that is an expression. */
  | { readonly kind: 'expression'; readonly span: Span }
  /** An expression outside any function's body, which gets a function of its own. */
  | { readonly kind: 'operand'; readonly span: Span }

/** `const name: Type = switch ...`, as a statement of its own in a block. */
export interface Declaration {
  readonly span: Span
  readonly keyword: 'const' | 'let'
  readonly name: Span
  /** Where the name is a destructuring. */
  readonly pattern: Fragment | undefined
  readonly type: Fragment | undefined
  /** Whether the arms give object literals, or only literals, which TypeScript unites in a way of its own. */
  readonly unitesLiterals: boolean
  /** Whether the switch mentions the name, or the file assigns it. */
  readonly clashes: boolean
}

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
      readonly isInLoop: boolean
      /** The declaration that it is the value of, where that could come after it. */
      readonly declaration: Declaration | undefined
      /** Whether an arm may return from the function, by `return` or `try`. */
      readonly returns: boolean
      readonly awaits: boolean
      readonly yields: boolean
      readonly inAsyncFunction: boolean
      /** Whether that function may have a type that says what its `yield`s are sent. */
      readonly mayKnowSent: boolean
      /** Each `yield` but a `yield*`, whole. */
      readonly plainYields: readonly Span[]
      /** The uses of the enclosing function's `this`, `arguments` and `super`. */
      readonly thisValues: readonly Span[]
      readonly argumentsValues: readonly Span[]
      readonly superValues: readonly Span[]
    }
  | IsForm
  | ConstElseForm

/** `subject is pattern`, as a switch of one arm, whose body is the code that sees its bindings. */
export interface IsForm {
  readonly kind: 'is'
  /** The start of the `is` whose failure leads straight here. */
  readonly follows: number | undefined
  readonly scope: VariableScope
  readonly feedsBack: boolean
  readonly isInLoop: boolean
  /** Whether a chain of `&&` can stand in its place with no parentheses. */
  readonly isBare: boolean
  /** Where it begins a statement, the end of the one before, if a bracket would continue that. */
  readonly missingSemicolon: number | undefined
  /** The later operands and the branch, in which the bindings are in scope. */
  readonly regions: readonly Span[]
  /** The body of an `if` or a `while`, and the bindings that it gets as real constants. */
  readonly constants: { readonly body: Span; readonly names: readonly string[] } | undefined
}

/** `const pattern = subject else statement`, as a switch of one arm, whose body is the rest of the block. */
export interface ConstElseForm {
  readonly kind: 'constElse'
  readonly follows: IsForm['follows']
  /** With no `else`, what follows the subject. */
  readonly elseKeyword: Span
  /** Undefined with no `else`: the pattern must then cover the subject's type. */
  readonly otherwise: Span | undefined
  /** The calls that must never return, for the statement to leave; undefined if it can end with none. */
  readonly lastCalls: readonly Span[] | undefined
  /** Where the subject or the statement mentions a name that is bound: the end of the enclosing block. */
  readonly shadowsUntil: number | undefined
}

/** Whether a form tests one pattern, and so need not be exhaustive. */
export const isSingle = (form: SwitchForm): form is IsForm | ConstElseForm =>
  form.kind === 'is' || form.kind === 'constElse'

export interface PatternSwitch {
  readonly span: Span
  readonly keyword: Span
  readonly form: SwitchForm
  readonly subject: Subject
  /** The offset just after the opening brace or `is`, or that of `else`. */
  readonly bodyStart: number
  readonly closeBrace: Span
  readonly arms: readonly Arm[]
  /** What made this a pattern switch, where its spelling did not. */
  readonly cause: Cause | undefined
  /** The first label that is spelt as only a pattern can be, in a switch statement. */
  readonly decidingLabel?: Span | undefined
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
  readonly tries: readonly TryStatement[]
  /** Each `try` that has an error, whole. */
  readonly misplacedTries: readonly Span[]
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
  readonly isModule: boolean
}
