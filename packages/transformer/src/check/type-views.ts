// Makes the views of `types.ts` from the plain questions that either compiler can answer.
import { inUserWords } from '../diagnostics/wording.js'
import { lazy } from '../lazy.js'
import { unite, valueMember } from './members.js'
import type {
  ArrayMember,
  MemberView,
  Origin,
  Place,
  Restriction,
  TypeView,
  ValueMember,
} from './types.js'

type TypeFlag =
  | 'Any'
  | 'BigIntLike'
  | 'ESSymbolLike'
  | 'Index'
  | 'InstantiableNonPrimitive'
  | 'Never'
  | 'Null'
  | 'NumberLike'
  | 'StringLike'
  | 'Undefined'
  | 'Unknown'
  | 'Void'

/**
 * A compiler's checker, as one file sees it. A question that takes `siblings` will be asked of those
 * too, so a compiler in another process can ask for them all at once.
 */
export interface TypeFacts<Type> {
  /** The two compilers number these differently. */
  readonly TypeFlags: Readonly<Record<TypeFlag, number>>
  readonly ElementFlags: Readonly<Record<'Required' | 'Variable' | 'Variadic', number>>
  text(type: Type): string
  unionParts(type: Type): readonly Type[] | undefined
  intersectionParts(type: Type): readonly Type[] | undefined
  constraint(type: Type): Type | undefined
  /** Whether an intersection is `never`, since its discriminants conflict. */
  isConflict(type: Type): boolean
  isError(type: Type): boolean
  /** Undefined unless it has one value that is neither `null` nor `undefined`. */
  value(type: Type): ValueMember['value']
  /** `Color.Red`, if this file can name the enum. */
  constantName(type: Type): string | undefined
  isCounted(type: Type): boolean
  tuple(type: Type): { flags: readonly number[]; elements: readonly Type[] } | undefined
  labels(type: Type): readonly (string | undefined)[]
  isArrayLike(type: Type): boolean
  indexType(type: Type, key: 'number' | 'string', siblings: readonly Type[]): Type | undefined
  keys(type: Type): string[]
  property(type: Type, key: string, siblings: readonly Type[]): Type | undefined
  /** The type of the property whose key is a unique symbol of this name. */
  symbolProperty(type: Type, name: string): Type | undefined
  declarationsOf(type: Type, key: string): Place[]
  restriction(type: Type, key: string): Restriction | undefined
  isCallable(type: Type): boolean
  /** Where a type that is no intersection is declared, and the types that it extends. */
  origin(type: Type): { origin: Origin; bases: readonly Type[] } | undefined
  declaredAt(type: Type): number
}

const undefinedMember = valueMember(undefined)

const primitiveFlags = [
  ['StringLike', 'string'],
  ['NumberLike', 'number'],
  ['BigIntLike', 'bigint'],
  ['ESSymbolLike', 'symbol'],
] as const

export class TypeViews<Type extends { readonly flags: number }> {
  private readonly types = new Map<Type, TypeView>()
  private readonly members = new Map<Type, MemberView>()

  constructor(private readonly facts: TypeFacts<Type>) {}

  of(type: Type): TypeView {
    const view = this.types.get(type) ?? {
      members: lazy(() => this.membersOf(type)),
      describe: () => inUserWords(this.facts.text(type)),
    }
    this.types.set(type, view)
    return view
  }

  private is({ flags }: Type, ...names: TypeFlag[]): boolean {
    return names.some((name) => flags & this.facts.TypeFlags[name])
  }

  private partsOf(type: Type): readonly Type[] {
    return this.facts.intersectionParts(type) ?? [type]
  }

  private membersOf(type: Type): MemberView[] {
    const siblings = [...new Set(this.alternatives(type))]
    const members = siblings.map((each) => {
      const member = this.members.get(each) ?? this.member(each, siblings)
      this.members.set(each, member)
      return member
    })
    return [...new Set(members)]
  }

  private alternatives(type: Type): Type[] {
    const { facts } = this
    const united = facts.unionParts(type)
    if (united) return united.flatMap((each) => this.alternatives(each))
    if (this.partsOf(type).some((each) => this.is(each, 'InstantiableNonPrimitive', 'Index'))) {
      const constraint = facts.constraint(type) ?? type
      return constraint === type ? [type] : this.alternatives(constraint)
    }
    return this.is(type, 'Never') || facts.isConflict(type) ? [] : [type]
  }

