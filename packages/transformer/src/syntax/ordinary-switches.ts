import type TypeScript from 'typescript'
import type { OrdinarySwitch } from './model.js'
import { type Tree, withoutParentheses } from './tree.js'

/**
 * The switches in a tree of standard TypeScript with a label such as `none`, `Maybe.none` or
 * `Color.red()`: only types can tell whether that compares a variant by identity.
 */
export function readOrdinarySwitches(tree: Tree): OrdinarySwitch[] {
  const { ts } = tree
  const labelOf = (clause: TypeScript.CaseOrDefaultClause): OrdinarySwitch['labels'] => {
    if (!ts.isCaseClause(clause)) return []
    const written = withoutParentheses(ts, clause.expression)
    const head = ts.isCallExpression(written) ? written.expression : written
    const name = ts.isPropertyAccessExpression(head) ? head.name : head
    if (!ts.isIdentifier(name) || name.text === 'undefined') return []
    return [{ span: tree.span(written), name: tree.name(name)!, isBare: name === written }]
  }
  return [...tree.pathsWithKeyword('switch', [ts.SyntaxKind.SwitchStatement])].flatMap(([node]) => {
    const { expression, caseBlock } = node as TypeScript.SwitchStatement
    const labels = caseBlock.clauses.flatMap(labelOf)
    return labels.length > 0 ? [{ subject: tree.span(expression), labels }] : []
  })
}
