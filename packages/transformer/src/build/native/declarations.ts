// What the checks ask about declarations. The first in a file fetches its tree, so they ask seldom.
import { type DeclarationNode, numbersItself, originOf, ownerOf } from '../../check/declarations.js'
import type { Origin, Restriction } from '../../check/types.js'
import type { Sync } from './api.js'
import type { TypeQueries } from './queries.js'

type Type = Sync.Type
type Declaration = DeclarationNode & { readonly modifierFlags?: number }

// Not every kind of declaration has the optional parts, and some have others of those names.
const declarationOf = (symbol: Sync.Symbol | undefined): Declaration | undefined =>
  symbol?.declarations[0]?.resolve() as Declaration | undefined

export function lineageOf(queries: TypeQueries, type: Type): Origin[] {
  if (type.isIntersectionType())
    return queries.parts.get(type).flatMap((each) => lineageOf(queries, each))
  const { Class, Interface, Variable } = queries.sync.SymbolFlags
  const symbol = type.getSymbol()
  const declaration = declarationOf(symbol)
  if (!symbol || !declaration) return []
  const bases =
    symbol.flags & (Class | Interface)
      ? queries.checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes()
      : []
  return [
    originOf(declaration, !!(symbol.flags & (Class | Variable))),
    ...(bases ?? []).flatMap((each) => lineageOf(queries, each)),
  ]
}

export function isCounted(type: Type): boolean {
  const declaration = declarationOf(type.getSymbol())
  return !!declaration && numbersItself(declaration)
}

export const isCallable = ({ checker, sync }: TypeQueries, type: Type): boolean =>
  [sync.SignatureKind.Call, sync.SignatureKind.Construct].some(
    (kind) => checker.getSignaturesOfType(type, kind).length > 0,
  )

export function restrictionOf(
  queries: TypeQueries,
  type: Type,
  key: string,
): Restriction | undefined {
  const { ModifierFlags, ObjectFlags } = queries.sync
  if (
    type.isObjectType() &&
    type.objectFlags & (ObjectFlags.Anonymous | ObjectFlags.Interface | ObjectFlags.Mapped)
  )
    return undefined
  const declaration = declarationOf(queries.properties.get(type).find(({ name }) => name === key))
  const flags = declaration?.modifierFlags ?? 0
  if (!declaration || !(flags & (ModifierFlags.Private | ModifierFlags.Protected))) return undefined
  return {
    modifier: flags & ModifierFlags.Private ? 'private' : 'protected',
    owner: ownerOf(declaration),
  }
}