  private member(type: Type, siblings: readonly Type[]): MemberView {
    const { facts } = this
    if (this.is(type, 'Any'))
      return { kind: facts.isError(type) ? 'error' : 'any', property: () => this.of(type) }
    if (this.is(type, 'Unknown', 'InstantiableNonPrimitive'))
      return { kind: 'unknown', property: () => undefined }
    if (this.is(type, 'Undefined', 'Void')) return undefinedMember
    if (this.is(type, 'Null')) return valueMember(null)

    const properties = new Map<string, TypeView | undefined>()
    const property = (key: string): TypeView | undefined => {
      if (!properties.has(key)) properties.set(key, this.property(type, key, siblings))
      return properties.get(key)
    }
    // A brand or a mixin leaves the kind of a type as it was.
    const parts = this.partsOf(type)
    for (const part of parts) {
      const value = facts.value(part)
      if (value !== undefined) {
        const constantName = (): string | undefined => facts.constantName(part)
        return {
          kind: 'value',
          value,
          property,
          constantName,
          isCounted: () => facts.isCounted(part),
        }
      }
      const name = primitiveFlags.find(([flag]) => this.is(part, flag))?.[1]
      if (name) return { kind: 'primitive', name, property }
    }
    const declared = {
      property,
      lineage: lazy(() => this.lineage(type)),
      declarationsOf: (key: string) => facts.declarationsOf(type, key),
    }
    const elements = parts.map((part) => this.elements(part)).find(Boolean)
    if (elements)
      return { kind: 'array', ...elements, ...declared, labels: () => facts.labels(type) }

    return {
      kind: 'object',
      ...declared,
      declaredAt: lazy(() => facts.declaredAt(parts.at(-1)!)),
      keys: lazy(() => facts.keys(type)),
      isCallable: lazy(() => facts.isCallable(type)),
      restriction: (key) => facts.restriction(type, key),
      isVariant: () =>
        parts.some((part) => facts.property(part, 'case', []) && facts.property(part, 'p', [])),
      caseNames() {
        const table = facts.symbolProperty(type, 'cases')
        return table ? facts.keys(table) : []
      },
    }
  }

  private lineage(type: Type): Origin[] {
    return this.partsOf(type).flatMap((part) => {
      const { origin, bases = [] } = this.facts.origin(part) ?? {}
      return origin ? [origin, ...bases.flatMap((each) => this.lineage(each))] : []
    })
  }

  private property(type: Type, key: string, siblings: readonly Type[]): TypeView | undefined {
    const { facts } = this
    const declared = facts.property(type, key, siblings)
    if (declared) return this.of(declared)
    const indexed =
      (String(Number(key)) === key && facts.indexType(type, 'number', siblings)) ||
      facts.indexType(type, 'string', siblings)
    if (!indexed) return undefined
    // An index signature does not promise that the key is there.
    const present = this.of(indexed)
    return { ...present, members: lazy(() => unite([present.members(), [undefinedMember]])) }
  }

  private elements(
    type: Type,
  ): Pick<ArrayMember, 'leading' | 'required' | 'rest' | 'trailing'> | undefined {
    const { facts } = this
    const { Required, Variable, Variadic } = facts.ElementFlags
    const tuple = facts.tuple(type)
    if (!tuple) {
      // `RegExpMatchArray` and other subtypes of arrays are arrays too.
      const element = facts.isArrayLike(type) ? facts.indexType(type, 'number', []) : undefined
      return element && { leading: [], required: 0, rest: this.of(element), trailing: [] }
    }
    const { flags, elements } = tuple
    const views = elements.map((each, index) =>
      this.of((flags[index]! & Variadic && facts.indexType(each, 'number', [])) || each),
    )
    const restAt = flags.findIndex((each) => each & Variable)
    const fixed = restAt < 0 ? flags.length : restAt
    return {
      leading: views.slice(0, fixed),
      required: flags.slice(0, fixed).filter((each) => each & Required).length,
      rest: views[fixed],
      trailing: views.slice(fixed + 1),
    }
  }
}
