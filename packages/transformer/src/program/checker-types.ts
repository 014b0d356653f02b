// The type interface of the checks, over the checker of TypeScript 5 and 6.
import type TypeScript from 'typescript'
import { type DeclarationNode, numbersItself, originOf, ownerOf } from '../check/declarations.js'
import type {
  FileTypes,
  MemberView,
  Origin,
  Restriction,
  TypeView,
  ValueMember,
} from '../check/types.js'
import { unite, valueMember } from '../check/members.js'
import { inUserWords } from '../diagnostics/wording.js'
import { lazy } from '../lazy.js'
import { Tree } from '../syntax/tree.js'
import { isIdentifierName } from '../text/spelling.js'
import { isCheckOn } from '../tsconfig.js'
import { isErrorType } from '../typescript-internals.js'

/** The types of one file of a program. */
export function checkerTypes(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  file: TypeScript.SourceFile,
): FileTypes {
  const checker = program.getTypeChecker()
  const tree = new Tree(ts, file.text, file)
  const views = new Views(ts, checker, file)
  return {
    strictNullChecks: isCheckOn(ts, program.getCompilerOptions(), 'strictNullChecks'),
    typeAt: (offset) => views.of(checker.getTypeAtLocation(tree.pathAt(offset)[0]!)),
    typeOfExpression(start, end) {
      const node = tree.pathAt(start).find((each) => each.end === end)
      return node && views.of(checker.getTypeAtLocation(node))
    },
    typeNamed(name, offset) {
      const symbol = checker.resolveName(name, tree.pathAt(offset)[0], ts.SymbolFlags.Type, false)
      return symbol && views.of(checker.getDeclaredTypeOfSymbol(symbol))
    },
    isGlobal: (name) => !!checker.resolveName(name, undefined, ts.SymbolFlags.Value, false),
    declaredTypeAt(offset) {
      const symbol = checker.getSymbolAtLocation(tree.pathAt(offset)[0]!)
      return symbol && views.of(checker.getTypeOfSymbol(symbol))
    },
  }
}

const origins = new WeakMap<MemberView, TypeScript.Type>()

/** The checker's type that a member was made from, for an editor to find its declarations. */
export const typeOfMember = (member: MemberView): TypeScript.Type | undefined => origins.get(member)

// Not every kind of declaration has the optional parts, and some have others of those names.
const asNode = (declaration: TypeScript.Declaration): DeclarationNode =>
  declaration as DeclarationNode

const undefinedMember = valueMember(undefined)

class Views {
  private readonly types = new Map<TypeScript.Type, TypeView>()
  private readonly members = new Map<TypeScript.Type, MemberView>()

  constructor(
    private readonly ts: typeof TypeScript,
    private readonly checker: TypeScript.TypeChecker,
    private readonly file: TypeScript.SourceFile,
  ) {}

  of(type: TypeScript.Type): TypeView {
    const view = this.types.get(type) ?? {
      members: lazy(() => [...new Set(this.expand(type).map((each) => this.member(each)))]),
      describe: () => inUserWords(this.checker.typeToString(type)),
    }
    this.types.set(type, view)
    return view
  }

