// The checks of tagged variants, whose values are matched by object patterns.
import { type Problem, problem } from '../diagnostics/catalogue.js'
import type { LoweredFile } from '../lower/lower-file.js'
import type { CasePattern, Pattern, VariantDeclaration } from '../syntax/model.js'
import { partsOf } from '../syntax/pattern-parts.js'
import { slice } from '../text/span.js'
import { isIdentifierName, singleQuote } from '../text/spelling.js'
import { casesOf, type Space } from './members.js'
import { type PartContext, partType, propertyType } from './part-types.js'
import type { FileTypes, MemberView, ObjectMember, TypeView } from './types.js'

/** The one object of a case may be of a named type, whose fields only the checker knows. */
export function checkCaseObjects(
  { probes }: LoweredFile,
  variant: VariantDeclaration,
  types: FileTypes,
): Problem[] {
  const taken = new Map([
    ...variant.members.flatMap(({ name, isStatic }) =>
      isStatic || !name ? [] : [[name, 'a member'] as const],
    ),
    ...variant.shared.map(({ label }) => [label.text, 'a shared field'] as const),
    [variant.tag?.text, 'the tag'] as const,
  ])
  return variant.cases.flatMap((declared): Problem[] => {
    const [offset, [field] = []] = [probes.objects.get(declared), declared.fields]
    if (offset === undefined || !field?.mayBeObject || field.properties) return []
    const space =
      types
        .typeAt(offset)
        ?.members()
        .filter(({ kind }) => kind !== 'error') ?? []
    const mutes = [{ span: declared.span }]
    // A copy of an instance would lack the methods that its type promises.
    const isPlain = (member: MemberView): member is ObjectMember =>
      member.kind === 'object' && !member.isCallable() && !isInstance(member)
    if (!space.every(isPlain))
      return [{ ...problem('unnamedField', field.span, declared.name.text), mutes }]
    const key = space.flatMap((member) => member.keys()).find((each) => taken.has(each))
    return key ? [{ ...problem('fieldNameTaken', field.span, key, taken.get(key)!), mutes }] : []
  })
}

const isInstance = (member: ObjectMember): boolean =>
  !!member.lineage?.()[0]?.isClass && methodsOf(member).length > 0

const methodsOf = (member: ObjectMember): string[] =>
  member.keys().filter((key) =>
    member
      .property(key)
      ?.members()
      .some((each) => each.kind === 'object' && each.isCallable()),
  )

/** The member of a union with no cases whose tag is this name, and the key of that tag. */
export function taggedMember(
  space: Space,
  name: string,
): { key: string; member: ObjectMember } | undefined {
  if (casesOf(space).byName.has(name)) return undefined
  for (const member of space) {
    if (member.kind !== 'object') continue
    const isTag = (key: string): boolean => {
      const [only, other] = member.property(key)?.members() ?? []
      return !other && only?.kind === 'value' && only.value === name
    }
    const key = member.keys().find(isTag)
    if (key !== undefined) return { key, member }
  }
  return undefined
}

const printKey = (key: string): string => (isIdentifierName(key) ? key : singleQuote(key))

export const printTag = (key: string, name: string): string =>
  `${printKey(key)}: ${singleQuote(name)}`

interface Context extends PartContext {
  readonly text: string
}

/** The object pattern that a case pattern was meant as, with the user's own patterns in it. */
export function asObjectPattern(
  pattern: Pick<CasePattern, 'name' | 'fields'>,
  type: TypeView,
  context: Context,
): string | undefined {
  const space = type.members()
  const found = taggedMember(space, pattern.name.text)
  if (!found) return undefined
  const { key, member } = found
  const tag = printTag(key, pattern.name.text)
  const { fields = [] } = pattern
  const [only] = fields
  // The members come before the tag, and the shared fields last.
  const all = member
    .keys()
    .slice(member.keys().indexOf(key) + 1)
    .filter((each) => !methodsOf(member).includes(each))
  const isShared = (each: string): boolean =>
    space.length > 1 && space.every((other) => other.kind !== 'object' || other.property(each))
  while (all.length > fields.length && isShared(all.at(-1)!)) all.pop()

  const entry = (name: string, part: Pattern): string[] => {
    if (part.kind === 'wildcard') return []
    const written = rewritten(part, propertyType([member], name), context)
    return [written === name ? name : `${printKey(name)}: ${written}`]
  }
  const isWhole =
    fields.length === 1 &&
    only?.kind === 'object' &&
    only.properties.every((each) => all.includes(each.key.text))
  if (only?.kind === 'binding' && fields.length === 1 && all.length > 1 && !all.includes(only.name))
    return `{ ${tag} } as ${only.name}`
  const entries = isWhole
    ? [
        ...only.properties.flatMap((each) => entry(each.key.text, each.pattern)),
        ...(only.rest ? [`...${only.rest.name}`] : []),
      ]
    : fields.slice(0, all.length).flatMap((field, index) => entry(all[index]!, field))
  return `{ ${[tag, ...entries].join(', ')} }`
}

/** A pattern's text, with each case pattern on a tagged variant written as an object pattern. */
function rewritten(pattern: Pattern, type: TypeView, context: Context): string {
  const own = pattern.kind === 'case' && asObjectPattern(pattern, type, context)
  if (own) return own
  let [text, position] = ['', pattern.span.start]
  for (const part of partsOf(pattern)) {
    text +=
      context.text.slice(position, part.span.start) +
      rewritten(part, partType(pattern, part, type, context), context)
    position = part.span.end
  }
  return text + slice(context.text, { start: position, end: pattern.span.end })
}
