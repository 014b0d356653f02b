// Questions about the members of a type, for every check to share.
import type { ArrayMember, MemberView, TypeView, ValueMember } from './types.js'

/** The members that a value at some position may be of. */
export type Space = readonly MemberView[]

export const valueMember = (value: ValueMember['value']): ValueMember => ({
  kind: 'value',
  value,
  property: () => undefined,
})

export const anySpace: Space = [{ kind: 'any', property: () => anyType }]
export const anyType: TypeView = { members: () => anySpace, describe: () => 'any' }
const unknownSpace: Space = [{ kind: 'unknown', property: () => undefined }]
export const unknownType: TypeView = { members: () => unknownSpace, describe: () => 'unknown' }
const absent: Space = [valueMember(undefined)]

/** Whether the type tells nothing of a value's properties: `unknown`, `object` or `{}`. */
export const isFeatureless = (member: MemberView): boolean =>
  member.kind === 'unknown' ||
  (member.kind === 'object' &&
    member.keys().length === 0 &&
    !member.isCallable() &&
    !member.lineage?.()[0]?.isClass)

/** A property that the member lacks reads as `undefined`. */
export const propertySpace = (member: MemberView, key: string): Space =>
  member.property(key)?.members() ?? (isFeatureless(member) ? unknownSpace : absent)

export const isNullish = (member: MemberView): boolean =>
  member.kind === 'value' && member.value == null

/** Whether a value of this member can be `value`. */
export const admits = (member: MemberView, value: ValueMember['value']): boolean =>
  member.kind === 'value'
    ? member.value === value
    : member.kind === 'primitive'
      ? member.name === (typeof value === 'object' && value ? 'symbol' : typeof value)
      : member.kind === 'object'
        ? value != null && member.keys().every((key) => key in Object(value))
        : member.kind !== 'array'

const tagCache = new WeakMap<MemberView, readonly string[] | 'open'>()

/** The case names that a member may have; `open` where its `case` is any string. */
export function tagsOf(member: MemberView): readonly string[] | 'open' {
  let tags = tagCache.get(member)
  if (!tags) {
    const isPrimitive = member.kind === 'value' || member.kind === 'primitive'
    const options = (!isPrimitive && member.property('case')?.members()) || []
    tags = options.some((each) => each.kind !== 'value' && admits(each, ''))
      ? 'open'
      : options.flatMap((each) =>
          each.kind === 'value' && typeof each.value === 'string' ? [each.value] : [],
        )
    tagCache.set(member, tags)
  }
  return tags
}

export interface CaseIndex {
  readonly byName: ReadonlyMap<string, Space>
  /** The members that may be of any case. */
  readonly open: Space
}

const indexCache = new WeakMap<Space, CaseIndex>()

export function casesOf(space: Space): CaseIndex {
  let index = indexCache.get(space)
  if (!index) {
    const byName = new Map<string, MemberView[]>()
    const open: MemberView[] = []
    for (const member of space) {
      const tags = tagsOf(member)
      if (tags === 'open') open.push(member)
      else for (const tag of tags) byName.set(tag, [...(byName.get(tag) ?? []), member])
    }
    index = { byName, open }
    indexCache.set(space, index)
  }
  return index
}

const isUnit = (space: Space): boolean =>
  space.length === 1 &&
  space[0]!.kind === 'value' &&
  typeof space[0]!.value === 'object' &&
  !isNullish(space[0]!)

/** How many fields the case has: none without a payload, a tuple's length, else one. */
export function fieldCount(member: MemberView): number {
  const payload = member.property('p')?.members()
  if (!payload || isUnit(payload)) return 0
  const lengths = new Set(
    payload.map((each) =>
      each.kind === 'array' && !each.rest && each.required === each.leading.length
        ? each.required
        : 1,
    ),
  )
  return lengths.size === 1 ? Math.max(1, ...lengths) : 1
}

export const minimumLength = (member: ArrayMember): number =>
  member.required + member.trailing.length

export const maximumLength = (member: ArrayMember): number =>
  member.rest ? Infinity : member.leading.length

/** The element at `index`, in an array of `length`, or of a length unknown. */
export function elementSpace(member: ArrayMember, index: number, length?: number): Space {
  const { leading, rest, trailing } = member
  const fromEnd = length === undefined ? undefined : trailing[index - (length - trailing.length)]
  const type = leading[index] ?? fromEnd
  if (type) return type.members()
  const options = [...(rest ? [rest] : []), ...(length === undefined ? trailing : [])]
  return unite(options.map((each) => each.members()))
}

export const unite = (spaces: readonly Space[]): Space =>
  spaces.length === 1 ? spaces[0]! : [...new Set(spaces.flat())]
