import type {
  ElementAccessExpression,
  IndexedAccessTypeNode,
  Node,
  ObjectBindingPattern,
} from 'typescript'
import type { PropertyAccessExpression, QualifiedName, TypeReferenceNode } from 'typescript'
import { Refusal } from '../refusal.js'
import type { Compiler } from '../project/project.js'
import type { Snapshot } from '../project/snapshot.js'
import type { Analysis } from './analyse.js'

/** A place that names a key of a value or of a type. */
export interface Use {
  readonly node:
    | PropertyAccessExpression
    | ElementAccessExpression
    | QualifiedName
    | ObjectBindingPattern
    | IndexedAccessTypeNode
    | TypeReferenceNode
  /** The value or type whose key it names. */
  readonly subject: Node
}

/**
 * Finds every use of the owners' keys. The result gives one owner's uses, or throws the `Refusal` for
 * a leak or for a use that other types share.
 */
export function findUses<Owner>(
  snapshot: Snapshot,
  analysis: Analysis<Owner>,
): (owner: Owner) => Use[] {
  const { ts, checker } = snapshot
  const uses = new Map<Owner, Use[]>()
  const refusals = new Map(analysis.leaks)
  const refuse = (owner: Owner | undefined, node: Node, reason: string): void => {
    if (owner && !refusals.has(owner)) refusals.set(owner, new Refusal(node, reason))
  }
  for (const node of snapshot.nodes) {
    const use = useAt(ts, node)
    const owners = use ? analysis.ownersOf(checker.getTypeAtLocation(use.subject)) : []
    const [only] = owners
    if (owners.length > 1) {
      for (const owner of owners)
        refuse(owner, node, 'it is read in a union with other object types')
    } else if (use && only) {
      uses.set(only, uses.get(only) ?? [])
      uses.get(only)?.push(use)
    }
  }
  for (const [literal, owner] of analysis.literals) {
    if (isWritten(ts, literal)) refuse(owner, literal, 'it is destructured in an assignment')
  }
  return (owner) => {
    const refusal = refusals.get(owner)
    if (refusal) throw refusal
    return uses.get(owner) ?? []
  }
}

function useAt(ts: Compiler, node: Node): Use | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    return { node, subject: node.expression }
  }
  if (ts.isObjectBindingPattern(node)) return { node, subject: node }
  if (ts.isIndexedAccessTypeNode(node)) return { node, subject: node.objectType }
  if (ts.isQualifiedName(node) && ts.findAncestor(node, ts.isTypeQueryNode)) {
    return { node, subject: node.left }
  }
  if (ts.isTypeReferenceNode(node) && /^(Extract|Exclude)$/.test(node.typeName.getText())) {
    const subject = node.typeArguments?.[0]
    return subject && { node, subject }
  }
  return undefined
}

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

/** Whether only the truth of a value matters. */
export function isCondition(ts: Compiler, node: Node): boolean {
  const { parent } = node
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return parent.expression === node
  if (ts.isConditionalExpression(parent)) return parent.condition === node
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken
  const isLogical =
    ts.isBinaryExpression(parent) && /^(&&|\|\|)$/.test(parent.operatorToken.getText())
  return (isLogical || ts.isParenthesizedExpression(parent)) && isCondition(ts, parent)
}
