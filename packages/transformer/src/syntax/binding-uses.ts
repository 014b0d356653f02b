// Where an arm mentions the names that its labels bind.
import type TypeScript from 'typescript'
import { contains, type Span } from '../text/span.js'
import { functionUses } from './control-flow.js'
import type { BindingUse, Label } from './model.js'
import { boundNames, operandsOf } from './pattern-parts.js'
import { isAssigned, isReference } from './references.js'
import type { Scopes } from './scopes.js'
import type { Path, Tree } from './tree.js'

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
    const capture = captureOf(context, path)
    uses.push({
      name: node.text,
      span,
      isShorthand: ts.isShorthandPropertyAssignment(parent),
      capture: capture === 'impossible' ? undefined : capture,
      needsConstant: capture === 'impossible' || isAssigned(ts, path),
    })
    return false
  }
  for (const clause of clauses) tree.walk(clause, visit)
  return uses
}

/**
 * The outermost function or class on the path; with the calls that it is an argument of, since
 * TypeScript infers from a function only where it stands among the arguments itself.
 */
function captureOf({ tree, wrappers }: UseContext, path: Path): Span | 'impossible' | undefined {
  const { ts } = tree
  const isMethod = (node: Node): boolean => ts.isMethodDeclaration(node) || ts.isAccessor(node)
  let closure = path.findLastIndex(
    (node) =>
      ts.isArrowFunction(node) ||
      ts.isClassExpression(node) ||
      isMethod(node) ||
      (ts.isFunctionExpression(node) && !wrappers.has(node)),
  )
  if (closure < 0) return undefined
  if (isMethod(path[closure]!)) closure++

  const isElement = (node: Node): boolean =>
    ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node)
  let widest = closure
  for (let index = closure + 1; index < path.length; index++) {
    const [child, node] = [path[index - 1]!, path[index]!]
    const continuesChain = ts.isOptionalChain(node) && node.expression === child
    const isCall = ts.isCallExpression(node) || ts.isNewExpression(node)
    if (isCall || isElement(node) || continuesChain) widest = index
    else if (!passesContext(ts, node)) break
  }

  const suspends = (index: number): boolean => {
    const node = path[index]!
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return false
    const { awaits, yields } = functionUses(tree, node, wrappers)
    return awaits || yields
  }
  const held = [widest, closure].find((index) => !suspends(index))
  return held === undefined ? 'impossible' : tree.span(path[held]!)
}

/** Whether a function inside this node takes its types from what is around the node. */
const passesContext = (ts: typeof TypeScript, node: Node): boolean =>
  ts.isParenthesizedExpression(node) ||
  ts.isConditionalExpression(node) ||
  ts.isPropertyAssignment(node) ||
  ts.isObjectLiteralExpression(node) ||
  ts.isArrayLiteralExpression(node) ||
  ts.isJsxExpression(node) ||
  ts.isJsxAttribute(node) ||
  ts.isJsxAttributes(node) ||
  ts.isJsxOpeningElement(node)
