// The tag of a discriminated union, and the constants that it is compared with.
import type { Expression, Node, PropertyAccessExpression, Type } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { isUsers } from '../../edits/user-text.js'
import { constituents, objectTypes } from '../../escape/types.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import { isLiteral, isPath } from '../../roles.js'
import { constantDraft, type Draft, draft, fieldOf } from '../../to/patterns.js'

/** The `step.type` of `switch (step.type)`. */
export type Tag = PropertyAccessExpression

const isUnit = ({ ts }: Snapshot, type: Type): boolean => Boolean(type.flags & ts.TypeFlags.Unit)

const valuesAt = ({ checker }: Snapshot, member: Type, { name }: Tag): readonly Type[] => {
  const property = member.getProperty(name.text)
  return property ? constituents(checker.getTypeOfSymbol(property)) : []
}

const membersOf = (snapshot: Snapshot, tag: Tag): Type[] =>
  objectTypes(snapshot, snapshot.typeAt(tag.expression))

/** Whether it reads a property that tells several object types apart. */
export function isTag(snapshot: Snapshot, node: Node): node is Tag {
  const { ts } = snapshot
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.name) || !isUsers(node.name))
    return false
  const values = membersOf(snapshot, node).map((member) => valuesAt(snapshot, member, node))
  return (
    values.length > 1 &&
    values.every((own) => own.length > 0 && own.every((each) => isUnit(snapshot, each)))
  )
}

/** The members of the union that a tag with one of these constants can belong to. */
export const selectedBy = (
  snapshot: Snapshot,
  tag: Tag,
  constants: readonly Expression[],
): Type[] =>
  membersOf(snapshot, tag).filter((member) =>
    valuesAt(snapshot, member, tag).some((value) => isAmong(snapshot, value, constants)),
  )

export const coversAll = (
  snapshot: Snapshot,
  tag: Tag,
  constants: readonly Expression[],
): boolean =>
  constituents(snapshot.typeAt(tag)).every((value) => isAmong(snapshot, value, constants))

const isAmong = (snapshot: Snapshot, value: Type, constants: readonly Expression[]): boolean =>
  constants.some((each) => snapshot.checker.isTypeAssignableTo(value, snapshot.typeAt(each)))

export const isGetter = ({ ts }: Snapshot, member: Type, key: string): boolean =>
  Boolean((member.getProperty(key)?.flags ?? 0) & ts.SymbolFlags.Accessor)

/** `{ type: 'add' }`, or with `within`, that pattern with this tag added. */
export function tagDraft(
  changes: Changes,
  tag: Tag,
  constant: Expression,
  within = draft(),
): Draft {
  const { ts, snapshot } = changes
  const key = tag.name.text
  if (membersOf(snapshot, tag).some((member) => isGetter(snapshot, member, key)))
    throw new Refusal(tag, `its tag ${key} is a getter`)
  const type = snapshot.typeAt(constant)
  if (!isUnit(snapshot, type) || !(isLiteral(ts, constant) || isPath(ts, constant)))
    throw new Refusal(constant, 'one of its labels is not a constant')
  if (ts.isOptionalChain(tag) && type.flags & ts.TypeFlags.Undefined)
    throw new Refusal(constant, "its label 'undefined' also stands for a missing subject")
  Object.assign(fieldOf(within, key)!, constantDraft(changes.textOf(constant)))
  return within
}
