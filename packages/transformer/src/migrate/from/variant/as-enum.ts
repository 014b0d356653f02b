import type { Part } from '../../edits/render.js'
import { constructorsOf } from '../../to/runtime/declaration.js'
import type { Declaration } from './declaration.js'

/** Writes a variant as the type, classes and `makeEnum` call that one would write by hand. */
export function writeAsEnum(declaration: Declaration): void {
  const { changes, variant, name, indent, layout, staticMembers } = declaration
  const { ts } = changes
  const runsCode = declaration
    .eagerNodes()
    .some(
      (node) =>
        ts.isCallLikeExpression(node) ||
        ts.isBlock(node) ||
        ts.isPropertyAccessExpression(node) ||
        (ts.isIdentifier(node) && node.text === name),
    )
  const fits =
    !variant.isPlain &&
    variant.cases.every(({ fields }) => fields && fields.length < 2) &&
    variant.members.every(({ privateOwners }) => privateOwners.length === 0) &&
    !runsCode &&
    !declaration.uses().has('other') &&
    !declaration.uses().has('instanceof')
  if (!fits) throw declaration.refuse('makeEnum alone cannot give it the same interface')

  const proto = declaration.hasProto ? declaration.helperName('Proto') : undefined
  const statics = staticMembers.length > 0 ? declaration.helperName('Type') : undefined
  const { hkt, call, annotation } = constructorsOf(changes, {
    ...declaration.forMakeEnum(),
    proto,
    statics,
  })

  for (const member of staticMembers) declaration.dropModifiers(member, ['static'])
  const classOf = (head: Part[], members: typeof staticMembers): Part[][] => [
    ['class ', ...head, ' {', ...declaration.memberLines(members), `\n${indent}}`],
  ]
  declaration.finish([
    declaration.typeAlias(proto ?? ''),
    ...(proto ? classOf([proto, ...declaration.classTail()], declaration.instanceMembers) : []),
    ...(statics ? classOf([statics], staticMembers) : []),
    [`${hkt}${declaration.exportWord}const ${name}${annotation()} = ${call}${layout.semicolon}`],
  ])
}
