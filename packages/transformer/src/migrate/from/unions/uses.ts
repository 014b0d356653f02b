import type {
  ElementAccessExpression,
  IndexedAccessTypeNode,
  Node,
  ObjectBindingPattern,
} from 'typescript'
import type { PropertyAccessExpression, QualifiedName, TypeReferenceNode } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { keyOf } from '../../edits/layout.js'
import type { Use } from '../../escape/uses.js'
import { isWritten } from '../../roles.js'
import { Refusal } from '../../refusal.js'
import type { Union } from './find.js'
import { caseName, rewriteFlag } from './tags.js'

/** Rewrites one place that reads a key of the union. */
export function rewriteUse(changes: Changes, union: Union, { node }: Use): void {
  const { ts } = changes
  if (ts.isObjectBindingPattern(node)) rewritePattern(changes, union, node)
  else if (ts.isIndexedAccessTypeNode(node)) rewriteIndexedType(changes, union, node)
  else if (ts.isTypeReferenceNode(node)) rewriteFilter(changes, union, node)
  else rewriteAccess(changes, union, node)
}

/** `shape.kind` becomes `shape.case`, and `shape.radius` becomes `shape.p.radius`. */
function rewriteAccess(
  changes: Changes,
  { tag, isFlag, members }: Union,
  node: PropertyAccessExpression | ElementAccessExpression | QualifiedName,
): void {
  const { ts, snapshot } = changes
  const name = ts.isElementAccessExpression(node)
    ? node.argumentExpression
    : ts.isQualifiedName(node)
      ? node.right
      : node.name
  const key = keyOf(ts, name) ?? ''
  if (key === tag) {
    if (isWritten(ts, node)) throw new Refusal(node, `its '${tag}' is assigned to`)
    if (isFlag) return rewriteFlag(changes, tag, node)
    return changes.replace(
      name,
      ts.isIdentifier(name) ? 'case' : changes.layout(node).quote('case'),
    )
  }
  const isField = members.some(
    ({ symbol }) =>
      snapshot.checker.getDeclaredTypeOfSymbol(symbol).getProperty(key) ??
      symbol.members?.has(ts.escapeLeadingUnderscores(key)),
  )
  if (!isField) throw new Refusal(node, `it is asked for '${key}', which is none of its fields`)
  if (!ts.isElementAccessExpression(node)) return changes.replace(name, 'p.', changes.excerpt(name))
  const bracket = node.getChildren().at(-3) ?? name
  changes.replace(bracket, node.questionDotToken ? 'p[' : '.p[')
}

/** `{ kind, radius }` becomes `{ case: kind, p: { radius } }`. */
function rewritePattern(
  changes: Changes,
  { tag, isFlag }: Union,
  pattern: ObjectBindingPattern,
): void {
  const { ts } = changes
  const { elements } = pattern
  if (elements.length === 0) return
  const element = elements.find((one) => keyOf(ts, one.propertyName ?? one.name) === tag)
  const { parent } = pattern
  const source = ts.isVariableDeclaration(parent) && !parent.type ? parent.initializer : undefined
  if (!element && source && ts.isIdentifier(source)) {
    return changes.replace(source, changes.excerpt(source), '.p')
  }
  if (!element) return changes.replace(pattern, '{ p: ', changes.excerpt(pattern), ' }')
  if (isFlag) throw new Refusal(element, `its '${tag}' is destructured`)
  const binding = changes.excerpt(element, element.name.getStart())
  const fields =
    elements.length > 1 ? [', p: ', ...changes.without(pattern, elements, element)] : []
  changes.replace(pattern, '{ case: ', binding, ...fields, ' }')
}

/** `Shape['kind']` becomes `Shape['case']`, and `Circle['radius']` becomes `Circle['p']['radius']`. */
function rewriteIndexedType(
  changes: Changes,
  { tag, isFlag }: Union,
  node: IndexedAccessTypeNode,
): void {
  const { ts } = changes
  const { indexType } = node
  const { quote } = changes.layout(node)
  if (ts.isLiteralTypeNode(indexType) && keyOf(ts, indexType.literal) === tag) {
    if (isFlag) throw new Refusal(node, `the type of its '${tag}' is used`)
    changes.replace(indexType, quote('case'))
  } else {
    changes.replace(indexType, `${quote('p')}][`, changes.excerpt(indexType))
  }
}

/** `Extract<Shape, { kind: 'circle' }>` becomes `Extract<Shape, { case: 'circle' }>`. */
function rewriteFilter(changes: Changes, { tag, isFlag }: Union, node: TypeReferenceNode): void {
  const { ts, snapshot } = changes
  const filter = node.typeArguments?.[1]
  const parts: readonly Node[] = !filter ? [] : ts.isUnionTypeNode(filter) ? filter.types : [filter]
  for (const { members } of parts.filter(ts.isTypeLiteralNode)) {
    for (const member of members) {
      const { name } = member
      if (!name || keyOf(ts, name) !== tag)
        throw new Refusal(node, 'its cases are picked by a field')
      changes.replace(name, 'case')
      const value = isFlag && ts.isPropertySignature(member) && member.type
      if (!value) continue
      const picked = caseName(snapshot, tag, snapshot.checker.getTypeFromTypeNode(value))
      if (picked === undefined) throw new Refusal(node, `the type of its '${tag}' is used`)
      changes.replace(value, changes.layout(node).quote(picked))
    }
  }
}
