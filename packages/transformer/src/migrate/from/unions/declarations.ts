import type { InterfaceDeclaration } from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import type { Changes } from '../../edits/changes.js'
import { joined, keyOf } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { Refusal } from '../../refusal.js'
import { caseType } from '../../to/runtime/declaration.js'
import type { Member, Union } from './find.js'

/** `{ kind: 'circle'; radius: number }` becomes `Case<'circle', { radius: number }>`, where it stands. */
export function rewriteMembers(changes: Changes, union: Union): void {
  for (const declaration of new Set(union.members.map((member) => member.declaration))) {
    rewriteDeclaration(changes, union, declaration)
  }
}

function rewriteDeclaration(
  changes: Changes,
  { tag, members: cases }: Union,
  declaration: Member['declaration'],
): void {
  const { ts } = changes
  const { members } = declaration
  const signature = members.find((one) => keyOf(ts, one.name) === tag)
  const payload: Part[][] = []
  if (ts.isInterfaceDeclaration(declaration)) {
    const bases = declaration.heritageClauses?.[0]?.types ?? []
    const omitted = changes.layout(declaration).quote(tag)
    for (const base of bases) {
      const type = changes.snapshot.checker.getTypeAtLocation(base)
      if (!type.getProperty(tag)) payload.push([changes.excerpt(base)])
      else if (type.getProperties().length > 1)
        payload.push(['Omit<', changes.excerpt(base), `, ${omitted}>`])
    }
  }
  if (signature && members.length > 1) {
    payload.push(changes.without(declaration, members, signature, members.pos - 1))
  }
  const types = cases
    .filter((each) => each.declaration === declaration)
    .map(({ name, hasFields }) =>
      caseType(changes, declaration, name, hasFields ? joined(payload, ' & ') : undefined),
    )
  const { parent } = declaration
  const isOwnLine =
    ts.isUnionTypeNode(parent) &&
    /\n\s*\| *$/.test(changes.source(parent).slice(0, changes.excerpt(declaration).start))
  const type = joined(types, isOwnLine ? `\n${changes.indentOf(declaration)}| ` : ' | ')
  if (ts.isTypeLiteralNode(declaration)) changes.replace(declaration, ...type)
  else rewriteInterface(changes, declaration, type)
}

function rewriteInterface(changes: Changes, node: InterfaceDeclaration, type: Part[]): void {
  const { ts } = changes
  if (hasModifier(ts, node, ts.SyntaxKind.DefaultKeyword))
    throw new Refusal(node, 'one of its cases is a default export')
  const keyword = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.InterfaceKeyword)
  const headEnd = node.heritageClauses?.pos ?? node.getChildren().at(-3)?.pos
  const head = changes.excerpt(node, node.name.getStart(), headEnd)
  const { semicolon } = changes.layout(node)
  changes.replaceSpan(
    node,
    (keyword ?? node).getStart(),
    node.end,
    'type ',
    head,
    ' = ',
    ...type,
    semicolon,
  )
}
