// Finds the statement that evaluates a `try` exactly once, or says why there is none.
import type TypeScript from 'typescript'
import { switchOfArm } from '../block-arms.js'
import type { SwitchForm } from '../model.js'
import type { Path, Tree } from '../tree.js'

type Node = TypeScript.Node

export interface PlaceContext {
  readonly tree: Tree
  readonly wrappers: ReadonlySet<Node>
  readonly forms: ReadonlyMap<Node, SwitchForm>
}

/** The path from that statement, declaration or arrow's body outwards; or where the `try` is, in words. */
export function homeOf(context: PlaceContext, path: Path): Path | string {
  const { tree, wrappers, forms } = context
  const { ts } = tree
  const owner = path.findIndex(
    (node) =>
      (ts.isFunctionLike(node) && !wrappers.has(node)) || ts.isClassStaticBlockDeclaration(node),
  )
  const isInField = path.slice(0, owner < 0 ? undefined : owner).some(ts.isPropertyDeclaration)
  if (isInField) return "in a field's initializer"
  if (owner < 0 || ts.isClassStaticBlockDeclaration(path[owner]!)) return outsideFunction

  const isStuck = (node: Node, index: number): boolean => {
    const form = forms.get(node)
    return form?.kind === 'expression' && !form.declaration && ts.isCaseBlock(path[index - 1]!)
  }
  for (let index = 1; index <= owner; index++) {
    const [child, node] = [path[index - 1]!, path[index]!]
    const reason = whyNotOnce(tree, child, node, path.slice(index + 1))
    if (reason) return reason
    // The subject of a switch expression is part of the statement around that.
    if (ts.isSwitchStatement(node) && wrappers.has(path[index + 2]!)) index += 2
    else if (
      index === owner ||
      ts.isStatement(node) ||
      (ts.isVariableDeclaration(node) && isLaterDeclaration(ts, path.slice(index)))
    ) {
      if (path.slice(0, owner).some((each, at) => at > 0 && isStuck(each, at)))
        return "in an arm of a switch that is neither returned nor the value of a 'const'"
      return path.slice(index === owner ? index - 1 : index)
    }
  }
  return outsideFunction
}

export const outsideFunction = 'outside a function'

const isLaterDeclaration = (ts: typeof TypeScript, [node, list]: Path): boolean =>
  ts.isVariableDeclarationList(list!) && list.declarations[0] !== node

function whyNotOnce(tree: Tree, child: Node, node: Node, around: Path): string | undefined {
  const { ts } = tree
  if (ts.isBinaryExpression(node)) {
    const operator = tree.textOf(node.operatorToken)
    if (child === node.right && /^(&&|\|\||\?\?)=?$/.test(operator)) return `after '${operator}'`
    const isPattern = ts.isObjectLiteralExpression(child) || ts.isArrayLiteralExpression(child)
    return child === node.left && operator === '=' && isPattern ? inDefault : undefined
  }
  if (ts.isConditionalExpression(node))
    return child === node.condition ? undefined : "in a branch of '?:'"
  if (ts.isOptionalChain(node)) return child === node.expression ? undefined : "after '?.'"
  if (ts.isCaseClause(node)) return 'in a label or a guard'
  if (ts.isForStatement(node)) return child === node.initializer ? undefined : inLoop
  if (ts.isForInStatement(node) || ts.isForOfStatement(node))
    return child === node.expression ? undefined : inLoop
  if (ts.isWhileStatement(node) || ts.isDoStatement(node)) return inLoop
  if (ts.isParameter(node) || ts.isBindingElement(node)) return inDefault
  if (
    ts.isVariableDeclaration(node) &&
    isLaterDeclaration(ts, [node, ...around]) &&
    ts.isForStatement(around[1]!)
  )
    return "in a loop's second variable"
  const isBody = ts.isArrowFunction(node) && child === node.body
  const isMember =
    ts.isClassElement(node) ||
    ts.isDecorator(node) ||
    ts.isEnumMember(node) ||
    ts.isFunctionLike(node)
  return isMember && !isBody ? "in a member's name, value or decorator" : undefined
}

const inLoop = "in a loop's test or update"
const inDefault = 'in a default value or a pattern'

/** The pattern switch of which this statement is an arm's value, or its `throw`. */
export function isArmEnd({ tree, forms }: PlaceContext, path: Path): boolean {
  const { ts } = tree
  const owner =
    ts.isExpressionStatement(path[0]!) || ts.isCaseOrDefaultClause(path[1]!)
      ? switchOfArm(ts, path)?.[0]
      : undefined
  return (forms.get(owner!)?.kind ?? 'statement') !== 'statement'
}
