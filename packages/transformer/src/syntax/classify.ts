// Decides which switch statements are pattern switches, from the file alone.
import type TypeScript from 'typescript'
import { slice } from '../text/span.js'
import type { ReadLabel } from './labels.js'
import type { Pattern, VariantDeclaration } from './model.js'
import { headsOf } from './pattern-parts.js'
import type { Scopes } from './scopes.js'
import { isStandardGlobal } from './standard-globals.js'
import { type Path, type Tree, withoutParentheses } from './tree.js'

export interface FileFacts {
  readonly tree: Tree
  readonly scopes: Scopes
  readonly variants: readonly VariantDeclaration[]
  readonly isModule: boolean
  readonly globals: readonly string[]
}

/** Rule 1: a leading dot, an `if` guard, or an object or array pattern at the top. */
export const hasPatternSpelling = (labels: readonly ReadLabel[]): boolean =>
  labels.some(
    ({ label, hasPatternSpelling }) =>
      hasPatternSpelling ||
      headsOf(label.pattern).some((head) => head.kind === 'object' || head.kind === 'array'),
  )

/** Rule 2: a bare name that nothing in scope declares. */
export function undeclaredName(
  { tree, scopes, variants, isModule, globals }: FileFacts,
  path: Path,
  statement: TypeScript.SwitchStatement,
  labels: readonly ReadLabel[],
): string | undefined {
  const { SyntaxKind } = tree.ts
  const { kind } = withoutParentheses(tree.ts, statement.expression)
  if (kind === SyntaxKind.TrueKeyword || kind === SyntaxKind.FalseKeyword) return undefined
  // A script sees the declarations of every other script.
  if (!isModule && variants.length === 0) return undefined
  return labels
    .filter((label) => label.strays.length === 0)
    .flatMap((label) => label.bareNames)
    .find(
      (name) =>
        !isAllCaps(name) &&
        !globals.includes(name) &&
        !scopes.declares([statement.caseBlock, ...path], name) &&
        !isStandardGlobal(name),
    )
}

const isAllCaps = (name: string): boolean => /\p{Lu}/u.test(name) && /^[\p{Lu}\d_$]+$/u.test(name)

/** Rule 3: every label names a case of one variant of this file. */
export function namesOneVariant(
  { tree, variants }: FileFacts,
  labels: readonly ReadLabel[],
): boolean {
  const heads = labels
    .filter(({ label }) => label.pattern.kind !== 'wildcard')
    .flatMap(({ label }) => headsOf(label.pattern))
  const namesCase = (head: Pattern, variant: VariantDeclaration): boolean => {
    if (head.kind !== 'case' && head.kind !== 'constant') return false
    const owner = head.qualifier?.at(-1)
    return (
      (typeof owner !== 'object' || slice(tree.text, owner) === variant.name.text) &&
      variant.cases.some((each) => each.name.text === head.name.text)
    )
  }
  return heads.length > 0 && variants.some((each) => heads.every((head) => namesCase(head, each)))
}
