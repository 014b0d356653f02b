// What a pattern is lowered to.
import type { BindingPattern } from '../syntax/model.js'
import type { Code } from '../text/edits.js'
import type { AccessPath } from './access-paths.js'
import type { Test } from './shared-tests.js'

export interface Read {
  readonly binding: BindingPattern
  /** Undefined where the tests have put the value in the binding's temporary. */
  readonly value: Code | undefined
  /** Whether it may be of a literal type that a variable would widen, as `'a'` to `string`. */
  readonly mayWiden?: boolean
  /** For `{ a, ...rest }`: `a: key$1, `, which is to stand before `...rest`. */
  readonly without?: string
}

/** A value to name before the reads: an array, so that a type can mention it, or an element to narrow. */
export interface Alias {
  readonly name: string
  readonly path: AccessPath
  readonly value: Code
  /** The call that narrows it. */
  readonly assumption?: Code
}

export interface LoweredPattern {
  readonly tests: Test[]
  /** Loop heads and their tests, which try in turn each way to bind the names. */
  readonly loops: Code[]
  /** Conditions that the checker is to assume before the reads. */
  readonly assumptions: Code[]
  readonly aliases: Alias[]
  readonly reads: Read[]
  /** What the tests assign. TypeScript gives each the type of what was assigned. */
  readonly temporaries: Set<string>
}

export const emptyResult = (temporaries: Set<string>): LoweredPattern => ({
  tests: [],
  loops: [],
  assumptions: [],
  aliases: [],
  reads: [],
  temporaries,
})

export function firstOfEachName(bindings: readonly BindingPattern[]): BindingPattern[] {
  const names = new Set<string>()
  return bindings.filter(({ name }) => names.size < names.add(name).size)
}
