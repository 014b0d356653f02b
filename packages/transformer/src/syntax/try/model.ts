// What `parse` finds of the `try` operator.
import type { Span } from '../../text/span.js'

/** An expression that is evaluated before the rest of its statement, into a constant. */
export type Hoisted = Try | EarlierOperand | UpdatedTarget

export interface Try {
  readonly kind: 'try'
  readonly span: Span
  readonly keyword: Span
  readonly operand: Span
  /** Whether it is a whole statement, so that nothing takes the payload. */
  readonly isUnused: boolean
  readonly inAsyncFunction: boolean
}

/**
 * What comes before a `try`, and so must be evaluated before it. How it is kept depends on its place:
 * - `shorthand`, `element`: the `x` of `{ x }`, and a child in JSX
 * - `elements`, `properties`: what is spread, which is copied
 * - `text`: a substitution, which is made a string
 * - `effect`: the left of a comma
 */
export interface EarlierOperand {
  readonly kind: 'value' | 'shorthand' | 'element' | 'elements' | 'properties' | 'text' | 'effect'
  readonly span: Span
}

/** The `a.b` of `a.b += try f()`, whose old value is read first. */
export interface UpdatedTarget {
  readonly kind: 'target'
  readonly span: Span
  /** Spells the target again. */
  readonly parts: readonly (Span | string | Hoisted)[]
  readonly operator: Span
  readonly right: Span
}

/** What lets the text before a `try` move to its line. */
export interface Joining {
  /** The statements and members that only a line break ends. */
  readonly unended: Span[]
  /** The tokens that hold a line break, each with a spelling that has none. */
  readonly tokens: { readonly span: Span; readonly text: string }[]
  readonly comments: Span[]
}

/** A statement with a `try` in it, or what stands for a statement. */
export interface TryStatement {
  readonly span: Span
  /**
   * - `alone`: the body of an `if` or a loop, with no braces
   * - `arrow`, `arrowSwitch`: an arrow function's body; the second returns its value itself
   * - `arm`, `lastInArm`: the value of an arm of a switch expression, or the end of its block
   */
  readonly place: 'listed' | 'alone' | 'arrow' | 'arrowSwitch' | 'arm' | 'lastInArm'
  /** For a later declaration of one `const`: the comma before it, and that keyword. */
  readonly split: { readonly comma: Span; readonly keyword: string } | undefined
  /** In the order of evaluation. The last is a `try`. */
  readonly hoisted: readonly Hoisted[]
  readonly joining: Joining
}
