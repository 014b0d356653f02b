// How control leaves an arm, and what an arm uses of the function around it.
import type TypeScript from 'typescript'
import type { Span } from '../text/span.js'
import { isTry } from './masks/try-operator.js'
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

/**
 * The calls in which a statement ends, so that it leaves if they never return. Undefined if it can
 * end otherwise.
 */
export function lastCalls(
  tree: Tree,
  node: TypeScript.Statement | undefined,
  isPatternSwitch: (node: TypeScript.SwitchStatement) => boolean,
): TypeScript.Expression[] | undefined {
  const { ts } = tree
  const all = (
    ...branches: (TypeScript.Statement | undefined)[]
  ): TypeScript.Expression[] | undefined => {
    const calls = branches.map((each) => lastCalls(tree, each, isPatternSwitch))
    return calls.every((each) => each !== undefined) ? calls.flat() : undefined
  }
  if (!node) return undefined
  if (!mayComplete(tree, [node], isPatternSwitch)) return []
  if (ts.isBlock(node)) return all(node.statements.at(-1))
  if (ts.isIfStatement(node)) return all(node.thenStatement, node.elseStatement)
  if (ts.isTryStatement(node))
    return all(node.tryBlock, ...(node.catchClause ? [node.catchClause.block] : []))
  if (!ts.isExpressionStatement(node)) return undefined
  const { expression } = node
  const call = ts.isAwaitExpression(expression) ? expression.expression : expression
  return ts.isCallExpression(call) ? [expression] : undefined
}

/** Whether a `return` or a `try` in `root` leaves the function around it. */
export function mayReturn(
  tree: Tree,
  root: TypeScript.Node,
  wrappers: ReadonlySet<TypeScript.Node>,
): boolean {
  const { ts } = tree
  let isFound = false
  if (!/\b(return|try)\b/.test(tree.textOf(root))) return false
  tree.walk(root, (node) => {
    isFound ||= ts.isReturnStatement(node) || isTry(tree, node)
    return !isFound && (!ts.isFunctionLike(node) || wrappers.has(node))
  })
  return isFound
}

/** The flags of an `await using`, which TypeScript 5.0 has no name for. */
const awaitUsing = 6

const awaits = (ts: typeof TypeScript, node: TypeScript.Node): boolean =>
  ts.isAwaitExpression(node) ||
  (ts.isForOfStatement(node) && !!node.awaitModifier) ||
  (ts.isVariableDeclarationList(node) && (node.flags & awaitUsing) === awaitUsing)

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
      if (awaits(ts, node)) uses.awaits ||= !inArrow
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
