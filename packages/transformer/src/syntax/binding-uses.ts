// Where an arm mentions the names that its labels bind.
import type TypeScript from 'typescript'
import { contains } from '../text/span.js'
import { captureOf } from './captures.js'
import type { BindingUse, Label } from './model.js'
import { boundNames, isOperandAt } from './pattern-parts.js'
import { isAssigned, isReference } from './references.js'
import type { Scopes } from './scopes.js'
import type { Path, Tree } from './tree.js'

type Node = TypeScript.Node

export interface UseContext {
  readonly tree: Tree
  readonly scopes: Scopes
  readonly wrappers: ReadonlySet<Node>
  /** The label of each clause of a pattern switch, and of the pattern of each `is` and `const ... else`. */
  readonly labels: ReadonlyMap<Node, Label>
}

/** @param clauses those of one arm */
export function bindingUses(context: UseContext, clauses: readonly Node[]): BindingUse[] {
  const names = clauses.flatMap((clause) => boundNames(context.labels.get(clause)!.pattern))
  return usesIn(context, clauses, [], names, (scope) => clauses.includes(scope))
}

/** The uses of what the `is` at `test` binds, in one of the places where that is in scope. */
export const usesInRegion = (
  context: UseContext,
  [region, ...outer]: Path,
  test: Node,
  names: readonly string[],
): BindingUse[] => usesIn(context, [region!], outer, names, (scope) => scope === test)

/** @param outer what is around the roots */
function usesIn(
  { tree, scopes, labels, wrappers }: UseContext,
  roots: readonly Node[],
  outer: Path,
  names: readonly string[],
  isBinder: (scope: Node) => boolean,
): BindingUse[] {
  const { ts } = tree
  if (names.length === 0) return []

  const uses: BindingUse[] = []
  const elements = new Set<string>()
  const parents = new Map<Node, Node>()
  const visit = (node: Node, parent: Node | undefined): boolean => {
    if (parent) parents.set(node, parent)
    if (!ts.isIdentifier(node) || !names.includes(node.text)) return true
    const path: Node[] = []
    for (let each: Node | undefined = node; each; each = parents.get(each)) path.push(each)
    const whole = [...path, ...outer]
    const span = tree.span(node)
    // A pattern sees only what is around its switch.
    const holder = path.find((each) => labels.has(each))
    const pattern = holder && labels.get(holder)!.pattern
    const isInPattern = !!pattern && contains(pattern.span, span.start)
    if (isInPattern ? !isOperandAt(pattern, span.start) : !isReference(ts, whole)) return false
    const scope = scopes.scopeOf(
      isInPattern ? path.filter((each) => each !== holder) : path,
      node.text,
    )
    if (!scope || !isBinder(scope)) return false
    const capture = captureOf(tree, wrappers, path, outer)
    // TypeScript narrows `map[key]` only where the key is a constant.
    const element =
      !!parent &&
      ts.isElementAccessExpression(parent) &&
      parent.argumentExpression === node &&
      tree.textOf(parent)
    const isNarrowedKey = !!element && elements.size === elements.add(element).size
    const isWritten = isAssigned(ts, whole)
    uses.push({
      name: node.text,
      span,
      isShorthand: !!parent && ts.isShorthandPropertyAssignment(parent),
      capture: capture?.span,
      needsConstant: capture?.isExact === false || isWritten || isNarrowedKey,
      isAssigned: isWritten,
      isInFunction: !!capture,
    })
    return false
  }
  for (const root of roots) if (visit(root, undefined)) tree.walk(root, visit)
  return uses
}
