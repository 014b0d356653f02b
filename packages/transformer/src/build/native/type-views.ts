// The type interface of the checks, over the checker of TypeScript 7.
import { unite, valueMember } from '../../check/members.js'
import type {
  ArrayMember,
  MemberView,
  PrimitiveMember,
  TypeView,
  ValueMember,
} from '../../check/types.js'
import { inUserWords } from '../../diagnostics/wording.js'
import { lazy } from '../../lazy.js'
import { isIdentifierName } from '../../text/spelling.js'
import type { Sync } from './api.js'
import { isCallable, isCounted, lineageOf, restrictionOf } from './declarations.js'
import type { TypeQueries } from './queries.js'

type Type = Sync.Type
type Elements = Pick<ArrayMember, 'leading' | 'required' | 'rest' | 'trailing'>

const undefinedMember = valueMember(undefined)

/** The types of a program, as one file sees them. */
export class TypeViews {
  private readonly types = new Map<Type, TypeView>()
  private readonly members = new Map<Type, MemberView>()

  constructor(
    private readonly queries: TypeQueries,
    private readonly fileName: string,
  ) {}

  of(type: Type): TypeView {
    let members: readonly MemberView[] | undefined
    const view = this.types.get(type) ?? {
      members: () => (members ??= this.membersOf(type)),
      describe: () => inUserWords(this.queries.text.get(type)),
    }
    this.types.set(type, view)
    return view
  }

  private membersOf(type: Type): MemberView[] {
    const siblings = [...new Set(this.alternatives(type))]
    const members = siblings.map((each) => {
      const member = this.members.get(each) ?? this.view(each, siblings)
      this.members.set(each, member)
      return member
    })
    return [...new Set(members)]
  }

  private alternatives(type: Type): Type[] {
    const { queries } = this
    const { TypeFlags } = queries.sync
    if (type.isUnionType()) {
      queries.prepare([type])
      return queries.parts.get(type).flatMap((each) => this.alternatives(each))
    }
    const generic = TypeFlags.InstantiableNonPrimitive | TypeFlags.Index
    if (this.partsOf(type).some(({ flags }) => flags & generic)) {
      const constraint = queries.constraint.get(type) ?? type
      return constraint === type ? [type] : this.alternatives(constraint)
    }
    const reduced = type.isIntersectionType() ? queries.reduced.get(type) : type
    return reduced.flags & TypeFlags.Never ? [] : [type]
  }

  private partsOf(type: Type): readonly Type[] {
    return type.isIntersectionType() ? this.queries.parts.get(type) : [type]
  }

  /** @param siblings the other members of its union, which will be asked the same */
  private view(type: Type, siblings: readonly Type[]): MemberView {
    const { queries } = this
    const { TypeFlags } = queries.sync
    const is = (flags: number): boolean => (type.flags & flags) !== 0
    if (type.isIntrinsicType() && is(TypeFlags.Any)) {
      const isError = type.isErrorType() || type.intrinsicName === 'unresolved'
      return { kind: isError ? 'error' : 'any', property: () => this.of(type) }
    }
    if (is(TypeFlags.Unknown | TypeFlags.InstantiableNonPrimitive))
      return { kind: 'unknown', property: () => undefined }
    if (is(TypeFlags.Undefined | TypeFlags.Void)) return undefinedMember
    if (is(TypeFlags.Null)) return valueMember(null)

    const indexed = new Map<string, TypeView | undefined>()
    const property = (name: string): TypeView | undefined => {
      const declared = queries.property(name, type, siblings)
      if (declared) return this.of(declared)
      if (!indexed.has(name)) indexed.set(name, this.indexedProperty(type, name, siblings))
      return indexed.get(name)
    }
    // A brand or a mixin leaves the kind of a type as it was.
    const parts = this.partsOf(type)
    for (const part of parts) {
      const value = valueOf(part)
      if (value !== undefined)
        return {
          kind: 'value',
          value,
          property,
          constantName: () => this.constantName(part),
          isCounted: () => isCounted(part),
        }
      const name = this.primitiveName(part)
      if (name) return { kind: 'primitive', name, property }
    }
    const elements = parts.map((part) => this.elements(part)).find(Boolean)
    const lineage = lazy(() => lineageOf(queries, type))
    if (elements)
      return {
        kind: 'array',
        ...elements,
        property,
        lineage,
        labels: () => (type.isTupleType() ? queries.labels.get(type) : []),
      }

    const keysOf = (each: Type): string[] => queries.properties.get(each).map(({ name }) => name)
    const declares = (part: Type, name: string): boolean => !!queries.property(name, part, [])
    return {
      kind: 'object',
      property,
      lineage,
      keys: () => keysOf(type),
      isCallable: lazy(() => isCallable(queries, type)),
      restriction: (key) => restrictionOf(queries, type, key),
      isVariant: () => parts.some((part) => declares(part, 'case') && declares(part, 'p')),
      caseNames() {
        const table = queries.properties.get(type).find(({ name }) => name.includes('@cases@'))
        return table ? keysOf(queries.checker.getTypeOfSymbol(table)) : []
      },
    }
  }

