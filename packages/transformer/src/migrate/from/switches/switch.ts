// `switch (step.type) { case 'add': ... }` becomes `switch (step) { case { type: 'add', by }: ... }`.
import type {
  CaseClause,
  CaseOrDefaultClause,
  Expression,
  Node,
  Statement,
  SwitchStatement,
} from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { isUsers } from '../../edits/user-text.js'
import { Refusal } from '../../refusal.js'
import { isPath } from '../../roles.js'
import { addDefault, dropBreak, groupsOf, rewriteBackstop } from '../../to/clauses.js'
import { type Draft, fieldOf, printLabel } from '../../to/patterns.js'
import { isSameReference } from '../../to/variant/stability.js'
import type { Site } from './fields.js'
import { coversAll, isGetter, isTag, selectedBy, type Tag, tagDraft } from './tags.js'

/** How far a rewrite goes. Each level may fail to compile where the next does not. */
export type Reach = 'folds' | 'binds' | 'labels'

export const backstopLabel = 'case _ satisfies never'

const constantsOf = ({ ts }: Changes, clauses: readonly CaseOrDefaultClause[]): Expression[] =>
  clauses.filter(ts.isCaseClause).map(({ expression }) => expression)

export function rewriteSwitch(site: Site, node: SwitchStatement, tag: Tag, reach: Reach): void {
  const { changes, fields } = site
  const { ts, snapshot } = changes
  const { clauses } = node.caseBlock
  const isExhaustive = coversAll(snapshot, tag, constantsOf(changes, clauses))
  changes.replace(tag, changes.excerpt(tag.expression))
  for (const group of groupsOf(changes, node)) {
    const clause = group.at(-1)!
    if (
      reach === 'folds' &&
      group.length === 1 &&
      ts.isCaseClause(clause) &&
      fold(site, tag, clause)
    )
      continue
    const statements = dropBreak(changes, clause)
    const constants = constantsOf(changes, group)
    const drafts = constants.map((constant) => tagDraft(changes, tag, constant))
    if (reach !== 'labels' && constants.length === group.length)
      fields.bind(site, clause, [
        { object: tag.expression, members: selectedBy(snapshot, tag, constants), drafts },
      ])
    writeLabels(changes, constants, drafts)
    if (constants.length === 0 && isExhaustive) rewriteBackstop(changes, clause, statements)
  }
  if (clauses.at(-1)?.statements.length === 0)
    throw new Refusal(clauses.at(-1)!, 'its last label has no body')
  if (clauses.some(ts.isDefaultClause)) return
  if (!isExhaustive) addDefault(changes, node)
  else if (!endsWithResult(changes, node)) addDefault(changes, node, backstopLabel)
}

function writeLabels(
  changes: Changes,
  constants: readonly Expression[],
  drafts: readonly Draft[],
): void {
  constants.forEach((constant, index) =>
    changes.replace(constant, printLabel(drafts[index]!, changes.layout(constant))),
  )
}

/** Whether it ends a function that must give a value, and so cannot do nothing for what the types rule out. */
export function endsWithResult(
  { ts, snapshot: { checker } }: Changes,
  statement: Statement,
): boolean {
  const block = statement.parent
  if (
    !ts.isBlock(block) ||
    block.statements.at(-1) !== statement ||
    !ts.isFunctionLike(block.parent)
  )
    return false
  const result = checker.getSignatureFromDeclaration(block.parent)?.getReturnType()
  const awaited = result && (checker.getAwaitedType(result) ?? result)
  const isGenerator = 'asteriskToken' in block.parent && block.parent.asteriskToken
  return (
    !!awaited && !isGenerator && !checker.isTypeAssignableTo(checker.getUndefinedType(), awaited)
  )
}

/** Where an arm is only a switch on the tag of one of the subject's fields, its arms take that arm's place. */
function fold(site: Site, tag: Tag, clause: CaseClause): boolean {
  const { changes, fields } = site
  const { ts, snapshot } = changes
  const [first] = clause.statements
  const { statements } =
    first && ts.isBlock(first) && clause.statements.length === 1 ? first : clause
  const [inner, ...after] = statements
  const isBreak = (node: Node): boolean => ts.isBreakStatement(node) && !node.label
  if (!inner || !ts.isSwitchStatement(inner) || !isUsers(inner) || !after.every(isBreak))
    return false
  const innerTag = inner.expression
  if (!isTag(snapshot, innerTag) || ts.isOptionalChain(innerTag)) return false
  const object = innerTag.expression
  const members = selectedBy(snapshot, tag, [clause.expression])
  const { clauses } = inner.caseBlock
  const isField =
    ts.isPropertyAccessExpression(object) &&
    isPath(ts, object) &&
    isSameReference(snapshot, object.expression, tag.expression) &&
    !members.some((member) => isGetter(snapshot, member, object.name.text))
  const last = clauses.at(-1)
  if (!isField || !last || last.statements.length === 0) return false
  const coversType = coversAll(snapshot, innerTag, constantsOf(changes, clauses))
  // For a tag that the type rules out the inner switch did nothing, and the outer `default` would run.
  if (coversType && !ts.isDefaultClause(last) && clause.parent.clauses.some(ts.isDefaultClause))
    return false

  const layout = changes.layout(clause)
  const outer = (): Draft => tagDraft(changes, tag, clause.expression)
  for (const group of groupsOf(changes, inner)) {
    const arm = group.at(-1)!
    dropBreak(changes, arm)
    const constants = constantsOf(changes, group)
    if (constants.length < group.length && group.length > 1)
      throw new Refusal(arm, "its 'default' shares a body")
    const drafts = group.map(outer)
    const within = constants.map((constant, index) =>
      tagDraft(changes, innerTag, constant, fieldOf(drafts[index]!, object.name.text)),
    )
    fields.bind(site, arm, [
      ...(within.length > 0
        ? [{ object, members: selectedBy(snapshot, innerTag, constants), drafts: within }]
        : []),
      { object: tag.expression, members, drafts },
    ])
    writeLabels(changes, constants, drafts)
    if (constants.length === 0)
      changes.replaceSpan(
        arm,
        arm.getStart(),
        arm.getStart() + 'default'.length,
        `case ${printLabel(drafts[0]!, layout)}`,
      )
  }
  const indent = changes.indentOf(clause)
  const isWhole = ts.isDefaultClause(last) || coversType
  const rest = `\n${indent}case ${printLabel(outer(), layout)}:\n${indent}${layout.step}break${layout.semicolon}`
  changes.replace(
    clause,
    changes.moved(clauses[0]!, indent, clauses[0]!.getStart(), last.end),
    isWhole ? '' : rest,
  )
  return true
}
