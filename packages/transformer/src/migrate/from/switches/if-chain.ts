// `if (step.type === 'add') ... else if (step.type === 'reset') ...` becomes a pattern switch.
import type { Expression, IfStatement, Node, Statement } from 'typescript'
import { ownBreaks } from '../../../syntax/control-flow.js'
import { Tree } from '../../../syntax/tree.js'
import { spanOf } from '../../../text/span.js'
import type { Part } from '../../edits/render.js'
import { isUsers } from '../../edits/user-text.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import { isLiteral, isPath } from '../../roles.js'
import { printLabel } from '../../to/patterns.js'
import { isSameReference } from '../../to/variant/stability.js'
import type { Site } from './fields.js'
import { backstopLabel, endsWithResult, type Reach } from './switch.js'
import { coversAll, isTag, selectedBy, type Tag, tagDraft } from './tags.js'

export interface IfChain {
  readonly node: IfStatement
  readonly tag: Tag
  readonly branches: readonly {
    readonly constants: readonly Expression[]
    readonly body: Statement
  }[]
  readonly otherwise: Statement | undefined
}

/** The chain that starts at `node`, if two or more branches, and all, compare one tag with constants. */
export function readIfChain(snapshot: Snapshot, node: Node): IfChain | undefined {
  const { ts } = snapshot
  if (!ts.isIfStatement(node) || ts.isIfStatement(node.parent) || !isUsers(node)) return undefined
  let tag: Expression | undefined
  const constantsIn = (test: Expression): Expression[] | undefined => {
    if (ts.isParenthesizedExpression(test)) return constantsIn(test.expression)
    if (!ts.isBinaryExpression(test)) return undefined
    const { left, right, operatorToken } = test
    if (operatorToken.kind === ts.SyntaxKind.BarBarToken) {
      const [first, second] = [constantsIn(left), constantsIn(right)]
      return first && second && [...first, ...second]
    }
    const [read, constant] = isLiteral(ts, left) ? [right, left] : [left, right]
    const isTest = operatorToken.kind === ts.SyntaxKind.EqualsEqualsEqualsToken && isPath(ts, read)
    return isTest && isSameReference(snapshot, (tag ??= read), read) ? [constant] : undefined
  }
  const branches = []
  let next: Statement | undefined = node
  for (; next && ts.isIfStatement(next); next = next.elseStatement) {
    const constants = constantsIn(next.expression)
    if (!constants) return undefined
    branches.push({ constants, body: next.thenStatement })
  }
  return branches.length > 1 && tag && isTag(snapshot, tag)
    ? { node, tag, branches, otherwise: next }
    : undefined
}

export function rewriteIfChain(
  site: Site,
  { node, tag, branches, otherwise }: IfChain,
  reach: Reach,
): void {
  const { changes, fields } = site
  const { ts, snapshot } = changes
  const file = node.getSourceFile()
  const [stray] = ownBreaks(new Tree(ts, file.text, file), node)
  if (stray) throw new Refusal(stray, "its 'break' would leave the new switch")
  const layout = changes.layout(node)
  const indent = changes.indentOf(node)
  const inner = indent + layout.step
  let { start: position } = changes.excerpt(node)
  /** An arm, with the comments that came before its body and those that end its line. */
  function armOf(labels: readonly string[], body: Statement): Part[] {
    const own = changes.excerpt(body)
    const above = changes.commentsLeftOut(node, spanOf(position, own.start), [])
    const beside = ts.getTrailingCommentRanges(changes.source(node), own.end) ?? []
    position = beside.at(-1)?.end ?? own.end
    return [
      ...[...above, ...labels].flatMap((line) => [`\n${inner}`, line]),
      ...(ts.isBlock(body)
        ? [' ', changes.moved(body, inner)]
        : [`\n${inner}${layout.step}`, changes.moved(body, inner + layout.step)]),
      spanOf(own.end, position),
    ]
  }

  const arms = branches.flatMap(({ constants, body }): Part[] => {
    const drafts = constants.map((constant) => tagDraft(changes, tag, constant))
    if (reach !== 'labels')
      fields.bind(site, body, [
        { object: tag.expression, members: selectedBy(snapshot, tag, constants), drafts },
      ])
    return armOf(
      drafts.map((each) => `case ${printLabel(each, layout)}:`),
      body,
    )
  })
  const isExhaustive = coversAll(
    snapshot,
    tag,
    branches.flatMap(({ constants }) => constants),
  )
  const label = `${isExhaustive ? backstopLabel : 'default'}:`
  if (otherwise) arms.push(...armOf([label], otherwise))
  else if (!isExhaustive || !endsWithResult(changes, node))
    arms.push(`\n${inner}${label}\n${inner}${layout.step}break${layout.semicolon}`)
  changes.edit(
    node,
    spanOf(changes.excerpt(node).start, position),
    'switch (',
    changes.excerpt(tag.expression),
    ') {',
    ...arms,
    `\n${indent}}`,
  )
}
