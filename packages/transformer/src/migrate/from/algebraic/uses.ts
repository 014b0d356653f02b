// Rewrites what code does with an algebraic enum: reading a variant, matching, and building a value.
import type {
  CallExpression,
  ElementAccessExpression,
  Node,
  ObjectLiteralExpression,
} from 'typescript'
import type { PropertyAccessExpression, Type } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { keyOf, memberName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { objectTypes } from '../../escape/types.js'
import { isCondition, isWritten } from '../../escape/uses.js'
import { Refusal } from '../../refusal.js'
import type { Compiler } from '../../project/project.js'
import {
  caseLiteral,
  constructorCall,
  type Home,
  wantsWholeType,
} from '../../to/runtime/construction.js'
import type { Factory } from './declarations.js'
import type { AlgebraicEnum } from './find.js'
import type { AlgebraicShapes } from './shapes.js'

export type Access = PropertyAccessExpression | ElementAccessExpression

export const isAccess = (ts: Compiler, node: Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)

export const accessedKey = (ts: Compiler, node: Access): string | undefined =>
  ts.isPropertyAccessExpression(node) ? node.name.text : keyOf(ts, node.argumentExpression)

/** For `status.Done !== undefined`, the comparison, and whether it holds for that variant. */
export function presenceTest(
  ts: Compiler,
  access: Node,
): { node: Node; holds: boolean } | undefined {
  const { parent } = access
  if (!ts.isBinaryExpression(parent)) return undefined
  const other = parent.left === access ? parent.right : parent.left
  const operator = parent.operatorToken.getText()
  const isTest = other.getText() === 'undefined' && /^[!=]==$/.test(operator)
  return isTest ? { node: parent, holds: operator === '!==' } : undefined
}

/** `status.Done` becomes a test of `status.case`, or `status.p` where the variant is known. */
export function rewriteRead(changes: Changes, access: Access, name: string): void {
  const { ts, snapshot } = changes
  const { checker } = snapshot
  if (isWritten(ts, access)) throw new Refusal(access, `its '${name}' is assigned to`)
  const layout = changes.layout(access)
  const subject = changes.excerpt(access.expression)
  const dot = access.questionDotToken ? '?.' : '.'
  const is = (operator: string): Part[] => [subject, `${dot}case ${operator} ${layout.quote(name)}`]

  const test = presenceTest(ts, access)
  if (test) return changes.replace(test.node, ...is(test.holds ? '===' : '!=='))
  const isHeld = (type: Type): boolean => {
    const property = type.getProperty(name)
    return !!property && !(property.flags & ts.SymbolFlags.Optional)
  }
  if (objectTypes(snapshot, checker.getTypeAtLocation(access.expression)).every(isHeld)) {
    return changes.replace(access, subject, `${dot}p`)
  }
  if (ts.isOptionalChain(access) && ts.isOptionalChain(access.parent)) {
    throw new Refusal(access, `its '${name}' is read in the middle of an optional chain`)
  }

  // A line that starts with a parenthesis may continue the line before.
  const startsStatement =
    ts.findAncestor(access, ts.isExpressionStatement)?.getStart() === access.getStart()
  if (!isPath(ts, access.expression) || startsStatement) {
    const arms = `{ ${memberName(name, layout)}: (data) => data, _: () => undefined }`
    return changes.replace(access, `${changes.runtime(access, 'match')}(`, subject, `, ${arms})`)
  }
  const { parent } = access
  if (!isCondition(ts, access)) {
    return changes.replace(access, '(', ...is('==='), ' ? ', subject, '.p : undefined)')
  }
  const [open, close] = ts.isPrefixUnaryExpression(parent) ? ['(', ')'] : ['', '']
  changes.replace(access, open, ...is('==='), ' && ', subject, '.p', close)
}

/** Whether an expression can be evaluated twice. */
const isPath = (ts: Compiler, node: Node): boolean =>
  ts.isPropertyAccessExpression(node)
    ? isPath(ts, node.expression)
    : ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword

/** `Status<string>().Done('ok')` becomes `Status.Done<string>('ok')`. */
export function rewriteFactoryCalls(changes: Changes, { declaration }: Factory): void {
  const { ts, snapshot } = changes
  for (const name of snapshot.referencesTo(declaration.name)) {
    const use =
      ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name
    const call = use.parent
    if (!ts.isCallExpression(call) || call.expression !== use) continue
    changes.replaceSpan(call, use.end, call.end)
    const { typeArguments, parent } = call
    if (typeArguments && isAccess(ts, parent)) {
      const list = changes.excerpt(call, typeArguments.pos - 1, call.end - '()'.length)
      changes.replaceSpan(parent, call.end, parent.end, changes.excerpt(parent, call.end), list)
    }
  }
}

/** `{ Done: 'ok' }`, alone or as `Enum<Status>({ Done: 'ok' })`, becomes `Status.Done('ok')`. */
export function rewriteLiteral(
  changes: Changes,
  shapes: AlgebraicShapes,
  { cases }: AlgebraicEnum,
  literal: ObjectLiteralExpression,
  home: Home | undefined,
  keepsNull: ReadonlySet<string>,
): void {
  const { ts, snapshot } = changes
  const { name, value } = readLiteral(ts, literal)
  const isEmpty = !keepsNull.has(name) && cases.some((each) => each.name === name && !each.data)
  const payload = isEmpty ? undefined : [changes.excerpt(value)]
  const { parent } = literal
  const wrapper =
    ts.isCallExpression(parent) && shapes.functionOf(parent) === 'Enum' ? parent : undefined

  const isWhole = (type: Type): boolean => objectTypes(snapshot, type).length >= cases.length
  const call =
    home && (wrapper || wantsWholeType(changes, literal, isWhole))
      ? constructorCall(
          changes,
          home,
          literal,
          name,
          payload,
          wrapper && argumentsOfType(changes, shapes, wrapper, home),
        )
      : undefined
  const isArrowBody = ts.isParenthesizedExpression(parent) && ts.isArrowFunction(parent.parent)
  if (call) return changes.replace(wrapper ?? (isArrowBody ? parent : literal), ...call)

  const plain = caseLiteral(changes, literal, changes.layout(literal).quote(name), payload)
  const type = wrapper?.typeArguments?.[0]
  if (type) changes.replace(wrapper, '(', ...plain, ' as ', changes.excerpt(type), ')')
  else changes.replace(wrapper ?? literal, ...plain)
}

export function readLiteral(
  ts: Compiler,
  literal: ObjectLiteralExpression,
): { name: string; value: Node } {
  const [property, second] = literal.properties
  const name = keyOf(ts, property?.name)
  if (property && name !== undefined && !second) {
    if (ts.isPropertyAssignment(property)) return { name, value: property.initializer }
    if (ts.isShorthandPropertyAssignment(property)) return { name, value: property.name }
  }
  throw new Refusal(literal, 'it is built from a literal that is not one plain property')
}

/** The `<string>` of `Enum<Status<string>>(...)`. */
function argumentsOfType(
  changes: Changes,
  shapes: AlgebraicShapes,
  call: CallExpression,
  { alias }: Home,
): Part[] {
  const { ts, snapshot } = changes
  let type = call.typeArguments?.[0]
  if (type && ts.isTypeReferenceNode(type) && shapes.exportOf(type.typeName) === 'Mut')
    type = type.typeArguments?.[0]
  if (!type || !ts.isTypeReferenceNode(type) || !type.typeArguments) return []
  const isOwn = snapshot.symbolOf(type.typeName) === snapshot.symbolOf(alias.name)
  return isOwn ? [changes.excerpt(type, type.typeName.end)] : []
}

/** `Status.Waiting(null)` loses its argument; where `null` is kept, `Status.Waiting()` gains it. */
export function rewriteEmptyCall(changes: Changes, call: CallExpression, keepsNull: boolean): void {
  const [argument] = call.arguments
  if (argument && !keepsNull) changes.replaceSpan(call, call.arguments.pos, call.end - 1)
  if (!argument && keepsNull) changes.replaceSpan(call, call.end - 1, call.end, 'null)')
}
