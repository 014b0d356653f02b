// An arm of a switch expression that is a block: its last statement is the value.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { indentAt } from '../text/lines.js'
import { spanOf } from '../text/span.js'
import type { SwitchForm } from './model.js'
import type { Path, Tree } from './tree.js'

type Node = TypeScript.Node

/** The statements of a block arm. One statement alone would read as an object literal. */
export function blockStatements(
  ts: typeof TypeScript,
  node: Node,
): TypeScript.Statement[] | undefined {
  const statements = ts.isBlock(node)
    ? node.statements.filter((each) => !ts.isEmptyStatement(each))
    : []
  return statements.length > 1 ? statements : undefined
}

/** The switch of which the statement on `path` is an arm, or the last statement of a block arm. */
export function switchOfArm(ts: typeof TypeScript, [statement, ...around]: Path): Path | undefined {
  const isLastOfBlock = !!around[0] && blockStatements(ts, around[0])?.at(-1) === statement
  const path = isLastOfBlock ? around.slice(1) : around
  return path[0] && ts.isCaseOrDefaultClause(path[0]) ? path.slice(2) : undefined
}

/** Whether a later line of a statement, indented as its first, begins with what continues an expression. */
export function endsInJoinedLine(tree: Tree, statement: Node): boolean {
  const indent = indentAt(tree.text, tree.span(statement).start)
  return tree
    .textOf(statement)
    .split('\n')
    .slice(1)
    .some(
      (line) =>
        line.startsWith(indent) &&
        /[([`+\-/<]/.test(line.charAt(indent.length)) &&
        !/^\s*\/[/*]/.test(line),
    )
}

export const allowsReturn = (form: SwitchForm): boolean =>
  form.kind !== 'expression' || !!form.declaration

/** Each `return` in an arm that cannot leave the switch, unless an inner switch has that error. */
export function stuckReturns(
  tree: Tree,
  clause: Node,
  forms: ReadonlyMap<Node, SwitchForm>,
  wrappers: ReadonlySet<Node>,
): Problem[] {
  const { ts } = tree
  const problems: Problem[] = []
  tree.walk(clause, (node) => {
    const { start } = tree.span(node)
    if (ts.isReturnStatement(node))
      problems.push(problem('leavesBlock', spanOf(start, start + 'return'.length), 'return'))
    const form = forms.get(node)
    return (!ts.isFunctionLike(node) || wrappers.has(node)) && (!form || allowsReturn(form))
  })
  return problems
}

/** What else would leave a block arm, or reach out of it. */
export function escapes(tree: Tree, block: Node, form: SwitchForm): Problem[] {
  const { ts } = tree
  const problems: Problem[] = []
  const report = (node: Node, word: string): void => {
    const { start } = tree.span(node)
    problems.push(problem('leavesBlock', spanOf(start, start + word.length), word))
  }
  const parents = new Map<Node, Node>()
  const isTargetOf = (jump: TypeScript.BreakOrContinueStatement, node: Node): boolean =>
    jump.label
      ? ts.isLabeledStatement(node) && node.label.text === jump.label.text
      : ts.isIterationStatement(node, false) ||
        (ts.isBreakStatement(jump) && ts.isSwitchStatement(node))

  tree.walk(block, (node, parent) => {
    parents.set(node, parent)
    if (ts.isBreakOrContinueStatement(node)) {
      let target = parents.get(node)
      while (target && !isTargetOf(node, target)) target = parents.get(target)
      if (!target) report(node, ts.isBreakStatement(node) ? 'break' : 'continue')
    } else if (form.kind === 'expression') {
      if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped))
        report(node, 'var')
    }
    return !ts.isExpression(node) && !ts.isFunctionLike(node) && !ts.isClassLike(node)
  })
  return problems
}
