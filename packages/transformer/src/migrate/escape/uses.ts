import type {
  ElementAccessExpression,
  IndexedAccessTypeNode,
  Node,
  ObjectBindingPattern,
  Type,
} from 'typescript'
import type { PropertyAccessExpression, QualifiedName, TypeReferenceNode } from 'typescript'
import { Refusal } from '../refusal.js'
import type { Compiler } from '../project/project.js'
import type { Snapshot } from '../project/snapshot.js'
import { isWritten } from '../roles.js'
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
  const { ts } = snapshot
  const uses = new Map<Owner, Use[]>()
  const refusals = new Map(analysis.leaks)
  const refuse = (owner: Owner | undefined, node: Node, reason: string): void => {
    if (owner && !refusals.has(owner)) refusals.set(owner, new Refusal(node, reason))
  }
  for (const node of snapshot.nodes) {
    const use = useAt(ts, node)
    const owners = use ? analysis.ownersOf(typeOfSubject(snapshot, use.subject)) : []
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

/** After every case is handled, `(action as any).type` still means the tag of what `action` is declared as. */
function typeOfSubject(snapshot: Snapshot, subject: Node): Type {
  const { ts, checker } = snapshot
  const type = checker.getTypeAtLocation(subject)
  let value = subject
  while (ts.isParenthesizedExpression(value) || ts.isAssertionExpression(value))
    value = value.expression
  const isRuledOut =
    value !== subject && checker.getTypeAtLocation(value).flags & ts.TypeFlags.Never
  const symbol = isRuledOut && type.flags & ts.TypeFlags.Any && snapshot.symbolOf(value)
  return symbol ? checker.getTypeOfSymbol(symbol) : type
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
