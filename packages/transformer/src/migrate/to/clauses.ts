// What the clauses of an ordinary switch need, to become the arms of a pattern switch.
import type { CaseOrDefaultClause, Node, Statement, SwitchStatement } from 'typescript'
import { mayComplete } from '../../syntax/control-flow.js'
import { Tree } from '../../syntax/tree.js'
import { lineStart, startsLine } from '../../text/lines.js'
import { spanOf } from '../../text/span.js'
import type { Changes } from '../edits/changes.js'
import { constituents } from '../escape/types.js'
import { descendants, type Snapshot } from '../project/snapshot.js'
import { Refusal } from '../refusal.js'
import { qualified } from '../roles.js'

/** The clauses by the body that they share. Refuses what only an ordinary switch can do. */
export function groupsOf(
  { ts, snapshot }: Changes,
  node: SwitchStatement,
): CaseOrDefaultClause[][] {
  const file = node.getSourceFile()
  const tree = new Tree(ts, file.text, file)
  const { clauses } = node.caseBlock
  const neverReturns = (statement: Statement | undefined): boolean => {
    if (statement && ts.isBlock(statement)) return neverReturns(statement.statements.at(-1))
    const call = statement && ts.isExpressionStatement(statement) && statement.expression
    return (
      !!call &&
      ts.isCallExpression(call) &&
      !!(snapshot.checker.getTypeAtLocation(call).flags & ts.TypeFlags.Never)
    )
  }
  const groups: CaseOrDefaultClause[][] = [[]]
  for (const clause of clauses) {
    groups.at(-1)?.push(clause)
    const { statements } = clause
    if (clause === clauses.at(-1) || statements.length === 0) continue
    const completes = mayComplete(tree, statements, (inner) => coversItsType(snapshot, inner))
    if (completes && !neverReturns(statements.at(-1))) {
      throw new Refusal(clause, 'it falls through to the next case')
    }
    groups.push([])
  }
  const early = clauses.slice(0, -1).find(ts.isDefaultClause)
  if (early) throw new Refusal(early, "its 'default' is not last")

  // The clauses of an ordinary switch share one scope, and arms do not.
  const declares = clauses.some(({ statements }) =>
    statements.some((each) => !ts.isReturnStatement(each) && !ts.isExpressionStatement(each)),
  )
  for (const name of declares ? descendants(node.caseBlock).filter(ts.isIdentifier) : []) {
    const declaration = snapshot.symbolOf(name)?.declarations?.[0]
    const clauseOf = (inner: Node | undefined): Node | undefined =>
      ts.findAncestor(inner, ({ parent }) => parent === node.caseBlock)
    const isMember = qualified(ts, name) !== name
    const home = !isMember && clauseOf(declaration)
    if (home && home !== clauseOf(name)) {
      throw new Refusal(name, `its cases share the declaration of ${name.text}`)
    }
  }
  return groups
}

/** Like a pattern switch, one with a label for every value is left only through its clauses. */
function coversItsType({ ts, checker, project }: Snapshot, node: SwitchStatement): boolean {
  const { clauses } = node.caseBlock
  if (clauses.some(ts.isDefaultClause) || !project.is('strictNullChecks')) return false
  const labels = clauses
    .filter(ts.isCaseClause)
    .map(({ expression }) => checker.getTypeAtLocation(expression))
    .filter(({ flags }) => flags & ts.TypeFlags.Unit)
  return constituents(checker.getTypeAtLocation(node.expression)).every(
    (value) =>
      value.flags & ts.TypeFlags.Unit &&
      labels.some((label) => checker.isTypeAssignableTo(value, label)),
  )
}

/** Removes the `break` that ends an arm, unless nothing else is there, and gives what remains. */
export function dropBreak(changes: Changes, clause: CaseOrDefaultClause): readonly Statement[] {
  const { ts } = changes
  const [first, second] = clause.statements
  const { statements } = first && !second && ts.isBlock(first) ? first : clause
  const last = statements.at(-1)
  if (!last || !ts.isBreakStatement(last) || last.label || statements.length === 1)
    return statements
  const { start, end } = changes.excerpt(last)
  const text = changes.source(last)
  const previousEnd = text.slice(0, start).trimEnd().length
  const endsLine = /^[ \t]*\r?\n/.test(text.slice(end, end + 200))
  if (endsLine) {
    // The blank line above it goes too, and a `;` that only kept it apart.
    const previous = statements.at(-2)
    const isSeparator =
      !!previous &&
      ts.isExpressionStatement(previous) &&
      !changes.layout(last).semicolon &&
      text[previousEnd - 1] === ';' &&
      !startsLine(text, start)
    changes.edit(last, spanOf(previousEnd - Number(isSeparator), end))
  } else if (startsLine(text, start)) changes.remove(last)
  else changes.edit(last, spanOf(previousEnd, end))
  return statements.slice(0, -1)
}

/** A `default` after all the cases is for bad data, and must not hide a case that is added later. */
export function rewriteBackstop(
  changes: Changes,
  clause: CaseOrDefaultClause,
  statements: readonly Statement[],
): void {
  const [only, other] = statements
  // A pattern switch throws this by itself.
  const isImplied =
    only && !other && /^throw new MatchError\(\w+ satisfies never\);?$/.test(only.getText())
  if (isImplied) return changes.remove(clause)
  const start = clause.getStart()
  changes.replaceSpan(clause, start, start + 'default'.length, 'case _ satisfies never')
}

/** Adds a last arm that does nothing. */
export function addDefault(changes: Changes, node: SwitchStatement, label = 'default'): void {
  const text = changes.source(node)
  const { step, semicolon } = changes.layout(node)
  const [first] = node.caseBlock.clauses
  const brace = changes.excerpt(node).end - 1
  if (!first || !startsLine(text, brace)) {
    const separator = /[;:}]\s*$/.test(text.slice(brace - 20, brace)) && semicolon ? '' : '; '
    return changes.edit(node, spanOf(brace), `${separator}${label}: break${semicolon} `)
  }
  const indent = changes.indentOf(first)
  const body = node.caseBlock.clauses.find(({ statements }) => statements.length > 0)?.statements[0]
  const isCompact =
    body && !changes.ts.isBlock(body) && !startsLine(text, changes.excerpt(body).start)
  const gap = isCompact ? ' ' : `\n${indent}${step}`
  changes.edit(node, spanOf(lineStart(text, brace)), `${indent}${label}:${gap}break${semicolon}\n`)
}
