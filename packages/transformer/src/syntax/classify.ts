// Decides which switch statements are pattern switches, from the file alone.
import type TypeScript from 'typescript'
import { slice } from '../text/span.js'
import type { ReadLabel } from './labels.js'
import type { Fragment, Pattern, VariantDeclaration } from './model.js'
import { headsOf, testedHeadsOf } from './pattern-parts.js'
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

/** Whether a pattern of each kind, at the top of a label, could be nothing that an ordinary switch means. */
const isOnlyPattern: Readonly<Record<Pattern['kind'], boolean>> = {
  array: true,
  object: true,
  range: true,
  as: false,
  binding: false,
  case: false,
  constant: false,
  invalid: false,
  literal: false,
  or: false,
  test: false,
  wildcard: false,
}

/** Rule 1: a leading dot, an `if` guard, a range, `|` between strings, or an object or array pattern at the top. */
export const firstSpeltAsPattern = (labels: readonly ReadLabel[]): ReadLabel | undefined =>
  labels.find(
    ({ label, hasPatternSpelling }) =>
      hasPatternSpelling || testedHeadsOf(label.pattern).some(({ kind }) => isOnlyPattern[kind]),
  )

/** Rule 2: the bare names that nothing in scope declares. */
export function undeclaredNames(
  { tree, scopes, variants, isModule, globals }: FileFacts,
  path: Path,
  statement: TypeScript.SwitchStatement,
  labels: readonly ReadLabel[],
): string[] {
  const { SyntaxKind } = tree.ts
  const { kind } = withoutParentheses(tree.ts, statement.expression)
  if (kind === SyntaxKind.TrueKeyword || kind === SyntaxKind.FalseKeyword) return []
  // A script sees the declarations of every other script.
  if (!isModule && variants.length === 0) return []
  return labels
    .flatMap(({ bareNames, nonPatterns, label }) =>
      // Before a test that is wrongly written, only `_` is sure to be meant as a pattern.
      nonPatterns.length === 0
        ? bareNames
        : headsOf(label.pattern).flatMap(({ kind }) => (kind === 'wildcard' ? '_' : [])),
    )
    .filter(
      (name) =>
        !isAllCaps(name) &&
        !globals.includes(name) &&
        !scopes.scopeOf([statement.caseBlock, ...path], name) &&
        !isStandardGlobal(name),
    )
}

export const isAllCaps = (name: string): boolean =>
  /\p{Lu}/u.test(name) && /^[\p{Lu}\d_$]+$/u.test(name)

/** Rule 3: the variant of this file of which every label names a case. */
export function variantNamed(
  facts: FileFacts,
  path: Path,
  labels: readonly ReadLabel[],
): VariantDeclaration | undefined {
  const heads = labels
    .filter(({ label }) => label.pattern.kind !== 'wildcard')
    .flatMap(({ label }) => headsOf(label.pattern))
  const named = heads.filter((head) => head.kind === 'case' || head.kind === 'constant')
  if (heads.length === 0 || named.length < heads.length) return undefined
  const spell = (part: Fragment[number]): string =>
    typeof part === 'string' ? part : slice(facts.tree.text, part)
  const qualifiers = new Set(named.flatMap((head) => head.qualifier?.map(spell).join('') ?? []))
  return facts.variants.find(
    (variant) =>
      named.every((head) => variant.cases.some((each) => each.name.text === head.name.text)) &&
      [...qualifiers].every((qualifier) => leadsTo(facts, path, qualifier.split('.'), variant)),
  )
}

/** Whether a dotted name at `path` is this variant, and not something else that ends alike. */
function leadsTo(
  { tree, scopes }: FileFacts,
  path: Path,
  names: readonly string[],
  variant: VariantDeclaration,
): boolean {
  const { ts } = tree
  if (names.at(-1) !== variant.name.text) return false
  const own = [...tree.pathsWithKeyword('class', [ts.SyntaxKind.ClassDeclaration])].find(
    ([node]) => tree.span(node!).start === variant.span.start,
  )!
  const namespaces = own.filter(ts.isModuleDeclaration).map((each) => each.name.text)
  const isSpelt = names
    .toReversed()
    .every((name, index) => !index || name === namespaces[index - 1])
  const scope = scopes.scopeOf(path, names[0]!)
  // Another block of the variant's namespace sees it too.
  const isNamespace =
    !!scope && ts.isModuleDeclaration(scope) && namespaces.includes(scope.name.text)
  return isSpelt && (isNamespace || scope === scopes.scopeOf(own, names[0]!))
}
