// What the views of types ask, answered by the checker of TypeScript 7.
import {
  type DeclarationNode,
  numbersItself,
  originOf,
  ownerOf,
  placeOf,
} from '../../check/declarations.js'
import type { TypeFacts } from '../../check/type-views.js'
import type { Place } from '../../check/types.js'
import { lazy } from '../../lazy.js'
import { isIdentifierName } from '../../text/spelling.js'
import type { Sync } from './api.js'
import type { TypeQueries } from './queries.js'

type Type = Sync.Type
type Declaration = DeclarationNode & { readonly modifierFlags?: number }

// The first in a file fetches its tree, so the checks ask seldom. Not every kind of declaration has the
// optional parts, and some have others of those names.
const declarationOf = (symbol: Sync.Symbol | undefined): Declaration | undefined =>
  symbol?.declarations[0]?.resolve() as Declaration | undefined

export const placesOf = (symbol: Sync.Symbol | undefined): Place[] =>
  (symbol?.declarations ?? []).flatMap((each) => each.resolve() ?? []).map(placeOf)

export function nativeFacts(queries: TypeQueries, fileName: string): TypeFacts<Type> {
  const { checker, program, sync } = queries
  const { TypeFlags, ElementFlags, ModifierFlags, ObjectFlags, SignatureKind, SymbolFlags } = sync
  const propertyOf = (type: Type, key: string): Sync.Symbol | undefined =>
    queries.properties.get(type).find(({ name }) => name === key)
  const enumsInScope = lazy(() => {
    const file = program.getSourceFile(fileName)
    return file
      ? checker.getSymbolsInScope(
          file,
          SymbolFlags.Enum | SymbolFlags.Alias | SymbolFlags.ExportValue,
        )
      : []
  })

  return {
    TypeFlags,
    ElementFlags,
    text: (type) => queries.text.get(type),
    unionParts: (type) =>
      type.isUnionType() ? (queries.prepare([type]), queries.parts.get(type)) : undefined,
    intersectionParts: (type) => (type.isIntersectionType() ? queries.parts.get(type) : undefined),
    constraint: (type) => queries.constraint.get(type),
    isConflict: (type) =>
      type.isIntersectionType() && !!(queries.reduced.get(type).flags & TypeFlags.Never),
    isError: (type) =>
      type.isIntrinsicType() && (type.isErrorType() || type.intrinsicName === 'unresolved'),
    value: (type) =>
      type.isUniqueESSymbolType() ? type : type.isLiteralType() ? type.value : undefined,
    constantName: (type) => constantName(queries, type, enumsInScope),
    isCounted(type) {
      const declaration = declarationOf(type.getSymbol())
      return !!declaration && numbersItself(declaration)
    },
    tuple: (type) => (type.isTupleType() ? queries.tuple.get(type) : undefined),
    labels: (type) => (type.isTupleType() ? queries.labels.get(type) : []),
    isArrayLike: (type) => queries.isArrayLike(type),
    indexType(type, key, siblings) {
      if (!queries.indexes.has(type)) queries.indexes.all(siblings)
      const flag = key === 'number' ? TypeFlags.Number : TypeFlags.String
      return queries.indexes.get(type).find(({ keyType }) => keyType.flags & flag)?.valueType
    },
    keys: (type) => queries.properties.get(type).map(({ name }) => name),
    property: (type, key, siblings) => queries.property(key, type, siblings),
    symbolProperty(type, name) {
      const symbol = queries.properties.get(type).find((each) => each.name.includes(`@${name}@`))
      return symbol && checker.getTypeOfSymbol(symbol)
    },
    declarationsOf: (type, key) => placesOf(propertyOf(type, key)),
    restriction(type, key) {
      const isOfNoClass = ObjectFlags.Anonymous | ObjectFlags.Interface | ObjectFlags.Mapped
      if (type.isObjectType() && type.objectFlags & isOfNoClass) return undefined
      const declaration = declarationOf(propertyOf(type, key))
      const flags = declaration?.modifierFlags ?? 0
      if (!declaration || !(flags & (ModifierFlags.Private | ModifierFlags.Protected)))
        return undefined
      return {
        modifier: flags & ModifierFlags.Private ? 'private' : 'protected',
        owner: ownerOf(declaration),
      }
    },
    isCallable: (type) =>
      [SignatureKind.Call, SignatureKind.Construct].some(
        (kind) => checker.getSignaturesOfType(type, kind).length > 0,
      ),
    declaredAt: (type) => declarationOf(type.getSymbol())?.pos ?? 0,
    origin(type) {
      const { Class, Interface, Variable } = SymbolFlags
      const symbol = type.getSymbol()
      const declaration = declarationOf(symbol)
      if (!symbol || !declaration) return undefined
      const bases =
        symbol.flags & (Class | Interface)
          ? checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes()
          : []
      return {
        origin: originOf(declaration, !!(symbol.flags & (Class | Variable))),
        bases: bases ?? [],
      }
    },
  }
}

function constantName(
  { checker, sync }: TypeQueries,
  type: Type,
  inScope: () => readonly Sync.Symbol[],
): string | undefined {
  const { SymbolFlags } = sync
  const symbol = type.flags & sync.TypeFlags.EnumLiteral ? type.getSymbol() : undefined
  // The type of an enum's only member is the enum's own.
  const [member] =
    symbol && symbol.flags & SymbolFlags.Enum ? symbol.getExports().values() : [symbol]
  const owner = member && checker.getParentOfSymbol(member)
  if (!owner || !isIdentifierName(member.name)) return undefined
  const isOwner = (each: Sync.Symbol): boolean =>
    each.flags & SymbolFlags.Alias
      ? checker.getAliasedSymbol(each) === owner &&
        !!(checker.getSymbolFlags(each, true) & SymbolFlags.Enum)
      : checker.getExportSymbolOfSymbol(each) === owner
  const visible = inScope().find(isOwner)
  return visible && `${visible.name}.${member.name}`
}
