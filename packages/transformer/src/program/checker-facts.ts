// What the views of types ask, answered by the checker of TypeScript 5 and 6.
import type TypeScript from 'typescript'
import {
  type DeclarationNode,
  numbersItself,
  originOf,
  ownerOf,
  placeOf,
} from '../check/declarations.js'
import type { TypeFacts } from '../check/type-views.js'
import { isIdentifierName } from '../text/spelling.js'
import { isErrorType } from '../typescript-internals.js'

type Type = TypeScript.Type

// Not every kind of declaration has the optional parts, and some have others of those names.
const asNode = (declaration: TypeScript.Declaration): DeclarationNode =>
  declaration as DeclarationNode

export function checkerFacts(
  ts: typeof TypeScript,
  checker: TypeScript.TypeChecker,
  file: TypeScript.SourceFile,
): TypeFacts<Type> {
  const { TypeFlags, ElementFlags, SymbolFlags, ModifierFlags } = ts

  function propertyOf(type: Type, key: string): TypeScript.Symbol | undefined {
    // TypeScript 5.0 would intersect a class's `prototype` with that of `Function`, which is `any`.
    const owner =
      key === 'prototype' && type.isIntersection()
        ? type.types.find((each) => each.getProperties().some((own) => own.name === key))
        : undefined
    return checker.getPropertyOfType(owner ?? checker.getApparentType(type), key)
  }
  const typeOf = (symbol: TypeScript.Symbol | undefined): Type | undefined =>
    symbol && checker.getTypeOfSymbol(symbol)

  return {
    TypeFlags,
    ElementFlags,
    text: (type) => checker.typeToString(type),
    unionParts: (type) => (type.isUnion() ? type.types : undefined),
    intersectionParts: (type) => (type.isIntersection() ? type.types : undefined),
    constraint: (type) => checker.getBaseConstraintOfType(type),
    isConflict: (type) =>
      type.isIntersection() &&
      type.getProperties().length === 0 &&
      checker.typeToString(type) === 'never',
    isError: isErrorType,
    value(type) {
      if (type.flags & TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true'
      if (type.flags & TypeFlags.UniqueESSymbol) return type
      if (!type.isLiteral()) return undefined
      const { value } = type
      return typeof value === 'object'
        ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`)
        : value
    },
    constantName: (type) => constantName(ts, checker, file, type),
    isCounted: (type) =>
      !!type.getSymbol()?.declarations?.some((each) => numbersItself(asNode(each))),
    tuple(type) {
      if (!checker.isTupleType(type)) return undefined
      const tuple = type as TypeScript.TupleTypeReference
      const flags = tuple.target.elementFlags
      return { flags, elements: checker.getTypeArguments(tuple).slice(0, flags.length) }
    },
    labels(type) {
      // Of the array types only a tuple has such a target.
      const { target } = type as Partial<TypeScript.TupleTypeReference>
      return (target?.labeledElementDeclarations ?? []).map(
        (each) => each && asNode(each).name?.text,
      )
    },
    isArrayLike: (type) => checker.isArrayLikeType(type),
    indexType: (type, key) =>
      key === 'number'
        ? checker.getApparentType(type).getNumberIndexType()
        : checker.getApparentType(type).getStringIndexType(),
    keys: (type) => checker.getPropertiesOfType(type).map(({ name }) => name),
    property: (type, key) => typeOf(propertyOf(type, key)),
    symbolProperty: (type, name) =>
      typeOf(type.getProperties().find((each) => each.name.startsWith(`__@${name}@`))),
    declarationsOf: (type, key) => (type.getProperty(key)?.declarations ?? []).map(placeOf),
    restriction(type, key) {
      const declaration = type
        .getProperty(key)
        ?.declarations?.find((each) => !ts.isSetAccessor(each))
      const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0
      if (!declaration || !(flags & (ModifierFlags.Private | ModifierFlags.Protected)))
        return undefined
      return {
        modifier: flags & ModifierFlags.Private ? 'private' : 'protected',
        owner: ownerOf(asNode(declaration)),
      }
    },
    isCallable: (type) =>
      type.getCallSignatures().length + type.getConstructSignatures().length > 0,
    origin(type) {
      const symbol = type.getSymbol()
      const declaration = symbol?.declarations?.[0]
      if (!declaration) return undefined
      const declared = checker.getDeclaredTypeOfSymbol(symbol)
      return {
        origin: originOf(
          asNode(declaration),
          !!(symbol.flags & (SymbolFlags.Class | SymbolFlags.Variable)),
        ),
        bases: declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [],
      }
    },
    declaredAt: (type) => type.getSymbol()?.declarations?.[0]?.pos ?? 0,
  }
}

function constantName(
  ts: typeof TypeScript,
  checker: TypeScript.TypeChecker,
  file: TypeScript.SourceFile,
  type: Type,
): string | undefined {
  const declaration =
    type.flags & ts.TypeFlags.EnumLiteral ? type.symbol.valueDeclaration : undefined
  const member =
    declaration && ts.isEnumDeclaration(declaration) ? declaration.members[0] : declaration
  if (!member || !ts.isEnumMember(member)) return undefined
  const owner = checker.getSymbolAtLocation(member.parent.name)
  const name = checker.getSymbolAtLocation(member.name)?.name ?? ''
  const isOwner = (symbol: TypeScript.Symbol): boolean => {
    if (!(symbol.flags & ts.SymbolFlags.Alias))
      return checker.getExportSymbolOfSymbol(symbol) === owner
    const isTypeOnly = symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
    return !isTypeOnly && checker.getAliasedSymbol(symbol) === owner
  }
  const visible = checker
    .getSymbolsInScope(
      file,
      ts.SymbolFlags.Enum | ts.SymbolFlags.Alias | ts.SymbolFlags.ExportValue,
    )
    .find(isOwner)
  return visible && isIdentifierName(name) ? `${visible.name}.${name}` : undefined
}
