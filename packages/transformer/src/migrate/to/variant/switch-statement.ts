// `switch (x.case) { case 'some': use(x.p); break }` becomes `switch (x) { case some(value): use(value) }`.
import type { Expression, SwitchStatement } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { descendants } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import { addDefault, dropBreak, groupsOf, rewriteBackstop } from '../clauses.js'
import type { CaseType } from './case-types.js'
import { speller, type Style } from './labels.js'
import { bindPayload, type Binds } from './payloads.js'
import type { Stability } from './stability.js'

export interface TagSwitch {
  readonly node: SwitchStatement
  /** The `x` of `x.case`. */
  readonly subject: Expression
  readonly cases: readonly CaseType[]
}

export function rewriteSwitch(
  changes: Changes,
  stability: Stability,
  { node, subject, cases }: TagSwitch,
  style: Style,
  binds: Binds,
): void {
  const { ts, snapshot } = changes
  const { checker } = snapshot
  const { clauses } = node.caseBlock
  const groups = groupsOf(changes, node)
  const caseOf = (label: Expression): CaseType => {
    const type = checker.getTypeAtLocation(label)
    const isInert = !descendants(label).some(ts.isCallLikeExpression)
    const found = isInert && cases.find(({ name }) => type.isStringLiteral() && name === type.value)
    if (!found) throw new Refusal(label, 'one of its labels is not the name of a case')
    return found
  }
  const named = clauses.filter(ts.isCaseClause).map(({ expression }) => caseOf(expression).name)
  if (named.length === 0) throw new Refusal(node, 'it names no case')
  const spell = speller(changes, node, named, style)
  const isNullable = ts.isOptionalChain(node.expression)
  const isExhaustive = !isNullable && cases.every(({ name }) => named.includes(name))

  changes.replace(node.expression, changes.excerpt(subject))
  for (const group of groups) {
    const clause = group.at(-1)!
    const labels = group.filter(ts.isCaseClause)
    const statements = dropBreak(changes, clause)
    const own = labels.map(({ expression }) => caseOf(expression))
    const canBind = labels.length === group.length && own.every(({ payload }) => payload)
    const payload = canBind
      ? bindPayload(changes, stability, { subject, clause, statements, cases: own }, binds)
      : undefined
    for (const { expression } of labels)
      changes.replace(expression, spell(caseOf(expression), payload))
    if (labels.length === 0 && isExhaustive) rewriteBackstop(changes, clause, statements)
  }
  if (!isExhaustive && !clauses.some(ts.isDefaultClause)) addDefault(changes, node)
}
