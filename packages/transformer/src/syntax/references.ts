// What an identifier does where it stands. Each path starts at the identifier.
import type TypeScript from 'typescript'
import type { Path, Tree } from './tree.js'

/** Whether it names a value in scope, and not a property, a type, a label or what it declares. */
export function isReference(ts: typeof TypeScript, path: Path): boolean {
  const [node, parent] = path as [TypeScript.Identifier, TypeScript.Node]
  if (ts.isShorthandPropertyAssignment(parent)) return true
  if (ts.isQualifiedName(parent))
    return (
      parent.left === node &&
      ts.isTypeQueryNode(path.slice(1).find((each) => !ts.isQualifiedName(each))!)
    )
  if (ts.isTypeNode(parent))
    return ts.isTypeQueryNode(parent) || ts.isExpressionWithTypeArguments(parent)
  if ('tagName' in parent) return !/^[a-z]/.test(node.text)
  return !['name', 'propertyName', 'label', 'namespace'].some(
    (key) => Reflect.get(parent, key) === node,
  )
}

/** Whether anything inside these nodes reads a value by this name. */
export function isReferencedIn(
  tree: Tree,
  roots: readonly TypeScript.Node[],
  name: string,
): boolean {
  const { ts } = tree
  let found = roots.some((root) => ts.isIdentifier(root) && root.text === name)
  for (const root of roots) {
    tree.walk(root, (node, parent) => {
      found ||=
        ts.isIdentifier(node) &&
        node.text === name &&
        !ts.isQualifiedName(parent) &&
        isReference(ts, [node, parent])
      return !found
    })
  }
  return found
}

/** Whether a reference is written to, by itself or in a destructuring assignment. */
export function isAssigned(ts: typeof TypeScript, path: Path): boolean {
  const { SyntaxKind } = ts
  const isPartOfTarget = (node: TypeScript.Node): boolean =>
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isTypeAssertionExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isObjectLiteralElement(node)
  const index = path.findIndex((node, at) => at > 0 && !isPartOfTarget(node))
  const [target, parent] = [path[index - 1], path[index]]
  if (!parent) return false
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return (
      parent.operator === SyntaxKind.PlusPlusToken || parent.operator === SyntaxKind.MinusMinusToken
    )
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent))
    return parent.initializer === target
  if (!ts.isBinaryExpression(parent) || parent.left !== target) return false
  const { kind } = parent.operatorToken
  return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment
}
