// Where a text has the keywords of Casework's spellings, and what stands around each. One pass over the
// tokens finds them, so that the first parse can have its masks.
import type { Span } from '../../text/span.js'

export interface SwitchSite extends Span {
  /**
   * - `arm`: the value of an arm of a switch expression
   * - `lastInArm`: the last statement of such an arm's block
   * - `doubtful`: only a parser can tell a statement from an expression here
   */
  readonly place: 'statement' | 'expression' | 'arm' | 'lastInArm' | 'doubtful'
}

export interface IsSite {
  readonly offset: number
  /**
   * - `other`: surely a name, or part of a type predicate
   * - `doubtful`: a test or a type predicate, as in `(a) => a is b`
   */
  readonly role: 'test' | 'other' | 'doubtful'
}

/** A function or a class as the value of an arm, which TypeScript would take for a declaration. */
export interface DeclarationSite extends Span {
  readonly isInBlock: boolean
}

export interface Sites {
  readonly variants: number[]
  readonly cases: {
    readonly offset: number
    readonly owner: 'statement' | 'expression' | 'other'
  }[]
  /** Each comes after those around it. */
  readonly switches: SwitchSite[]
  readonly tests: IsSite[]
  readonly constElses: { readonly offset: number; readonly elseOffset: number }[]
  /** Each `const` that is not followed by just a name. */
  readonly constants: number[]
  /** Each `try` that may be the operator. */
  readonly tries: number[]
  readonly declarations: DeclarationSite[]
}
