// Writes the variant in place of the union. Its values stay the object literals that they were, so it is `@plain`.
import type { Node, PropertySignature, TypeNode } from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import { isIdentifierName } from '../../../text/spelling.js'
import type { Changes } from '../../edits/changes.js'
import { commentsBefore } from '../../edits/comments.js'
import { joined, keyOf, memberName, unusedName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import type { Union } from '../../from/unions/find.js'
import type { Alternative, Body } from './cases.js'
import type { CaseLayout, VariantLayout } from './layout.js'

export function writeVariant(
  changes: Changes,
  union: Union,
  { cases, shared }: VariantLayout,
): void {
  const { alias } = union
  const layout = changes.layout(alias)
  const indent = changes.indentOf(alias)
  const inner = indent + layout.step
  const lines = [
    ...shared.map((field) => ['readonly ', ...declared(changes, field), layout.semicolon]),
    ...cases.flatMap((each) => {
      const comments = commentsOf(changes, each.alternative, inner)
      return each.alternative.names.map((name, index) => [
        ...(index === 0 ? comments : []),
        `case ${memberName(name, layout)}(`,
        ...payloadOf(changes, union, each, name, inner),
        `)${layout.semicolon}`,
        ...(index === 0 ? changes.trailingComments(each.alternative.written) : []),
      ])
    }),
  ]
  const keyword = alias
    .getChildren()
    .find(({ kind }) => kind === changes.ts.SyntaxKind.TypeKeyword)!
  const equals = alias.getChildren().find(({ kind }) => kind === changes.ts.SyntaxKind.EqualsToken)!
  const head = changes.excerpt(alias, alias.name.getStart(), equals.pos)
  const last = cases.at(-1)!.alternative.written
  const end =
    changes.ts.getTrailingCommentRanges(alias.getSourceFile().text, last.end)?.at(-1)?.end ?? 0
  changes.replaceSpan(
    alias,
    keyword.getStart(),
    Math.max(alias.end, end),
    'variant ',
    head,
    ' {',
    ...lines.flatMap((line) => [`\n${inner}`, ...line]),
    `\n${indent}}`,
  )
  addTags(changes, union)
  for (const { alternative } of cases) rewriteOwner(changes, union, alternative)
}

/** The tags go into the doc comment that it has, since only the last one is shown. */
function addTags(changes: Changes, { alias, tag }: Union): void {
  const { text } = alias.getSourceFile()
  const indent = changes.indentOf(alias)
  const tags = `@tag ${isIdentifierName(tag) ? tag : changes.layout(alias).quote(tag)} @plain`
  const start = alias.getStart()
  const doc = commentsBefore(changes.ts, alias).at(-1)
  const isDoc =
    doc && text.startsWith('/**', doc.pos) && !/\n\s*\n/.test(text.slice(doc.end, start))
  if (!isDoc) return changes.replaceSpan(alias, start, start, `/** ${tags} */\n${indent}`)
  const words = text.slice(doc.pos, doc.end - '*/'.length).trimEnd()
  changes.forgetComments(alias, changes.excerpt(alias, doc.pos, doc.end))
  changes.replaceSpan(
    alias,
    doc.pos,
    doc.end,
    words.includes('\n') ? `${words}\n${indent} * ${tags}\n${indent} */` : `${words} ${tags} */`,
  )
}

const declared = (changes: Changes, field: PropertySignature): Part[] => [
  changes.excerpt(field, field.name.getStart(), field.type!.end),
]

function payloadOf(
  changes: Changes,
  { alias, tag }: Union,
  { alternative, parameters }: CaseLayout,
  name: string,
  inner: string,
): Part[] {
  const { ts } = changes
  const { written, type, body } = alternative
  if (parameters) {
    const label = (field: PropertySignature): Part[] => [
      `${(field.name as { text: string }).text}${field.questionToken ? '?' : ''}: `,
      changes.excerpt(field.type!),
    ]
    return joined(parameters.map(label), ', ')
  }
  if (body) return withoutTag(changes, body, inner)
  // In `{ phase: 'started'; at: Date } & Running`, the tag can be taken out where it stands.
  const parts = ts.isIntersectionTypeNode(written) ? written.types : []
  const [holder, other] = parts.filter((each) =>
    changes.snapshot.checker.getTypeFromTypeNode(each).getProperty(tag),
  )
  const signature =
    holder &&
    !other &&
    ts.isTypeLiteralNode(holder) &&
    holder.members.find((each) => keyOf(ts, each.name) === tag)
  if (signature && !type.isUnion()) {
    const partOf = (each: TypeNode): Part[][] =>
      each !== holder
        ? [[changes.moved(each, inner)]]
        : holder.members.length > 1
          ? [withoutTag(changes, { node: holder, tag: signature }, inner)]
          : []
    return joined(parts.flatMap(partOf), ' & ')
  }
  const layout = changes.layout(alias)
  const own = changes.moved(written, inner)
  const isLoose =
    !ts.isTypeReferenceNode(written) &&
    !ts.isIntersectionTypeNode(written) &&
    !ts.isTypeLiteralNode(written)
  const member = type.isUnion()
    ? [
        ...(isLoose ? ['(', own, ')'] : [own]),
        ` & { ${memberName(tag, layout)}: ${layout.quote(name)} }`,
      ]
    : [own]
  if (!type.getStringIndexType()) return ['Omit<', ...member, `, ${layout.quote(tag)}>`]
  // `Omit` would keep the index signature alone.
  const key = unusedName(ts, alias, 'Key')
  const operand =
    ts.isTypeReferenceNode(written) && !type.isUnion() ? member : ['(', ...member, ')']
  return [
    `{ [${key} in keyof `,
    ...operand,
    ` as Exclude<${key}, ${layout.quote(tag)}>]: `,
    ...operand,
    `[${key}] }`,
  ]
}

function withoutTag(
  changes: Changes,
  { node, tag }: { node: Body['node']; tag: Node },
  inner: string,
): Part[] {
  const closing = /\n([ \t]*)\}$/.exec(changes.textOf(node))?.[1] ?? changes.indentOf(node)
  return changes
    .without(node, node.members, tag, node.members.pos - 1)
    .map((each) => ({ ...each, indent: [closing, inner] }))
}

