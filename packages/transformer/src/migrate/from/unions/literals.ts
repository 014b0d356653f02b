import type { Expression, ObjectLiteralExpression, Type } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { keyOf } from '../../edits/layout.js'
import { objectTypes } from '../../escape/types.js'
import { Refusal } from '../../refusal.js'
import { descendants } from '../../project/snapshot.js'
import { caseLiteral, constructorCall, wantsWholeType } from '../../to/runtime/construction.js'
import type { Union } from './find.js'
import { caseName } from './tags.js'

/** `{ kind: 'circle', radius: 1 }` becomes `Shape.circle({ radius: 1 })`, or failing that a `{ case, p }`. */
export function rewriteLiteral(
  changes: Changes,
  union: Union,
  literal: ObjectLiteralExpression,
  useConstructors: boolean,
): void {
  const { ts, snapshot } = changes
  const { properties } = literal
  const tag = tagOf(changes, union, literal)
  const tagType = snapshot.checker.getTypeAtLocation(tag)
  const name = isConstant(changes, tag) ? caseName(snapshot, union.tag, tagType) : undefined
  if (union.isFlag && name === undefined) throw new Refusal(tag, `its '${union.tag}' is computed`)
  const possible = union.members.filter((member) =>
    name === undefined
      ? snapshot.checker.isTypeAssignableTo(
          snapshot.checker.getStringLiteralType(member.name),
          tagType,
        )
      : member.name === name,
  )
  const isEmpty = properties.length === 1 && !possible.some(({ hasFields }) => hasFields)
  const payload = isEmpty ? undefined : changes.without(literal, properties, tag.parent)

  const isWhole = (type: Type): boolean => {
    const symbols = objectTypes(snapshot, type).map((one) => one.getSymbol())
    return union.members.every(({ symbol }) => symbols.includes(symbol))
  }
  const home = { alias: union.alias, statement: union.alias }
  const call =
    useConstructors && name !== undefined && wantsWholeType(changes, literal, isWhole)
      ? constructorCall(changes, home, literal, name, payload)
      : undefined
  if (!call) {
    const label = union.isFlag ? flagLabel(changes, tag, name ?? '') : changes.excerpt(tag)
    return changes.replace(literal, ...caseLiteral(changes, literal, label, payload))
  }
  const { parent } = literal
  const isArrowBody = ts.isParenthesizedExpression(parent) && ts.isArrowFunction(parent.parent)
  changes.replace(isArrowBody ? parent : literal, ...call)
}

const flagLabel = (changes: Changes, tag: Expression, name: string): string =>
  changes.layout(tag).quote(name) + (changes.ts.isAsExpression(tag) ? ' as const' : '')

/** A string, a boolean, or a constant that holds a string, as the `ADD` of `{ type: ADD }`. */
function isConstant(changes: Changes, tag: Expression): boolean {
  const { ts, snapshot } = changes
  if (ts.isAsExpression(tag)) return isConstant(changes, tag.expression)
  const declaration = ts.isIdentifier(tag) && snapshot.symbolOf(tag)?.valueDeclaration
  const value =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    declaration.parent.flags & ts.NodeFlags.Const &&
    declaration.initializer
  if (!value) return ts.isStringLiteralLike(tag) || /^(true|false)$/.test(tag.getText())
  return ts.isStringLiteralLike(ts.isAsExpression(value) ? value.expression : value)
}

function tagOf(changes: Changes, union: Union, literal: ObjectLiteralExpression): Expression {
  const { ts, snapshot } = changes
  for (const property of literal.properties) {
    if (ts.isSpreadAssignment(property)) throw new Refusal(property, 'it is built with a spread')
    if (keyOf(ts, property.name) === undefined) {
      throw new Refusal(property, 'it is built with a computed key')
    }
    const method = ts.isPropertyAssignment(property) ? property.initializer : property
    const isMethod = ts.isFunctionLike(method) && !ts.isArrowFunction(method)
    const usesThis = isMethod
      ? descendants(method).some(({ kind }) => kind === ts.SyntaxKind.ThisKeyword)
      : snapshot.checker
          .getTypeAtLocation(method)
          .getCallSignatures()
          .some((each) => each.thisParameter)
    if (usesThis) {
      throw new Refusal(property, "one of its values has a method that uses 'this'")
    }
  }
  const property = literal.properties.find(({ name }) => keyOf(ts, name) === union.tag)
  const tag =
    property &&
    (ts.isShorthandPropertyAssignment(property)
      ? property.name
      : ts.isPropertyAssignment(property)
        ? property.initializer
        : undefined)
  // The tag moves to the front, which must not change the order of any effects.
  if (tag && (isConstant(changes, tag) || property === literal.properties[0])) return tag
  throw new Refusal(property ?? literal, `its '${union.tag}' is computed after other fields`)
}
