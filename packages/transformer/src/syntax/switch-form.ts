// Where a switch stands.
import type TypeScript from 'typescript'
import type { Assignments } from './assignments.js'
import { blockStatements, switchOfArm } from './block-arms.js'
import { functionUses, mayReturn } from './control-flow.js'
import type { Declaration, SwitchForm, VariableScope } from './model.js'
import { isDirective } from './module-facts.js'
import { readLiteral } from './operands.js'
import { hasModifier, occurrences, type Path, type Tree, withoutParentheses } from './tree.js'

/** @param forms the forms of the switches around this one */
export function readForm(
  tree: Tree,
  path: Path,
  wrappers: ReadonlySet<TypeScript.Node>,
  forms: ReadonlyMap<TypeScript.Node, SwitchForm>,
  assignments: Assignments,
): SwitchForm {
  const { ts } = tree
  const wrapper = path[2]
  if (!wrapper || !wrappers.has(wrapper)) return { kind: 'statement' }

  let index = 2
  while (ts.isParenthesizedExpression(path[index + 1]!)) index++
  const [outermost, parent] = path.slice(index)
  if (ts.isReturnStatement(parent!)) return { kind: 'return', span: tree.span(parent) }
  if (ts.isArrowFunction(parent!) && parent.body === outermost) {
    return { kind: 'arrow', span: tree.span(parent.body) }
  }
  const outer = ts.isExpressionStatement(parent!) && switchOfArm(ts, path.slice(index + 1))
  const outerForm = outer && forms.get(outer[0]!)
  if (outerForm && (outerForm.kind === 'return' || outerForm.kind === 'arrow')) {
    return { kind: 'return', span: tree.span(parent) }
  }

  const uses = functionUses(tree, path[0]!, wrappers)
  const returns = mayReturn(tree, (path[0] as TypeScript.SwitchStatement).caseBlock, wrappers)
  const owner = path.find((node) => ts.isFunctionLike(node) && !wrappers.has(node))
  return {
    kind: 'expression',
    scope: variableScope(tree, path, wrappers, forms),
    feedsBack: assignments.feedsBack(path, (path[0] as TypeScript.SwitchStatement).expression),
    isInLoop: !!assignments.loopAround(path),
    declaration: declarationOf(
      tree,
      assignments,
      path[0] as TypeScript.SwitchStatement,
      path.slice(index + 1),
      returns,
    ),
    returns,
    ...uses,
    mayKnowSent:
      !!owner &&
      (!!(owner as TypeScript.SignatureDeclaration).type ||
        ts.isFunctionExpression(owner) ||
        ts.isObjectLiteralExpression(path[path.indexOf(owner) + 1]!)),
    inAsyncFunction: !!owner && hasModifier(ts, owner, ts.SyntaxKind.AsyncKeyword),
  }
}

/** @param around the nodes around the switch expression */
function declarationOf(
  tree: Tree,
  assignments: Assignments,
  written: TypeScript.SwitchStatement,
  around: Path,
  returns: boolean,
): Declaration | undefined {
  const { ts } = tree
  const [node, list, statement, home] = around
  if (!ts.isVariableDeclaration(node!) || !home) return undefined
  const name = ts.isIdentifier(node.name) ? node.name.text : undefined
  // A destructuring is repeated after the switch, which its defaults cannot be.
  if (name === undefined && (!returns || tree.textOf(node.name).includes('='))) return undefined
  if (!ts.isVariableStatement(statement!) || !(ts.isBlock(home) || ts.isCaseOrDefaultClause(home)))
    return undefined
  const keyword = (['const', 'let'] as const).find((each) =>
    tree.textOf(statement).startsWith(each),
  )
  if (!keyword || (list as TypeScript.VariableDeclarationList).declarations.length > 1)
    return undefined
  const values = written.caseBlock.clauses.flatMap(({ statements: [first] }) => {
    const last = first && (blockStatements(ts, first)?.at(-1) ?? first)
    return last && ts.isExpressionStatement(last) ? withoutParentheses(ts, last.expression) : []
  })
  return {
    span: tree.span(statement),
    keyword,
    name: tree.span(node.name),
    pattern: name === undefined ? tree.fragment(node.name) : undefined,
    type: node.type && tree.fragment(node.type),
    unitesLiterals:
      values.some(ts.isObjectLiteralExpression) || values.every((each) => readLiteral(ts, each)),
    clashes:
      name === undefined ||
      !occurrences(tree.textOf(written), name).next().done ||
      (keyword === 'const' && assignments.assigns(home, name)),
  }
}

export function variableScope(
  tree: Tree,
  path: Path,
  wrappers: ReadonlySet<TypeScript.Node>,
  forms: ReadonlyMap<TypeScript.Node, SwitchForm>,
): VariableScope | undefined {
  const { ts } = tree
  const inside = ({ statements }: TypeScript.Block): VariableScope => {
    const { pos } = statements.find((each) => !isDirective(ts, each))!
    return { kind: 'body', start: tree.unmask(pos - 1, pos).end }
  }
  for (const [index, node] of path.entries()) {
    const child = path[index - 1]
    if (ts.isSourceFile(node) || ts.isModuleBlock(node))
      return { kind: 'statements', end: tree.span(node.statements.at(-1)!).end }
    if (ts.isClassStaticBlockDeclaration(node)) return inside(node.body)
    if (ts.isPropertyDeclaration(node) || ts.isEnumMember(node)) return undefined
    if (!ts.isFunctionLike(node) || wrappers.has(node)) continue
    if (!child || !('body' in node) || child !== node.body) return undefined
    if (ts.isBlock(child)) return inside(child)
    // A body that is a switch itself becomes a block.
    const outer = path.slice(0, index).findLast(ts.isSwitchStatement)
    const isSwitch = !!outer && forms.get(outer)?.kind === 'arrow'
    return { kind: isSwitch ? 'switch' : 'expression', span: tree.span(child) }
  }
  return undefined
}
