// The places where an expression's value is given another type than its own.
import type { Expression, Node, Type } from 'typescript'
import type { Snapshot } from '../project/snapshot.js'
import { hasModifier } from '../../syntax/tree.js'
import { siteOf } from './calls.js'
import type { Shapes, Site } from './flow.js'
import { argumentsOf } from './types.js'

export interface Passage {
  readonly source: Type
  readonly target: Type
  readonly site: Site
}

export function passagesAt<Owner>(
  snapshot: Snapshot,
  shapes: Shapes<Owner>,
  node: Node,
): Passage[] {
  const { ts, checker } = snapshot
  if (!isValue(snapshot, node) || shapes.handles(node.parent)) return []
  const { parent } = node
  const site = siteOf(snapshot, node)
  // `new Map()` is typed with `any`, but holds nothing.
  const isEmpty = ts.isNewExpression(node) && /^(Weak)?(Map|Set)$/.test(node.expression.getText())
  if (!site || (isEmpty && !node.arguments?.length) || isTracked(snapshot, node)) return []

  const targets: (Type | undefined)[] = []
  // An operand that is handed on takes the type of the whole, which then meets the context.
  if (isHandedOn(snapshot, node)) targets.push(checker.getTypeAtLocation(parent))
  else if (!isDestructured(snapshot, node)) targets.push(checker.getContextualType(node))
  if (ts.isArrayLiteralExpression(parent)) {
    targets.push(checker.getTypeAtLocation(parent).getNumberIndexType())
  }
  if (ts.isReturnStatement(parent) || ts.isYieldExpression(parent))
    targets.push(inferredResult(snapshot, parent))
  if (targets.every((target) => !target)) return []

  const source = checker.getTypeAtLocation(node)
  const isCast = ts.isAssertionExpression(parent)
  return targets.flatMap((target) =>
    target ? [{ source, target, site: { ...site, isCast } }] : [],
  )
}

/** A pattern with no type gives its source a context of `any`s, though each name gets its true type. */
function isDestructured(snapshot: Snapshot, value: Node): boolean {
  const { ts } = snapshot
  const { parent } = value
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent)) {
    return !parent.type && !ts.isIdentifier(parent.name)
  }
  const keepsType =
    ts.isNonNullExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isArrayLiteralExpression(parent)
  return keepsType && isDestructured(snapshot, parent)
}

/** What an operand of `return` or `yield` joins, in a function that does not declare its result. */
function inferredResult(snapshot: Snapshot, exit: Node): Type | undefined {
  const { ts, checker } = snapshot
  const owner = ts.findAncestor(exit, ts.isFunctionLike)
  const result = owner && !owner.type && checker.getSignatureFromDeclaration(owner)?.getReturnType()
  if (!result) return undefined
  if ('asteriskToken' in owner && owner.asteriskToken) {
    if (!ts.isYieldExpression(exit)) return argumentsOf(snapshot, result)[1]
    return exit.asteriskToken ? result : argumentsOf(snapshot, result)[0]
  }
  if (!hasModifier(ts, owner, ts.SyntaxKind.AsyncKeyword)) return result
  const operand = ts.isReturnStatement(exit) && exit.expression
  const isPromise = operand && checker.getTypeAtLocation(operand).getProperty('then')
  return isPromise ? result : checker.getAwaitedType(result)
}

/** After `let last` or `const all = []`, what is put in is typed again wherever it is read. */
function isTracked(snapshot: Snapshot, value: Node): boolean {
  const { ts, project } = snapshot
  const { parent } = value
  const isAssigned =
    ts.isBinaryExpression(parent) &&
    parent.right === value &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    ts.isExpressionStatement(parent.parent)
  const callee = ts.isCallExpression(parent) && parent.expression
  const isPushed = callee && ts.isPropertyAccessExpression(callee) && callee.name.text === 'push'
  const name = isAssigned ? parent.left : isPushed && callee.expression
  if (!project.is('noImplicitAny') || !name || !ts.isIdentifier(name)) return false
  const declaration = snapshot.symbolOf(name)?.valueDeclaration
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return false
  const scopeOf = (node: Node): Node | undefined =>
    ts.findAncestor(node, (each) => ts.isFunctionLike(each) || ts.isSourceFile(each))
  const statement = declaration.parent.parent
  return (
    ts.isVariableStatement(statement) &&
    !statement.modifiers &&
    declaration.initializer?.getText() === (isAssigned ? undefined : '[]') &&
    scopeOf(declaration) === scopeOf(value)
  )
}

function isValue({ ts }: Snapshot, node: Node): node is Expression {
  if (!ts.isExpression(node) || ts.isLiteralExpression(node) || ts.isTypeNode(node.parent))
    return false
  const { parent } = node
  if (ts.isShorthandPropertyAssignment(parent)) return true
  if (ts.isBindingElement(parent)) return parent.initializer === node
  return !('name' in parent && parent.name === node)
}

function isHandedOn({ ts }: Snapshot, node: Node): boolean {
  const { parent } = node
  if (ts.isConditionalExpression(parent)) return parent.condition !== node
  if (!ts.isBinaryExpression(parent)) return ts.isParenthesizedExpression(parent)
  const operator = parent.operatorToken.getText()
  return operator === '??' || operator === '||' || (operator === '&&' && parent.right === node)
}
