// Rewrites the places that build a value of an algebraic enum.
import type { CallExpression, Node, ObjectLiteralExpression, Type } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { keyOf } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { objectTypes } from '../../escape/types.js'
import type { Compiler } from '../../project/project.js'
import { Refusal } from '../../refusal.js'
import { qualified } from '../../roles.js'
import {
  caseLiteral,
  constructorCall,
  type Home,
  wantsWholeType,
} from '../../to/runtime/construction.js'
import type { Factory } from './declarations.js'
import type { AlgebraicEnum } from './find.js'
import { isAccess } from './reads.js'
import type { AlgebraicShapes } from './shapes.js'

/** `Status<string>().Done('ok')` becomes `Status.Done<string>('ok')`. */
export function rewriteFactoryCalls(changes: Changes, { declaration }: Factory): void {
  const { ts, snapshot } = changes
  for (const name of snapshot.referencesTo(declaration.name)) {
    const use = qualified(ts, name)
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
  const payload = isEmpty ? undefined : [changes.moved(value, changes.indentOf(literal))]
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
