// Small questions about the checker's types. Its API tells kinds of type apart by flags, not by type
// guards, which is the reason for the casts.
import type { ObjectType, Type, TypeReference } from 'typescript'
import type { Snapshot } from '../project/snapshot.js'

export const constituents = (type: Type): readonly Type[] => (type.isUnion() ? type.types : [type])

function asReference({ ts }: Snapshot, type: Type): TypeReference | undefined {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ObjectType).objectFlags & ts.ObjectFlags.Reference
  return isReference ? (type as TypeReference) : undefined
}

/** `Array` for `Array<number>`. */
export const targetOf = (snapshot: Snapshot, type: Type): Type | undefined =>
  asReference(snapshot, type)?.target

/** `[number]` for `Array<number>`. */
export function argumentsOf(snapshot: Snapshot, type: Type): readonly Type[] {
  const reference = asReference(snapshot, type)
  if (!reference) return []
  const count = reference.target.typeParameters?.length ?? 0
  return snapshot.checker.getTypeArguments(reference).slice(0, count)
}

/** A class, interface or tuple that the user did not declare holds their types only as arguments. */
export function isForeign(snapshot: Snapshot, type: Type): boolean {
  const { ts, checker } = snapshot
  if (checker.isTupleType(type)) return true
  const symbol = type.getSymbol()
  if (!symbol || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return false
  return !symbol.declarations?.every((node) => snapshot.owns(node.getSourceFile()))
}

export const isUntyped = ({ ts }: Snapshot, type: Type): boolean =>
  Boolean(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))

export function isPrimitive(snapshot: Snapshot, type: Type): boolean {
  if (type.isIntersection()) return type.types.some((part) => isPrimitive(snapshot, part))
  const { Object, NonPrimitive, Union, Any, Unknown, TypeVariable, Conditional, Substitution } =
    snapshot.ts.TypeFlags
  const holdsObjects = Object | NonPrimitive | Union | TypeVariable | Conditional | Substitution
  return !(type.flags & (holdsObjects | Any | Unknown))
}

/** The object types that a value can have, with type parameters taken at their constraints. */
export function objectTypes(snapshot: Snapshot, type: Type): Type[] {
  const constraint = snapshot.checker.getBaseConstraintOfType(type) ?? type
  return constituents(constraint).filter((part) => !isPrimitive(snapshot, part))
}
