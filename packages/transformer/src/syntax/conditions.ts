// Where the names that an `is` binds are in scope.
import type TypeScript from 'typescript'
import type { Path, Tree } from './tree.js'

type Node = TypeScript.Node

export interface Condition {
  /** The later operands of the chain of `&&`, and then the branch: each, and what is around it. */
  readonly regions: readonly Path[]
  /** The last region, if it is the body of an `if` or a `while`. */
  readonly body: TypeScript.Statement | undefined
  /** The expression that holds the `is` and the regions that are expressions. */
  readonly whole: Node
  readonly mayBind: boolean
}

/** @param path from the `is` outwards */
export function conditionAround(ts: typeof TypeScript, path: Path): Condition {
  const { AmpersandAmpersandToken, BarBarToken, ExclamationToken } = ts.SyntaxKind
  const regions: Path[] = []
  let [index, isChained] = [1, false]
  for (; ; index++) {
    const node = path[index]!
    if (ts.isParenthesizedExpression(node)) continue
    if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== AmpersandAmpersandToken) break
    if (node.left === path[index - 1]) regions.push([node.right, ...path.slice(index)])
    isChained = true
  }
  const [whole, parent] = [path[index - 1]!, path[index]!]
  const add = (node: Node): number => regions.push([node, ...path.slice(index)])
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) {
    const body = ts.isIfStatement(parent) ? parent.thenStatement : parent.statement
    return (add(body), { regions, body, whole, mayBind: true })
  }
  if (ts.isConditionalExpression(parent) && parent.condition === whole)
    return (add(parent.whenTrue), { regions, body: undefined, whole: parent, mayBind: true })
  let isShared = false
  if (ts.isCaseClause(parent)) {
    // A guard is a condition too, unless another label can lead to the same body.
    const { clauses } = path[index + 1] as TypeScript.CaseBlock
    const before = clauses[clauses.indexOf(parent) - 1]
    isShared = parent.statements.length === 0 || before?.statements.length === 0
    parent.statements.forEach(add)
  }
  const isRefused =
    isShared ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === BarBarToken) ||
    (ts.isPrefixUnaryExpression(parent) && parent.operator === ExclamationToken) ||
    ts.isForStatement(parent)
  return { regions, body: undefined, whole, mayBind: isChained && !isRefused }
}

/** Whether a chain of `&&` can take the place of the node with no parentheses. */
export function takesChain(ts: typeof TypeScript, [, parent]: Path): boolean {
  const { AmpersandAmpersandToken, BarBarToken } = ts.SyntaxKind
  if (ts.isBinaryExpression(parent!))
    return [AmpersandAmpersandToken, BarBarToken].includes(parent.operatorToken.kind)
  return !ts.isAsExpression(parent!) && !ts.isSatisfiesExpression(parent!)
}

/** Where the node begins a statement, the end of the one before it, unless that has its `;`. */
export function missingSemicolon(tree: Tree, path: Path): number | undefined {
  const index = path.findIndex(tree.ts.isExpressionStatement)
  const [statement, list] = [path[index], path[index + 1]!]
  if (statement?.pos !== path[0]!.pos || !('statements' in list)) return undefined
  const statements = list.statements as readonly Node[]
  const previous = statements[statements.indexOf(statement) - 1]
  const end = previous && tree.span(previous).end
  return end !== undefined && tree.text[end - 1] !== ';' ? end : undefined
}