  private expand(type: TypeScript.Type): TypeScript.Type[] {
    const { TypeFlags } = this.ts
    if (type.isUnion()) return type.types.flatMap((each) => this.expand(each))
    if (type.flags & TypeFlags.Never) return []
    const isGeneric = (each: TypeScript.Type): boolean =>
      !!(each.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index))
    if (isGeneric(type) || (type.isIntersection() && type.types.some(isGeneric))) {
      const constraint = this.checker.getBaseConstraintOfType(type)
      return constraint && constraint !== type ? this.expand(constraint) : [type]
    }
    // An intersection whose discriminants conflict is `never`, though not flagged as such.
    const isConflict =
      type.isIntersection() &&
      type.getProperties().length === 0 &&
      this.checker.typeToString(type) === 'never'
    return isConflict ? [] : [type]
  }

  private member(type: TypeScript.Type): MemberView {
    let member = this.members.get(type)
    if (!member) {
      member = this.classify(type)
      this.members.set(type, member)
      origins.set(member, type)
    }
    return member
  }

  private classify(type: TypeScript.Type): MemberView {
    const { checker } = this
    const { TypeFlags } = this.ts
    if (type.flags & TypeFlags.Any) {
      return { kind: isErrorType(type) ? 'error' : 'any', property: () => this.of(type) }
    }
    if (type.flags & (TypeFlags.Unknown | TypeFlags.InstantiableNonPrimitive)) {
      return { kind: 'unknown', property: () => undefined }
    }
    if (type.flags & (TypeFlags.Undefined | TypeFlags.Void)) return undefinedMember
    if (type.flags & TypeFlags.Null) return valueMember(null)

    const properties = new Map<string, TypeView | undefined>()
    const property = (name: string): TypeView | undefined => {
      if (!properties.has(name)) properties.set(name, this.property(type, name))
      return properties.get(name)
    }
    // A brand or a mixin leaves the kind of a type as it was.
    const parts = type.isIntersection() ? type.types : [type]
    for (const part of parts) {
      const value = this.valueOf(part)
      if (value !== undefined) {
        return {
          kind: 'value',
          value,
          property,
          constantName: () => this.constantName(part),
          isCounted: () =>
            !!part.getSymbol()?.declarations?.some((each) => numbersItself(asNode(each))),
        }
      }
      const name = this.primitiveName(part)
      if (name) return { kind: 'primitive', name, property }
    }
    const array = parts.map((part) => this.elements(part)).find(Boolean)
    const lineage = lazy(() => this.lineage(type))
    if (array)
      return { kind: 'array', ...array, property, lineage, labels: () => this.labels(type) }

    const keysOf = (each: TypeScript.Type): string[] =>
      checker.getPropertiesOfType(each).map((symbol) => symbol.name)
    return {
      kind: 'object',
      property,
      lineage,
      keys: lazy(() => keysOf(type)),
      isCallable: () => type.getCallSignatures().length + type.getConstructSignatures().length > 0,
      restriction: (key) => this.restriction(type, key),
      declaredAt: () => parts.at(-1)!.getSymbol()?.declarations?.[0]?.pos ?? 0,
      isVariant: () => parts.some((part) => part.getProperty('case') && part.getProperty('p')),
      caseNames() {
        const table = type.getProperties().find((symbol) => symbol.name.startsWith('__@cases@'))
        return table ? keysOf(checker.getTypeOfSymbol(table)) : []
      },
    }
  }

  private lineage(type: TypeScript.Type): Origin[] {
    if (type.isIntersection()) return type.types.flatMap((each) => this.lineage(each))
    const { Class, Variable } = this.ts.SymbolFlags
    const symbol = type.getSymbol()
    const declaration = symbol?.declarations?.[0]
    if (!declaration) return []
    const declared = this.checker.getDeclaredTypeOfSymbol(symbol)
    const bases = declared.isClassOrInterface() ? this.checker.getBaseTypes(declared) : []
    return [
      originOf(asNode(declaration), !!(symbol.flags & (Class | Variable))),
      ...bases.flatMap((each) => this.lineage(each)),
    ]
  }

  private labels(type: TypeScript.Type): (string | undefined)[] {
    // Of the array types only a tuple has such a target.
    const { target } = type as Partial<TypeScript.TupleTypeReference>
    return (target?.labeledElementDeclarations ?? []).map((each) => each && asNode(each).name?.text)
  }

  private restriction(type: TypeScript.Type, key: string): Restriction | undefined {
    const { Private, Protected } = this.ts.ModifierFlags
    const declaration = type
      .getProperty(key)
      ?.declarations?.find((each) => !this.ts.isSetAccessor(each))
    const flags = declaration ? this.ts.getCombinedModifierFlags(declaration) : 0
    if (!declaration || !(flags & (Private | Protected))) return undefined
    return {
      modifier: flags & Private ? 'private' : 'protected',
      owner: ownerOf(asNode(declaration)),
    }
  }

  private valueOf(type: TypeScript.Type): ValueMember['value'] {
    const { TypeFlags } = this.ts
    if (type.flags & TypeFlags.BooleanLiteral) return this.checker.typeToString(type) === 'true'
    if (type.flags & TypeFlags.UniqueESSymbol) return type
    if (!type.isLiteral()) return undefined
    const { value } = type
    return typeof value === 'object'
      ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`)
      : value
  }

  private primitiveName({
    flags,
  }: TypeScript.Type): 'string' | 'number' | 'bigint' | 'symbol' | undefined {
    const { TypeFlags } = this.ts
    if (flags & TypeFlags.StringLike) return 'string'
    if (flags & TypeFlags.NumberLike) return 'number'
    if (flags & TypeFlags.BigIntLike) return 'bigint'
    return flags & TypeFlags.ESSymbolLike ? 'symbol' : undefined
  }

  private elements(
    type: TypeScript.Type,
  ):
    | { leading: TypeView[]; required: number; rest: TypeView | undefined; trailing: TypeView[] }
    | undefined {
    const { checker } = this
    const { ElementFlags } = this.ts
    if (!checker.isTupleType(type)) {
      // `RegExpMatchArray` and other subtypes of arrays are arrays too.
      const element = checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined
      return element && { leading: [], required: 0, rest: this.of(element), trailing: [] }
    }
    const tuple = type as TypeScript.TupleTypeReference
    const flags = tuple.target.elementFlags
    const elements = checker.getTypeArguments(tuple).slice(0, flags.length)
    const restAt = flags.findIndex((each) => each & ElementFlags.Variable)
    const spread = elements[restAt]
    const rest =
      spread && flags[restAt]! & ElementFlags.Variadic
        ? (checker.getApparentType(spread).getNumberIndexType() ?? spread)
        : spread
    const leading = elements.slice(0, rest ? restAt : undefined)
    return {
      leading: leading.map((each) => this.of(each)),
      required: leading.filter((_, index) => flags[index]! & ElementFlags.Required).length,
      rest: rest && this.of(rest),
      trailing: (rest ? elements.slice(restAt + 1) : []).map((each) => this.of(each)),
    }
  }

  private property(type: TypeScript.Type, name: string): TypeView | undefined {
    const apparent = this.checker.getApparentType(type)
    // TypeScript 5.0 would intersect a class's `prototype` with that of `Function`, which is `any`.
    const owner =
      name === 'prototype' && type.isIntersection()
        ? type.types.find((each) => each.getProperties().some((own) => own.name === name))
        : undefined
    const symbol = this.checker.getPropertyOfType(owner ?? apparent, name)
    if (symbol) return this.of(this.checker.getTypeOfSymbol(symbol))
    const indexed =
      (String(Number(name)) === name && apparent.getNumberIndexType()) ||
      apparent.getStringIndexType()
    if (!indexed) return undefined
    const present = this.of(indexed)
    return { ...present, members: lazy(() => unite([present.members(), [undefinedMember]])) }
  }

  /** `Color.Red`, if this file can name the enum. */
  private constantName(type: TypeScript.Type): string | undefined {
    const { ts, checker } = this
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
        this.file,
        ts.SymbolFlags.Enum | ts.SymbolFlags.Alias | ts.SymbolFlags.ExportValue,
      )
      .find(isOwner)
    return visible && isIdentifierName(name) ? `${visible.name}.${name}` : undefined
  }
}
