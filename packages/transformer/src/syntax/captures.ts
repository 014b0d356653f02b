// A function that mentions a binding must keep that binding's value. This finds the expression that
// an arrow function can hold for that, with no change to its meaning or its types.
import type TypeScript from 'typescript'
import type { Span } from '../text/span.js'
import { functionUses } from './control-flow.js'
import type { Path, Tree } from './tree.js'

type Node = TypeScript.Node
type Compiler = typeof TypeScript

/**
 * The outermost function or class on the path; or the calls that it is an argument of, since
 * TypeScript infers from a function only where it stands among the arguments itself.
 *
 * @param path from a use of a binding up to its arm
 */
export function captureOf(
  tree: Tree,
  wrappers: ReadonlySet<Node>,
  path: Path,
): Span | 'impossible' | undefined {
  const { ts } = tree
  const closure = path.findLastIndex(
    (node) =>
      ts.isClassExpression(node) ||
      (ts.isFunctionLike(node) && 'body' in node && !wrappers.has(node)),
  )
  if (closure < 0) return undefined
  // A method goes only with its object literal, which would then no longer be checked as one.
  if (ts.isObjectLiteralElement(path[closure]!)) return 'impossible'

  const isSensitive = takesTypesFromContext(ts, path[closure]!)
  let [held, isPastCondition] = [closure, false]
  for (let index = closure + 1; isSensitive && index < path.length; index++) {
    const [child, node] = [path[index - 1]!, path[index]!]
    if (isCall(ts, node) || (ts.isOptionalChain(node) && node.expression === child)) {
      // The condition may narrow the binding, which the function must see.
      if (isPastCondition && held === closure) return 'impossible'
      if (isPastCondition) break
      held = index
    } else if (ts.isConditionalExpression(node) && node.condition !== child) isPastCondition = true
    else if (!passesContext(ts, node)) break
  }

  const node = path[held]!
  const { awaits, yields } = ts.isFunctionLike(node)
    ? { awaits: false, yields: false }
    : functionUses(tree, node, wrappers)
  return awaits || yields || (held > closure && isTested(ts, path.slice(held)))
    ? 'impossible'
    : tree.span(node)
}

/** Whether it has a parameter with no type, or gives a function that has. */
function takesTypesFromContext(ts: Compiler, node: Node): boolean {
  if (ts.isFunctionExpression(node)) return true
  if (!ts.isArrowFunction(node)) return false
  let found = node.parameters.some((each) => !each.type)
  const visit = (child: Node): void => {
    if (ts.isFunctionLike(child))
      found ||= ts.isMethodDeclaration(child) || takesTypesFromContext(ts, child)
    else if (
      passesContext(ts, child) ||
      ts.isConditionalExpression(child) ||
      ts.isBlock(child) ||
      ts.isReturnStatement(child)
    )
      ts.forEachChild(child, visit)
  }
  visit(node.body)
  return found
}

const isCall = (ts: Compiler, node: Node): boolean =>
  ts.isCallExpression(node) ||
  ts.isNewExpression(node) ||
  ts.isJsxElement(node) ||
  ts.isJsxSelfClosingElement(node) ||
  ts.isJsxFragment(node)

/** Whether a function inside this node takes its types from what is around the node. */
const passesContext = (ts: Compiler, node: Node): boolean =>
  ts.isParenthesizedExpression(node) ||
  ts.isPropertyAssignment(node) ||
  ts.isObjectLiteralExpression(node) ||
  ts.isArrayLiteralExpression(node) ||
  ts.isJsxExpression(node) ||
  ts.isJsxAttribute(node) ||
  ts.isJsxAttributes(node) ||
  ts.isJsxOpeningElement(node)

/** Whether the expression may narrow something as a condition, or is more than a value, as under `delete`. */
function isTested(ts: Compiler, path: Path): boolean {
  const index = path.findIndex((node, at) => at > 0 && !ts.isParenthesizedExpression(node))
  const [child, parent] = [path[index - 1], path[index]!]
  if (ts.isConditionalExpression(parent)) return parent.condition === child
  if (!ts.isBinaryExpression(parent))
    return ts.isDeleteExpression(parent) || ts.isPrefixUnaryExpression(parent)
  const { AmpersandAmpersandToken, BarBarToken } = ts.SyntaxKind
  const isLogical = [AmpersandAmpersandToken, BarBarToken].includes(parent.operatorToken.kind)
  return (
    isLogical &&
    (parent.left === child || isTested(ts, path.slice(index)) || ts.isCaseClause(path[index + 1]!))
  )
}