  private primitiveName({ flags }: Type): PrimitiveMember['name'] | undefined {
    const { StringLike, NumberLike, BigIntLike, ESSymbolLike } = this.queries.sync.TypeFlags
    const names = [
      [StringLike, 'string'],
      [NumberLike, 'number'],
      [BigIntLike, 'bigint'],
      [ESSymbolLike, 'symbol'],
    ] as const
    return names.find(([like]) => flags & like)?.[1]
  }

  private elements(type: Type): Elements | undefined {
    const { queries } = this
    const { ElementFlags, TypeFlags } = queries.sync
    if (!type.isTupleType()) {
      const element = queries.isArrayLike(type) && this.indexType(type, TypeFlags.Number)
      return element
        ? { leading: [], required: 0, rest: this.of(element), trailing: [] }
        : undefined
    }
    const { flags, elements } = queries.tuple.get(type)
    const views = elements.map((each, index) =>
      this.of(
        (flags[index]! & ElementFlags.Variadic && this.indexType(each, TypeFlags.Number)) || each,
      ),
    )
    const restAt = flags.findIndex((each) => each & ElementFlags.Variable)
    const fixed = restAt < 0 ? flags.length : restAt
    return {
      leading: views.slice(0, fixed),
      required: flags.slice(0, fixed).filter((each) => each & ElementFlags.Required).length,
      rest: views[fixed],
      trailing: views.slice(fixed + 1),
    }
  }

  private indexType(type: Type, key: Sync.TypeFlags): Type | undefined {
    return this.queries.indexes.get(type).find(({ keyType }) => keyType.flags & key)?.valueType
  }

  /** What an index signature gives a property, which may be absent. */
  private indexedProperty(
    type: Type,
    name: string,
    siblings: readonly Type[],
  ): TypeView | undefined {
    const { indexes, sync } = this.queries
    if (!indexes.has(type)) indexes.all(siblings)
    const found =
      (String(Number(name)) === name && this.indexType(type, sync.TypeFlags.Number)) ||
      this.indexType(type, sync.TypeFlags.String)
    if (!found) return undefined
    const present = this.of(found)
    const members = unite([present.members(), [undefinedMember]])
    return { ...present, members: () => members }
  }

  /** `Color.Red`, if this file can name the enum. */
  private constantName(type: Type): string | undefined {
    const { checker, sync } = this.queries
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
    const visible = this.enumsInScope().find(isOwner)
    return visible && `${visible.name}.${member.name}`
  }

  private scope: readonly Sync.Symbol[] | undefined

  private enumsInScope(): readonly Sync.Symbol[] {
    const { checker, sync, program } = this.queries
    const { Enum, Alias, ExportValue } = sync.SymbolFlags
    const file = program.getSourceFile(this.fileName)
    return (this.scope ??= file ? checker.getSymbolsInScope(file, Enum | Alias | ExportValue) : [])
  }
}

const valueOf = (type: Type): ValueMember['value'] =>
  type.isUniqueESSymbolType() ? type : type.isLiteralType() ? type.value : undefined
