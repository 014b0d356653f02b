// A function that mentions a binding must keep that binding's value. This finds the expression that
// an arrow function can hold for that, with no change to its meaning or its types.
import type TypeScript from 'typescript'
import type { Span } from '../text/span.js'
import { functionUses } from './control-flow.js'
import type { Path, Tree } from './tree.js'

type Node = TypeScript.Node
type Compiler = typeof TypeScript

export interface Capture {
  /** Undefined where no expression will do. */
  readonly span: Span | undefined
  /** Whether the types stay as they were too. */
  readonly isExact: boolean
}

/**
 * The outermost function or class on the path; or the calls that it is an argument of, since
 * TypeScript infers from a function only where it stands among the arguments itself.
 *
 * @param path from a use of a binding up to its arm
 * @param outer the nodes around that, where it is an operand
 */
export function captureOf(
  tree: Tree,
  wrappers: ReadonlySet<Node>,
  path: Path,
  outer: Path,
): Capture | undefined {
  const { ts } = tree
  const closure = path.findLastIndex(
    (node) =>
      ts.isClassLike(node) || (ts.isFunctionLike(node) && 'body' in node && !wrappers.has(node)),
  )
  if (closure < 0) return undefined
  const suspends = (node: Node): boolean => {
    const uses = !ts.isFunctionLike(node) && functionUses(tree, node, wrappers)
    return uses && (uses.awaits || uses.yields)
  }
  // A method goes only with its object literal, which would then no longer be checked as one.
  const least = path[closure + Number(ts.isObjectLiteralElement(path[closure]!))]!
  const isDeclaration = ts.isFunctionDeclaration(least) || ts.isClassDeclaration(least)
  const inexact = {
    span: isDeclaration || suspends(least) ? undefined : tree.span(least),
    isExact: false,
  }
  if (isDeclaration || least !== path[closure]) return inexact

  const isSensitive = takesTypesFromContext(ts, path[closure]!)
  let [held, isPastCondition] = [closure, false]
  for (let index = closure + 1; isSensitive && index < path.length; index++) {
    const [child, node] = [path[index - 1]!, path[index]!]
    if (isCall(ts, node) || (ts.isOptionalChain(node) && node.expression === child)) {
      // The condition may narrow the binding, which the function must see.
      if (isPastCondition && held === closure) return inexact
      if (isPastCondition) break
      held = index
    } else if (ts.isConditionalExpression(node) && node.condition !== child) isPastCondition = true
    else if (!passesContext(ts, node)) break
  }

  const node = path[held]!
  const around = [...path.slice(held), ...outer]
  // A parenthesis at the start of a statement would continue the one before it.
  const [statement, list] = around.slice(around.findIndex(ts.isExpressionStatement))
  const mayContinue =
    !!list &&
    tree.span(statement!).start === tree.span(node).start &&
    (!ts.isCaseOrDefaultClause(list) || list.statements[0] !== statement)
  return suspends(node) || (held > closure && (mayContinue || isTested(ts, around)))
    ? inexact
    : { span: tree.span(node), isExact: true }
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
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return true
  if (!ts.isBinaryExpression(parent))
    return ts.isDeleteExpression(parent) || ts.isPrefixUnaryExpression(parent)
  const { AmpersandAmpersandToken, BarBarToken } = ts.SyntaxKind
  const isLogical = [AmpersandAmpersandToken, BarBarToken].includes(parent.operatorToken.kind)
  return (
    isLogical &&
    (parent.left === child || isTested(ts, path.slice(index)) || ts.isCaseClause(path[index + 1]!))
  )
}
