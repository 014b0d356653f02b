// How control leaves an arm, and what an arm uses of the function around it.
import type TypeScript from 'typescript'
import type { Span } from '../text/span.js'
import type { Tree } from './tree.js'

/** The unlabelled `break` statements in `root` that belong to no loop or switch inside it. */
export function ownBreaks(tree: Tree, root: TypeScript.Node): TypeScript.BreakStatement[] {
  const { ts } = tree
  const breaks: TypeScript.BreakStatement[] = []
  if (!tree.textOf(root).includes('break')) return breaks
  tree.walk(root, (node) => {
    if (ts.isBreakStatement(node) && !node.label) breaks.push(node)
    return (
      !ts.isIterationStatement(node, false) &&
      !ts.isSwitchStatement(node) &&
      !ts.isExpression(node) &&
      !ts.isFunctionLike(node) &&
      !ts.isClassLike(node)
    )
  })
  return breaks
}

/** Whether control may run off the end of these statements. In doubt, it may. */
export function mayComplete(
  tree: Tree,
  statements: readonly TypeScript.Statement[],
  isPatternSwitch: (node: TypeScript.SwitchStatement) => boolean,
): boolean {
  const { ts } = tree
  const all = (list: readonly TypeScript.Statement[]): boolean => list.every(one)
  const isForever = (condition: TypeScript.Expression | undefined): boolean =>
    !condition || condition.kind === ts.SyntaxKind.TrueKeyword

  function one(node: TypeScript.Statement): boolean {
    if (ts.isReturnStatement(node) || ts.isThrowStatement(node)) return false
    if (ts.isBreakOrContinueStatement(node)) return false
    if (ts.isBlock(node)) return all(node.statements)
    if (ts.isIfStatement(node)) {
      return !node.elseStatement || one(node.thenStatement) || one(node.elseStatement)
    }
    if (ts.isTryStatement(node)) {
      const { tryBlock, catchClause, finallyBlock } = node
      const attempt = one(tryBlock) || (!!catchClause && one(catchClause.block))
      return attempt && (!finallyBlock || one(finallyBlock))
    }
    if (ts.isWhileStatement(node) || ts.isDoStatement(node) || ts.isForStatement(node)) {
      const condition = ts.isForStatement(node) ? node.condition : node.expression
      return !isForever(condition) || ownBreaks(tree, node).length > 0
    }
    if (!ts.isSwitchStatement(node) || ownBreaks(tree, node).length > 0) return true
    const { clauses } = node.caseBlock
    if (!isPatternSwitch(node)) {
      return !clauses.some(ts.isDefaultClause) || all(clauses.at(-1)!.statements)
    }
    const arms = clauses.filter((each) => each.statements.length > 0 || each === clauses.at(-1))
    return arms.some((arm) => all(arm.statements))
  }
  return all(statements)
}

export interface FunctionUses {
  readonly thisValues: Span[]
  readonly argumentsValues: Span[]
  readonly superValues: Span[]
  /** Each `yield` but a `yield*`, whole. */
  readonly plainYields: Span[]
  awaits: boolean
  yields: boolean
}

/** What the code in `root` uses of the function that it stands in. */
export function functionUses(
  tree: Tree,
  root: TypeScript.Node,
  wrappers: ReadonlySet<TypeScript.Node>,
): FunctionUses {
  const { ts } = tree
  const uses: FunctionUses = {
    thisValues: [],
    argumentsValues: [],
    superValues: [],
    plainYields: [],
    awaits: false,
    yields: false,
  }
  const visit = (scope: TypeScript.Node, inArrow: boolean): void =>
    tree.walk(scope, (node, parent) => {
      // The computed name and the decorators of a member are evaluated outside it.
      const isMember = ts.isClassElement(parent) && parent !== root
      if (isMember && !ts.isComputedPropertyName(node) && !ts.isDecorator(node)) return false
      if (ts.isArrowFunction(node)) return (visit(node, true), false)
      if (ts.isFunctionExpression(node) || ts.isFunctionDeclaration(node)) return wrappers.has(node)
      if (ts.isAwaitExpression(node)) uses.awaits ||= !inArrow
      if (ts.isYieldExpression(node) && !inArrow) {
        uses.yields = true
        if (!node.asteriskToken) uses.plainYields.push(tree.span(node))
      }
      if (node.kind === ts.SyntaxKind.ThisKeyword) uses.thisValues.push(tree.span(node))
      if (node.kind === ts.SyntaxKind.SuperKeyword) uses.superValues.push(tree.span(node))
      if (ts.isIdentifier(node) && (parent as TypeScript.NamedDeclaration).name !== node) {
        // In `typeof this.p`, TypeScript parses `this` as an identifier.
        if (node.text === 'this') uses.thisValues.push(tree.span(node))
        if (node.text === 'arguments') uses.argumentsValues.push(tree.span(node))
      }
      return true
    })
  visit(root, false)
  return uses
}
