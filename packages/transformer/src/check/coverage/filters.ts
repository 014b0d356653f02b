// The tests that follow a pattern, as coverage sees them.
import type { PrimitiveName } from '../../syntax/model.js'
import { admits, isFeatureless, isNullish, type Space, tagsOf, valueMember } from '../members.js'
import type { MemberView, Origin } from '../types.js'
import type { Filter } from './shapes.js'

export const presentFilter: Filter = {
  covers: (member) => !isNullish(member),
  narrow: (member) => (isNullish(member) ? [] : [member]),
}

/** What `typeof` says of every value of a member that is no object. */
export function primitiveNameOf(member: MemberView): PrimitiveName | undefined {
  if (member.kind === 'primitive') return member.name
  if (member.kind !== 'value' || member.value == null) return undefined
  // A unique symbol is known by an object that stands for it.
  return typeof member.value === 'object' ? 'symbol' : (typeof member.value as PrimitiveName)
}

const samples = { string: '', number: 0, boolean: true, bigint: 0n, symbol: {} }

export function typeofFilter(names: readonly PrimitiveName[]): Filter {
  const covers = (member: MemberView): boolean =>
    names.some((name) => name === primitiveNameOf(member))
  const all = (name: PrimitiveName, wider: MemberView): Space =>
    name === 'boolean'
      ? [valueMember(false), valueMember(true)]
      : [{ kind: 'primitive', name, property: (key) => wider.property(key) }]
  return {
    covers,
    narrow: (member) =>
      primitiveNameOf(member)
        ? [member].filter(covers)
        : names
            .filter((name) => admits(member, samples[name]))
            .flatMap((name) => all(name, member)),
    spelling: `satisfies ${names.join(' | ')}`,
  }
}

const descendsFrom = (member: MemberView, { id }: Origin): boolean =>
  !!member.lineage?.().some((each) => each.id === id)

const isCase = (member: MemberView): boolean =>
  member.kind === 'object' && member.isVariant() && tagsOf(member) !== 'open'

/** @param instance what the class makes; `origin` is where that is declared */
export function instanceFilter(instance: MemberView, origin: Origin): Filter {
  const covers = (member: MemberView): boolean =>
    descendsFrom(member, origin) ||
    (origin.name === 'Array' && member.kind === 'array') ||
    (origin.name === 'Function' && member.kind === 'object' && member.isCallable())
  return {
    covers,
    narrow(member) {
      if (covers(member)) return [member]
      if (member.kind === 'value' || member.kind === 'primitive') return []
      if (member.kind !== 'object' && member.kind !== 'array') return [instance]
      if (isFeatureless(member)) return [instance]
      // Nothing extends a variant.
      if (isCase(member) && instance.kind === 'object' && instance.isVariant()) return []
      // A value of one object type may well be of another too.
      const property: MemberView['property'] = (key) =>
        instance.property(key) ?? member.property(key)
      const lineage = (): Origin[] => [instance, member].flatMap((each) => each.lineage?.() ?? [])
      return [{ ...instance, property, lineage }]
    },
    spelling: `instanceof ${origin.name}`,
  }
}

/** The test that picks out this member, if there is one. */
export function filterFor(member: MemberView): Filter | undefined {
  if (member.kind === 'primitive') return typeofFilter([member.name])
  const [origin] = member.lineage?.() ?? []
  return origin?.isClass ? instanceFilter(member, origin) : undefined
}
