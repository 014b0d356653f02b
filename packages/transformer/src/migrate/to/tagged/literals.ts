// `{ type: 'paid', cents: 5 }` becomes `Event.paid(5)`, where the value comes out the same. Any other literal
// stays, and is still assignable.
import type { Expression, ObjectLiteralExpression, PropertySignature, Type } from 'typescript'
import { withoutParentheses } from '../../../syntax/tree.js'
import type { Changes } from '../../edits/changes.js'
import { joined, keyOf } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { isUsers } from '../../edits/user-text.js'
import { constituents, isUntyped } from '../../escape/types.js'
import type { Union } from '../../from/unions/find.js'
import { constructorCall, wantsWholeType } from '../runtime/construction.js'
import type { VariantLayout } from './layout.js'

export function rewriteLiterals(changes: Changes, union: Union, layout: VariantLayout): void {
  const { ts, snapshot } = changes
  const symbolsOf = (type: Type): unknown[] =>
    constituents(type)
      .flatMap((part) => (part.isIntersection() ? part.types : [part]))
      .map((part) => part.getSymbol())
  const members = symbolsOf(snapshot.checker.getTypeAtLocation(union.alias.name))
  const isWhole = (type: Type): boolean => members.every((each) => symbolsOf(type).includes(each))

  for (const literal of snapshot.nodes.filter(ts.isObjectLiteralExpression)) {
    const [first] = literal.properties
    if (!first || !ts.isPropertyAssignment(first) || keyOf(ts, first.name) !== union.tag) continue
    const { parent } = literal
    const name = ts.isStringLiteralLike(first.initializer) ? first.initializer.text : undefined
    if (
      name === undefined ||
      !isUsers(literal) ||
      ts.isSatisfiesExpression(parent) ||
      !wantsWholeType(changes, literal, isWhole)
    )
      continue
    const given = argumentsOf(changes, literal, layout, name)
    const call =
      given &&
      constructorCall(changes, { alias: union.alias, statement: union.alias }, literal, name, given)
    const isArrowBody = ts.isParenthesizedExpression(parent) && ts.isArrowFunction(parent.parent)
    if (call) changes.replace(isArrowBody ? parent : literal, ...call)
  }
}

function argumentsOf(
  changes: Changes,
  literal: ObjectLiteralExpression,
  { cases, shared }: VariantLayout,
  name: string,
): Part[] | undefined {
  const { ts } = changes
  const found = cases.find(({ alternative }) => alternative.names.includes(name))
  const [tag, ...rest] = literal.properties
  const left = rest.filter(
    (each) => ts.isPropertyAssignment(each) || ts.isShorthandPropertyAssignment(each),
  )
  const keys = left.map((each) => keyOf(ts, each.name))
  if (!found || left.length < rest.length || keys.includes(undefined) || keys.includes('__proto__'))
    return undefined
  if (!found.parameters) return changes.without(literal, literal.properties, tag!)

  const valueOf = (each: (typeof left)[number]): Expression =>
    ts.isPropertyAssignment(each) ? each.initializer : each.name
  /** Takes the next property if it is this field's, and would be there afterwards too. */
  const take = (field: PropertySignature): (typeof left)[number] | undefined =>
    left[0] &&
    keyOf(ts, left[0].name) === keyOf(ts, field.name) &&
    !(field.questionToken && mayBeUndefined(changes, valueOf(left[0])))
      ? left.shift()
      : undefined
  const own = found.parameters.map(take)
  const common = shared.flatMap((field) => take(field) ?? [])
  // A function takes its name from the property that it is written in.
  const losesName = own.some((each) => {
    const value = each && withoutParentheses(ts, valueOf(each))
    return value && (ts.isFunctionLike(value) || ts.isClassExpression(value))
  })
  if (
    left.length > 0 ||
    losesName ||
    changes.commentsLeftOut(literal, changes.excerpt(literal), []).length > 0
  )
    return undefined

  const indent = changes.indentOf(literal)
  const all: (Part[] | undefined)[] = [
    ...own.map((each) => each && [changes.moved(valueOf(each), indent)]),
    common.length > 0
      ? [
          '{ ',
          ...joined(
            common.map((each) => [changes.moved(each, indent)]),
            ', ',
          ),
          ' }',
        ]
      : undefined,
  ]
  return joined(
    all.slice(0, all.findLastIndex(Boolean) + 1).map((each) => each ?? ['undefined']),
    ', ',
  )
}

function mayBeUndefined({ ts, snapshot }: Changes, value: Expression): boolean {
  const { Undefined, Void, Instantiable } = ts.TypeFlags
  const isOpen = (type: Type): boolean =>
    isUntyped(snapshot, type) || !!(type.flags & (Undefined | Void | Instantiable))
  // An element or a lookup may be missing, whatever its type says.
  return (
    !snapshot.project.is('strictNullChecks') ||
    ts.isElementAccessExpression(value) ||
    constituents(snapshot.typeAt(value)).some(isOpen)
  )
}
