// Where an arm mentions the names that its labels bind.
import type TypeScript from 'typescript'
import { contains } from '../text/span.js'
import { captureOf } from './captures.js'
import type { BindingUse, Label } from './model.js'
import { boundNames, operandsOf } from './pattern-parts.js'
import { isAssigned, isReference } from './references.js'
import type { Scopes } from './scopes.js'
import type { Tree } from './tree.js'

type Node = TypeScript.Node

export interface UseContext {
  readonly tree: Tree
  readonly scopes: Scopes
  readonly wrappers: ReadonlySet<Node>
  /** The label of each clause of a pattern switch. */
  readonly labels: ReadonlyMap<Node, Label>
}

/** @param clauses those of one arm */
export function bindingUses(context: UseContext, clauses: readonly Node[]): BindingUse[] {
  const { tree, scopes, labels } = context
  const { ts } = tree
  const names = new Set(clauses.flatMap((clause) => boundNames(labels.get(clause)!.pattern)))
  if (names.size === 0) return []

  const uses: BindingUse[] = []
  const elements = new Set<string>()
  const parents = new Map<Node, Node>()
  const visit = (node: Node, parent: Node): boolean => {
    parents.set(node, parent)
    if (!ts.isIdentifier(node) || !names.has(node.text)) return true
    const path: Node[] = []
    for (let each: Node | undefined = node; each; each = parents.get(each)) path.push(each)
    const span = tree.span(node)
    // A pattern sees only what is around its switch.
    const holder = path.find((each) => labels.has(each))!
    const { pattern } = labels.get(holder)!
    const isInPattern = contains(pattern.span, span.start)
    const isOperand = (): boolean =>
      operandsOf(pattern).some(([root]) => typeof root === 'object' && root.start === span.start)
    if (isInPattern ? !isOperand() : !isReference(ts, path)) return false
    const visible = isInPattern ? path.filter((each) => each !== holder) : path
    if (scopes.scopeOf(visible, node.text) !== path.at(-1)) return false
    const capture = captureOf(tree, context.wrappers, path)
    // TypeScript narrows `map[key]` only where the key is a constant.
    const element =
      ts.isElementAccessExpression(parent) &&
      parent.argumentExpression === node &&
      tree.textOf(parent)
    const isNarrowedKey = !!element && elements.size === elements.add(element).size
    uses.push({
      name: node.text,
      span,
      isShorthand: ts.isShorthandPropertyAssignment(parent),
      capture: capture === 'impossible' ? undefined : capture,
      needsConstant: capture === 'impossible' || isAssigned(ts, path) || isNarrowedKey,
    })
    return false
  }
  for (const clause of clauses) tree.walk(clause, visit)
  return uses
}
