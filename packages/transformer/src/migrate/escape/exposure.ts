import type { Node, Symbol, Type } from 'typescript'
import { Refusal } from '../refusal.js'
import type { Snapshot } from '../project/snapshot.js'
import { argumentsOf, constituents, isForeign, targetOf } from './types.js'

/** How much of a value is seen: its own keys, all its data, or what its functions take and give too. */
export type Depth = 'surface' | 'data' | 'all'

const worded = (isDirect: boolean, reason: string): string =>
  `${isDirect ? 'it is' : 'a value that can hold it is'} ${reason}`

/**
 * Collects the places where values of some type are seen without their type, and then works out which
 * of the types being migrated can be among, or inside, those values.
 */
export class Exposure<Owner> {
  readonly #leaks: { type: Type; depth: Depth; node: Node; reason: string }[] = []
  readonly #held = new Map<Type, Set<Type>>()

  constructor(
    readonly snapshot: Snapshot,
    readonly ownerOf: (type: Type) => Owner | undefined,
  ) {}

  leak(type: Type, depth: Depth, node: Node, reason: string): void {
    this.#leaks.push({ type, depth, node, reason })
  }

  /** A value of type `holder`, a type parameter or a supertype, may really be a `held`. */
  hold(holder: Type, held: Type): void {
    this.#held.set(holder, (this.#held.get(holder) ?? new Set<Type>()).add(held))
  }

  /** A leak for each type that has one, the most direct that there is. */
  refusals(): Map<Owner, Refusal> {
    const found = new Map<Owner, Refusal>()
    for (const direct of [true, false]) {
      const seen = { surface: new Set<Type>(), data: new Set<Type>(), all: new Set<Type>() }
      for (const { type, depth, node, reason } of this.#leaks) {
        const reach = direct ? 'surface' : depth
        for (const owner of this.#ownersIn(type, reach, seen[reach])) {
          if (!found.has(owner)) found.set(owner, new Refusal(node, worded(direct, reason)))
        }
      }
    }
    return found
  }

  /** Every leak that can show this owner's values. */
  leaksOf(owner: Owner): Refusal[] {
    return this.#leaks.flatMap(({ type, depth, node, reason }) => {
      const shows = (reach: Depth): boolean =>
        this.#ownersIn(type, reach, new Set()).includes(owner)
      return shows(depth) ? new Refusal(node, worded(shows('surface'), reason)) : []
    })
  }

  #ownersIn(root: Type, depth: Depth, seen: Set<Type>): Owner[] {
    const owners: Owner[] = []
    const pending: { type: Type; path: (Symbol | undefined)[] }[] = [{ type: root, path: [] }]
    for (const { type, path } of pending) {
      if (seen.has(type)) continue
      seen.add(type)
      const owner = this.ownerOf(type)
      if (owner) owners.push(owner)
      // A generic type can mention ever larger instances of itself; their arguments tell the rest.
      const symbol = type.aliasSymbol ?? type.getSymbol()
      const expands = symbol && path.filter((outer) => outer === symbol).length > 1
      const inner = [
        ...(this.#held.get(type) ?? []),
        ...this.#alternatives(type),
        ...(depth === 'surface' ? [] : this.#contents(type, depth, !expands)),
      ]
      const longer = symbol ? [...path, symbol] : path
      for (const next of inner) if (!seen.has(next)) pending.push({ type: next, path: longer })
    }
    return owners
  }

  #alternatives(type: Type): readonly Type[] {
    const { ts, checker } = this.snapshot
    if (type.isUnionOrIntersection()) return type.types
    if (!(type.flags & ts.TypeFlags.Instantiable)) return []
    const constraint = checker.getBaseConstraintOfType(type)
    // `T[K]` and `Awaited<T>` may be any part of what T holds.
    const operands = 'objectType' in type ? [type.objectType as Type] : type.aliasTypeArguments
    return [...(constraint ? constituents(constraint) : []), ...(operands ?? [])]
  }

  #contents(type: Type, depth: Depth, withMembers: boolean): readonly Type[] {
    const { snapshot } = this
    const { ts, checker } = snapshot
    if (!(type.flags & ts.TypeFlags.Object)) return []
    const given = [...argumentsOf(snapshot, type), ...(type.aliasTypeArguments ?? [])]
    if (!withMembers || isForeign(snapshot, type)) return given
    const target = targetOf(snapshot, type)
    if (target && target !== type) return [...given, target]
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()]
    return [
      ...given,
      ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
      ...(depth === 'all' ? signatures : []).flatMap((signature) => [
        signature.getReturnType(),
        ...signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
      ]),
    ]
  }
}
