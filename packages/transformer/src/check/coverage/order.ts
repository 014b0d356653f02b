// A union's members come in the order in which the checker met them, which differs from the build
// to the editor. Messages list them in this order instead.
import { propertySpace } from '../members.js'
import type { MemberView } from '../types.js'

const kinds = ['boolean', 'number', 'bigint', 'string', 'member', 'object', 'undefined']

const kindOf = (member: MemberView): number =>
  kinds.indexOf(member.kind === 'value' ? typeof member.value : 'member')

/** A literal's value, or a case's name. */
function nameOf(member: MemberView): string | number | bigint | boolean {
  const [named] = member.kind === 'value' ? [member] : propertySpace(member, 'case')
  const value = named?.kind === 'value' ? named.value : undefined
  return typeof value === 'object' || value === undefined ? '' : value
}

/** Literals by value, then objects as they are declared, then `null` and `undefined`. */
export function compareMembers(left: MemberView, right: MemberView): number {
  const byKind = kindOf(left) - kindOf(right)
  if (byKind !== 0) return byKind
  if (left.kind === 'object' && right.kind === 'object') {
    const [one, other] = [left.declaredAt?.(), right.declaredAt?.()]
    if (one === undefined || other === undefined) return 0
    if (one !== other) return one - other
  }
  return nameOf(left) < nameOf(right) ? -1 : Number(nameOf(left) > nameOf(right))
}
