// Rewrites the places that read a variant of an algebraic enum, or test for one.
import type { ElementAccessExpression, Node, PropertyAccessExpression, Type } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { keyOf, memberName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { constituents, objectTypes } from '../../escape/types.js'
import type { Compiler } from '../../project/project.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import { comparison, isCondition, isNegation, isWritten, operand } from '../../roles.js'

export type Access = PropertyAccessExpression | ElementAccessExpression

export const isAccess = (ts: Compiler, node: Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)

export const accessedKey = (ts: Compiler, node: Access): string | undefined =>
  ts.isPropertyAccessExpression(node) ? node.name.text : keyOf(ts, node.argumentExpression)

/** For `status.Done !== undefined` and its like, the test, and whether it holds for that variant. */
export function presenceTest(
  snapshot: Snapshot,
  access: Node,
): { node: Node; holds: boolean } | undefined {
  const { ts, checker } = snapshot
  const { parent } = access
  if (isCondition(ts, access)) {
    const falsy = [checker.getStringType(), checker.getNumberType(), checker.getBooleanType()]
    if (mayHold(snapshot, access, [...falsy, checker.getBigIntType()])) return undefined
    return isNegation(ts, parent) ? { node: parent, holds: false } : { node: access, holds: true }
  }
  if (!ts.isBinaryExpression(parent)) return undefined
  const other = (parent.left === access ? parent.right : parent.left).getText()
  const operator = parent.operatorToken.getText()
  const isTest = /^[!=]==$/.test(operator)
    ? other === 'undefined'
    : /^[!=]=$/.test(operator) && /^(null|undefined)$/.test(other) && !mayHold(snapshot, access, [])
  return isTest ? { node: parent, holds: operator.startsWith('!') } : undefined
}

/** Whether a variant's data may be `null`, or of one of these primitive types. */
function mayHold({ ts, checker, project }: Snapshot, access: Node, types: Type[]): boolean {
  const overlaps = (data: Type, type: Type): boolean =>
    checker.isTypeAssignableTo(type, data) || checker.isTypeAssignableTo(data, type)
  return (
    !project.is('strictNullChecks') ||
    constituents(checker.getTypeAtLocation(access)).some(
      (data) =>
        data.flags & ts.TypeFlags.Instantiable ||
        [checker.getNullType(), ...types].some((type) => overlaps(data, type)),
    )
  )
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

  const test = presenceTest(snapshot, access)
  if (test) {
    const parts = comparison(ts, test.node, is(test.holds ? '===' : '!=='))
    return changes.replace(test.node, ...parts)
  }
  const isHeld = (type: Type): boolean => {
    const property = type.getProperty(name)
    return !!property && !(property.flags & ts.SymbolFlags.Optional)
  }
  if (objectTypes(snapshot, checker.getTypeAtLocation(access.expression)).every(isHeld)) {
    return changes.replace(access, subject, `${dot}p`)
  }
  const { parent } = access
  const isAskedAgain = 'questionDotToken' in parent && parent.questionDotToken
  if (ts.isOptionalChain(access) && ts.isOptionalChain(parent) && !isAskedAgain) {
    throw new Refusal(access, `its '${name}' is read in the middle of an optional chain`)
  }

  // A line that starts with a parenthesis may continue the line before.
  const startsStatement =
    ts.findAncestor(access, ts.isExpressionStatement)?.getStart() === access.getStart()
  if (!isPath(ts, access.expression) || startsStatement) {
    const arms = `{ ${memberName(name, layout)}: (data) => data, _: () => undefined }`
    return changes.replace(access, `${changes.runtime(access, 'match')}(`, subject, `, ${arms})`)
  }
  if (!isCondition(ts, access)) {
    const choice = [...is('==='), ' ? ', subject, '.p : undefined']
    return changes.replace(access, ...operand(ts, access, choice))
  }
  const [open, close] = ts.isPrefixUnaryExpression(parent) ? ['(', ')'] : ['', '']
  changes.replace(access, open, ...is('==='), ' && ', subject, '.p', close)
}

/** Whether an expression can be evaluated twice. */
const isPath = (ts: Compiler, node: Node): boolean =>
  ts.isPropertyAccessExpression(node)
    ? isPath(ts, node.expression)
    : ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword
