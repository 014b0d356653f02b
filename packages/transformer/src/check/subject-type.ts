// What the patterns of a switch are checked against.
import type { LoweredFile } from '../lower/lower-file.js'
import type { PatternSwitch, Subject } from '../syntax/model.js'
import { primitiveNameOf } from './coverage/filters.js'
import type { Budget } from './coverage/matrix.js'
import { anyType, casesOf, isFeatureless, type Space } from './members.js'
import type { Surroundings } from './resolve.js'
import type { FileTypes, MemberView, TypeView } from './types.js'

export function subjectType(file: LoweredFile, subject: Subject, types: FileTypes): TypeView {
  if (subject.kind !== 'list') {
    const offset = file.probes.subjects.get(subject)
    return (offset === undefined ? undefined : types.typeAt(offset)) ?? anyType
  }
  const leading = subject.items.map((item) => subjectType(file, item, types))
  const tuple: MemberView = {
    kind: 'array',
    leading,
    required: leading.length,
    rest: undefined,
    trailing: [],
    property: (name) => leading[Number(name)] ?? (name in [] ? anyType : undefined),
  }
  const members = [tuple]
  return {
    members: () => members,
    describe: () => `[${leading.map((each) => each.describe()).join(', ')}]`,
  }
}

export const operandTypes =
  ({ probes }: LoweredFile, types: FileTypes): Surroundings['operandType'] =>
  (pattern) => {
    const offset = probes.operands.get(pattern)
    return offset === undefined ? undefined : types.typeAt(offset)
  }

export const surroundings = (
  file: LoweredFile,
  { subject, form, cause, classes, namesOfValues }: PatternSwitch,
  types: FileTypes,
  budget: Budget,
): Surroundings => ({
  text: file.text,
  budget,
  cause,
  form: form.kind,
  classes,
  namesValue: (name) => namesOfValues.includes(name),
  strictNullChecks: types.strictNullChecks,
  operandType: operandTypes(file, types),
  wasNarrowedAway(name) {
    const offset = file.probes.declarations.get(subject)
    const declared = offset === undefined ? undefined : types.declaredTypeAt(offset)
    return !!declared && casesOf(declared.members()).byName.has(name)
  },
})

/**
 * The values that a switch must cover. TypeScript types `typeof v` as all eight names, of which
 * only those that `v` can have need a label.
 */
export function spaceToCover(
  { probes }: LoweredFile,
  subject: Subject,
  space: Space,
  types: FileTypes,
): Space {
  const offset =
    subject.kind === 'expression' && subject.reference?.isTypeof
      ? probes.references.get(subject)
      : undefined
  const names = offset === undefined ? undefined : types.typeAt(offset)?.members().map(typeofName)
  if (!names || names.includes(undefined)) return space
  return space.filter(
    (member) => member.kind !== 'value' || names.some((name) => name === member.value),
  )
}

/** Undefined where it may be any. */
function typeofName(member: MemberView): string | undefined {
  if (member.kind === 'value' || member.kind === 'primitive')
    return (
      primitiveNameOf(member) ??
      (member.kind === 'value' && member.value === null ? 'object' : 'undefined')
    )
  if (member.kind === 'array') return 'object'
  if (member.kind !== 'object' || isFeatureless(member)) return undefined
  return member.isCallable() || member.lineage?.()[0]?.name === 'Function' ? 'function' : 'object'
}
