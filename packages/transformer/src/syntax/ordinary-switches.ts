// The labels of ordinary switches that read as patterns. Only types can tell whether they were
// meant as such.
import type TypeScript from 'typescript'
import type { OrdinaryLabel, OrdinarySwitch } from './model.js'
import { isModule } from './module-facts.js'
import { readEntityName, readLiteral } from './operands.js'
import { Scopes } from './scopes.js'
import { type Tree, withoutParentheses } from './tree.js'
import { readTest } from './value-tests.js'

type Expression = TypeScript.Expression

/** @param tree of standard TypeScript */
export function readOrdinarySwitches(tree: Tree): OrdinarySwitch[] {
  const { ts } = tree
  return [...tree.pathsWithKeyword('switch', [ts.SyntaxKind.SwitchStatement])].flatMap((path) => {
    const { expression, caseBlock } = path[0] as TypeScript.SwitchStatement
    const subject = withoutParentheses(ts, expression)
    const labels = caseBlock.clauses.filter(ts.isCaseClause).flatMap((clause) => {
      const written = withoutParentheses(ts, clause.expression)
      return (
        nameLabel(tree, written) ??
        bitwiseLabel(tree, clause.expression) ??
        testLabel(tree, clause, subject) ??
        []
      )
    })
    const takesWildcard = (): boolean => isModule(tree) && !new Scopes(tree).scopeOf(path, '_')
    return labels.length > 0
      ? [
          {
            keyword: tree.span(path[0]!).start,
            subject: tree.span(expression),
            labels,
            takesWildcard,
          },
        ]
      : []
  })
}

/** `none`, `Maybe.none` or `Color.red()`, which may compare a variant by identity. */
function nameLabel(tree: Tree, written: Expression): OrdinaryLabel | undefined {
  const { ts } = tree
  const head = ts.isCallExpression(written) ? written.expression : written
  const name = ts.isPropertyAccessExpression(head) ? head.name : head
  if (!ts.isIdentifier(name) || name.text === 'undefined') return undefined
  return {
    kind: 'name',
    span: tree.span(written),
    name: tree.name(name)!,
    isBare: name === written,
  }
}

function bitwiseLabel(tree: Tree, written: Expression): OrdinaryLabel | undefined {
  const { ts } = tree
  const operands: Expression[] = []
  const pending = [written]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = withoutParentheses(ts, next)
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.BarToken)
      pending.push(node.right, node.left)
    else operands.push(node)
  }
  const names = operands.filter(
    (each) => !['number', 'bigint'].includes(typeof readLiteral(ts, each)?.value),
  )
  if (operands.length < 2 || !names.every(ts.isPropertyAccessExpression)) return undefined
  const span = (node: Expression): OrdinaryLabel['span'] => tree.span(node)
  return {
    kind: 'bitwise',
    span: span(withoutParentheses(ts, written)),
    whole: span(written),
    operands: operands.map(span),
    names: names.map(span),
  }
}

function testLabel(
  tree: Tree,
  clause: TypeScript.CaseClause,
  subject: Expression,
): OrdinaryLabel | undefined {
  const { ts } = tree
  let node = withoutParentheses(ts, clause.expression)
  while (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken
  )
    node = withoutParentheses(ts, node.left)
  const read = readTest(tree, node)
  if (!read) return undefined
  const isSubject = (each: Expression): boolean => tree.textOf(each) === tree.textOf(subject)
  const [span, tested] = [tree.span(node), tree.span(read.tested)]
  const isName = ts.isIdentifier(read.tested)
  const isReversed =
    ts.isBinaryExpression(node) && isSubject(node.right) && !!readEntityName(tree, node.left)
  const asPattern = isReversed
    ? `_ === ${tree.textOf(read.tested)}`
    : 'test' in read && (isName || isSubject(read.tested))
      ? `_${tree.text.slice(tested.end, span.end)}`
      : undefined
  return {
    kind: 'test',
    span,
    clause: tree.span(clause),
    tested: isName ? tested : undefined,
    asPattern,
    fault: 'fault' in read ? { span: tree.span(read.fault), advice: read.advice } : undefined,
    isPlainValue: !ts.isBinaryExpression(node) && !(isSubject(read.tested) && 'test' in read),
  }
}
