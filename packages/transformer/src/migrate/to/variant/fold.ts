import type { Node } from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import type { Changes } from '../../edits/changes.js'
import { attachedComments, commentsAfter } from '../../edits/comments.js'
import type { Part } from '../../edits/render.js'
import { isUsers } from '../../edits/user-text.js'
import { isListed, qualified } from '../../roles.js'
import { Caution, Refusal } from '../../refusal.js'
import { runtimeExports } from '../../project/libraries.js'
import { descendants, type Snapshot } from '../../project/snapshot.js'
import type { Candidate } from '../../step.js'
import { casesOf } from './case-types.js'
import { caseLines, type Folding, isOneLine } from './cases.js'
import { declarationOf, enumName, makeEnumCalls, readEnum } from './find.js'
import type { Style } from './labels.js'
import { instanceMembers, staticMembers } from './members.js'

/** The `makeEnum` enums, each with its way to one variant declaration. */
export function foldCandidates(snapshot: Snapshot, style: Style, isForced = false): Candidate[] {
  const { ts, checker } = snapshot
  const exportOf = runtimeExports(snapshot)
  return makeEnumCalls(snapshot, exportOf).map((call) => {
    const symbol = ts.isVariableDeclaration(call.parent)
      ? snapshot.symbolOf(call.parent.name)
      : undefined
    const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration)
    const cases = alias && casesOf(snapshot, checker.getTypeAtLocation(alias.name))
    const caution = new Caution(isForced)
    return {
      kind: 'type',
      name: enumName(snapshot, call),
      place: snapshot.placeOf(alias ?? call),
      cases: cases?.map(({ name }) => name),
      doubts: caution.overridden,
      plans: [true, false].map((movesPayloads) => (changes) => {
        const source = readEnum(snapshot, call)
        const indent = changes.indentOf(source.statement) + changes.layout(call).step
        const folding = { changes, exportOf, source, style, indent, movesPayloads }
        refuseListing(folding, caution)
        fold(folding)
      }),
    }
  })
}

/** The variant takes the place of the constant, so that static fields are set when they were. */
function fold(folding: Folding): void {
  const { changes, source, style, indent } = folding
  const { ts, snapshot } = changes
  const { alias, statement, call } = source
  quoteLabels(folding)
  const outer = changes.indentOf(statement)
  const [instance, statics] = [instanceMembers(folding), staticMembers(folding)]

  const emptied = [instance.emptied, statics.emptied].filter((each) => each !== undefined)
  const hkt = alias.typeParameters && declarationOf(snapshot, call.typeArguments?.[0])
  const replaced: Node[] = [alias, statement]
  const strayUse = (name: Node | undefined): Node | undefined =>
    name &&
    snapshot
      .referencesTo(name)
      .find((use) => !ts.findAncestor(use, (node) => replaced.includes(node)))
  const removed: Node[] = []
  for (const node of emptied) {
    const stray = strayUse(node.name)
    if (!stray) removed.push(node)
    else if (ts.isClassDeclaration(node)) {
      throw new Refusal(stray, `${node.name?.text} is used apart from the enum's declaration`)
    }
  }
  if (hkt && ts.isInterfaceDeclaration(hkt) && !strayUse(hkt.name)) removed.push(hkt)

  const body = [caseLines(folding), statics.lines, instance.lines].flatMap((lines, group) =>
    lines.flatMap((line, index) => {
      const isApart = index === 0 ? group > 0 : line[0] === ''
      return [`${isApart ? '\n' : ''}\n${indent}`, ...line]
    }),
  )
  const head = changes.excerpt(
    alias,
    alias.name.getStart(),
    alias.getChildren().find(({ kind }) => kind === ts.SyntaxKind.EqualsToken)?.pos,
  )
  const comments = [
    ...ownComments(changes, alias, outer, isOneLine(alias) ? commentsAfter(ts, alias) : []),
    ...[...removed, statement, alias].flatMap((node) => ownComments(changes, node, outer)),
  ]
  for (const node of [...removed, alias]) changes.removeWithComments(node)
  const isExported = (node: Node): boolean => hasModifier(ts, node, ts.SyntaxKind.ExportKeyword)
  const typeExport = `\n\n${outer}export type { ${alias.name.text} }${changes.layout(alias).semicolon}`
  changes.replaceSpan(
    statement,
    attachedComments(ts, statement)[0]?.pos ?? statement.getStart(),
    statement.end,
    style === 'class' ? annotated(comments, outer) : comments.join(''),
    `${isExported(statement) ? 'export ' : ''}${style === 'class' ? 'class' : 'variant'} `,
    head,
    ...(instance.implemented ? [' ', instance.implemented] : ([] as Part[])),
    ' {',
    ...body,
    `\n${outer}}`,
    isExported(alias) && !isExported(statement) ? typeExport : '',
  )
}

/** What `makeEnum` gives has no keys, nor has its `[cases]`; a variant has one for each case. */
function refuseListing(
  { changes: { ts, snapshot }, exportOf, source }: Folding,
  caution: Caution,
): void {
  for (const name of snapshot.referencesTo(source.alias.name)) {
    const use = qualified(ts, name)
    const { parent } = use
    const isTable =
      ts.isElementAccessExpression(parent) && exportOf(parent.argumentExpression) === 'cases'
    if (isListed(ts, isTable ? parent : use))
      caution.refuse(use, 'its keys are inspected, and would be others')
  }
}

/** Beside a variant with a case `ADD`, `case ADD:` would be a pattern and no longer the constant. */
function quoteLabels({ changes, source: { alias } }: Folding): void {
  const { ts, snapshot } = changes
  const { checker } = snapshot
  const cases = casesOf(snapshot, checker.getTypeAtLocation(alias.name)) ?? []
  const holdsOwnName = (label: Node): boolean => {
    const type = checker.getTypeAtLocation(label)
    const isOwn = type.isStringLiteral() && type.value === label.getText() && isUsers(label)
    return isOwn && cases.some(({ name }) => name === type.value)
  }
  for (const { clauses } of descendants(alias.getSourceFile()).filter(ts.isCaseBlock)) {
    const labels = clauses.filter(ts.isCaseClause).map(({ expression }) => expression)
    if (!labels.every(holdsOwnName)) continue
    for (const label of labels) changes.replace(label, changes.layout(label).quote(label.getText()))
  }
}

function ownComments(
  changes: Changes,
  node: Node,
  indent: string,
  comments = attachedComments(changes.ts, node),
): string[] {
  return comments.map(({ pos, end }) => {
    const span = changes.excerpt(node, pos, end)
    changes.forgetComments(node, span)
    return `${changes.source(node).slice(span.start, span.end)}\n${indent}`
  })
}

/** The tag joins the doc comment, since editors show only the last one. */
function annotated(comments: readonly string[], indent: string): string {
  const last = comments.at(-1) ?? ''
  if (!last.startsWith('/**')) return `${comments.join('')}/** @variant */\n${indent}`
  const tagged = last.trimEnd().includes('\n')
    ? last.replace(/\s*\*\/(\s*)$/, `\n${indent} * @variant\n${indent} */$1`)
    : last.replace(/\s*\*\/(\s*)$/, ' @variant */$1')
  return [...comments.slice(0, -1), tagged].join('')
}