/** Whether a member's own name is to go, since only the union uses it. */
function isDropped({ ts, snapshot }: Changes, { owner }: Body): boolean {
  if (!owner || hasModifier(ts, owner, ts.SyntaxKind.ExportKeyword)) return false
  return snapshot.referencesTo(owner.name).filter((node) => node !== owner.name).length === 1
}

function commentsOf(changes: Changes, { written, body }: Alternative, inner: string): Part[] {
  const { ts } = changes
  const { text } = written.getSourceFile()
  let outermost = written
  while (ts.isParenthesizedTypeNode(outermost.parent)) outermost = outermost.parent
  // They stand before its `|`.
  const bar = outermost.parent
    .getChildren()[0]!
    .getChildren()
    .find((each) => each.end === outermost.pos)
  const above = bar ? (ts.getLeadingCommentRanges(text, bar.pos) ?? []) : []
  return [
    ...above.flatMap(({ pos, end }) => [changes.moved(bar!, inner, pos, end), `\n${inner}`]),
    ...changes.movedComments(written, inner),
    ...(body?.owner && isDropped(changes, body) ? changes.movedComments(body.owner, inner) : []),
  ]
}

/** A member whose fields have moved keeps its name, as a part of the variant. */
function rewriteOwner(changes: Changes, { alias, tag }: Union, { body, names }: Alternative): void {
  const owner = body?.owner
  if (!owner) return
  if (isDropped(changes, body)) return changes.removeWithComments(owner)
  const { ts } = changes
  const layout = changes.layout(owner)
  const own = (owner.typeParameters ?? []).map(({ name }) => name.text)
  const given = (alias.typeParameters ?? []).map(({ name }) =>
    own.includes(name.text) ? name.text : 'never',
  )
  const whole = alias.name.text + (given.length > 0 ? `<${given.join(', ')}>` : '')
  const type = `Extract<${whole}, { ${memberName(tag, layout)}: ${names.map(layout.quote).join(' | ')} }>`
  if (ts.isTypeAliasDeclaration(owner)) return changes.replace(owner.type, type)
  const children = owner.getChildren()
  const keyword = children.find(({ kind }) => kind === ts.SyntaxKind.InterfaceKeyword)!
  const head = changes.excerpt(owner, owner.name.getStart(), children.at(-3)!.pos)
  changes.replaceSpan(
    owner,
    keyword.getStart(),
    owner.end,
    'type ',
    head,
    ` = ${type}${layout.semicolon}`,
  )
}
