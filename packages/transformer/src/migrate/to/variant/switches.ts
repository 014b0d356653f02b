import type { Expression, Node } from 'typescript'
import { isUsers } from '../../edits/user-text.js'
import { runtimeExports } from '../../project/libraries.js'
import type { Snapshot } from '../../project/snapshot.js'
import type { Nested } from '../../rounds.js'
import { shortened } from '../../step.js'
import { casesOf } from './case-types.js'
import type { Style } from './labels.js'
import { rewriteMatch } from './match-call.js'
import { Stability } from './stability.js'
import { rewriteSwitch } from './switch-statement.js'

/** Each `switch (x.case)` and `match(x, ...)`, outer ones first, with its way to a pattern switch. */
export function switchCandidates(snapshot: Snapshot, style: Style): Nested[] {
  const { ts, checker } = snapshot
  const exportOf = runtimeExports(snapshot)
  const stability = new Stability(snapshot)

  const subjectOf = (node: Node): Expression | undefined => {
    if (ts.isCallExpression(node))
      return exportOf(node.expression) === 'match' ? node.arguments[0] : undefined
    const tag = ts.isSwitchStatement(node) && node.expression
    const isTag = tag && ts.isPropertyAccessExpression(tag) && tag.name.text === 'case'
    return isTag && isUsers(tag.name) ? tag.expression : undefined
  }

  return snapshot.nodes.flatMap((node): Nested[] => {
    const subject = subjectOf(node)
    const cases = subject && casesOf(snapshot, checker.getTypeAtLocation(subject))
    if (!subject || !cases) return []
    const shown = shortened(subject.getText())
    const common = {
      kind: 'switch',
      place: snapshot.placeOf(node),
      cases: cases.map(({ name }) => name),
      span: { start: node.getStart(), end: node.end },
    } as const
    if (ts.isCallExpression(node)) {
      const plans: Nested['plans'] = [
        (changes) => rewriteMatch(changes, { node, subject, cases }, style),
      ]
      return [{ ...common, name: `match(${shown})`, plans }]
    }
    if (!ts.isSwitchStatement(node)) return []
    // Fields that are bound apart no longer narrow one another, and a binding does not narrow `x`.
    const isName = ts.isIdentifier(subject) || subject.kind === ts.SyntaxKind.ThisKeyword
    const plans: Nested['plans'] = (['fields', 'payload', 'nothing'] as const)
      .filter((binds) => isName || binds !== 'nothing')
      .map(
        (binds) => (changes) =>
          rewriteSwitch(changes, stability, { node, subject, cases }, style, binds),
      )
    return [{ ...common, name: `switch (${shown})`, plans }]
  })
}
