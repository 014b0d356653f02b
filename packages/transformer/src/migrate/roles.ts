// What the code around an expression does with it, as far as syntax tells.
import type { Node } from 'typescript'
import type { Compiler } from './project/project.js'

/** Whether an expression is assigned to, deleted, or counted up or down. */
export function isWritten(ts: Compiler, node: Node): boolean {
  const { parent } = node
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken
    return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === PlusPlusToken || parent.operator === MinusMinusToken
  }
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node
  if (ts.isPropertyAssignment(parent) && parent.name === node) return false
  const isTransparent =
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent))
  return isTransparent ? isWritten(ts, parent) : ts.isDeleteExpression(parent)
}

/** The property that a node sets, if it sets any. It has no key where only the running program knows which. */
export function writtenProperty(
  ts: Compiler,
  node: Node,
): { object: Node; key?: string | undefined } | undefined {
  if (ts.isPropertyAccessExpression(node))
    return isWritten(ts, node) ? { object: node.expression, key: node.name.text } : undefined
  if (ts.isElementAccessExpression(node) && isWritten(ts, node)) {
    const key = node.argumentExpression
    return { object: node.expression, key: ts.isStringLiteralLike(key) ? key.text : undefined }
  }
  const assigns =
    ts.isCallExpression(node) &&
    /^(Object\.(assign|define\w+)|Reflect\.set)$/.test(node.expression.getText())
  return assigns && node.arguments[0] ? { object: node.arguments[0] } : undefined
}

/** There a switch would be no expression, and a bracket might continue the line before. */
export const startsStatement = (ts: Compiler, node: Node): boolean =>
  ts.findAncestor(node, ts.isExpressionStatement)?.getStart() === node.getStart()

/** Whether the keys of a value are listed or tested. */
export const isListed = (ts: Compiler, { parent }: Node): boolean =>
  ts.isForInStatement(parent) ||
  ts.isSpreadAssignment(parent) ||
  (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword) ||
  (ts.isCallExpression(parent) && /^(Object|Reflect)\./.test(parent.expression.getText()))

/** Whether an identifier names a variable, and not a property, an attribute or a label. */
export function isVariableName(ts: Compiler, name: Node): boolean {
  const { parent } = name
  if (ts.isShorthandPropertyAssignment(parent)) return true
  if (ts.isBindingElement(parent)) return parent.propertyName !== name
  if ('tagName' in parent && parent.tagName === name) return !/^[a-z]/.test(name.getText())
  if (ts.isQualifiedName(parent)) return parent.left === name
  const hasMembers =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElementLike(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isJsxAttribute(parent)
  return !hasMembers || parent.name !== name
}

/** A name, or a path of names from one or from `this`. To evaluate it does nothing, getters apart. */
export const isPath = (ts: Compiler, node: Node): boolean =>
  ts.isIdentifier(node) ||
  node.kind === ts.SyntaxKind.ThisKeyword ||
  (ts.isPropertyAccessExpression(node) && isPath(ts, node.expression))

/** A literal that is written the same as a pattern. */
export const isLiteral = (ts: Compiler, node: Node): boolean =>
  ts.isStringLiteral(node) ||
  (!ts.isIdentifier(node) && /^(-?\.?\d[\w.]*|true|false|null)$/.test(node.getText()))

/** A name with the namespace that it is reached through: all of `shapes.Shape`. */
export const qualified = (ts: Compiler, name: Node): Node =>
  ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name

/** The parts that replace a node, in parentheses unless any expression can stand where it does. */
export function operand<Item>(ts: Compiler, node: Node, parts: Item[]): (Item | string)[] {
  const { parent } = node
  const standsAlone =
    ts.isVariableDeclaration(parent) ||
    ts.isStatement(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isJsxExpression(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken) ||
    (ts.isCallExpression(parent) && parent.expression !== node)
  return standsAlone ? parts : ['(', ...parts, ')']
}

/** As `operand`, for a comparison, which binds more tightly than `&&`, `||` and `?:`. */
export function comparison<Item>(ts: Compiler, node: Node, parts: Item[]): (Item | string)[] {
  const { parent } = node
  return ts.isConditionalExpression(parent) || isLogical(ts, parent)
    ? parts
    : operand(ts, node, parts)
}

const isLogical = (ts: Compiler, node: Node): boolean =>
  ts.isBinaryExpression(node) && /^(&&|\|\|)$/.test(node.operatorToken.getText())

export const isNegation = (ts: Compiler, node: Node): boolean =>
  ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken

/** Whether only the truth of a value matters. */
export function isCondition(ts: Compiler, node: Node): boolean {
  const { parent } = node
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return parent.expression === node
  if (ts.isConditionalExpression(parent)) return parent.condition === node
  if (isNegation(ts, parent)) return true
  return (isLogical(ts, parent) || ts.isParenthesizedExpression(parent)) && isCondition(ts, parent)
}
