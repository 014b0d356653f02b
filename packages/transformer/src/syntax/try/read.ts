// Reads each `try` of a file, with the statement that it belongs to.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../../diagnostics/catalogue.js'
import { contains, type Span, spanOf } from '../../text/span.js'
import { blockStatements } from '../block-arms.js'
import { hasModifier, type Path, withoutParentheses } from '../tree.js'
import { joiningOf } from './joining.js'
import type { Try, TryStatement } from './model.js'
import { Order, type OrderContext } from './order.js'
import { homeOf, isArmEnd, outsideFunction, type PlaceContext } from './places.js'

type Node = TypeScript.Node
type Context = PlaceContext & OrderContext

export interface Tries {
  readonly tries: readonly TryStatement[]
  /** Each `try` that has an error, whole. */
  readonly misplacedTries: readonly Span[]
}

const keywordOf = ({ start }: Span): Span => spanOf(start, start + 'try'.length)

export function readTries(context: Context, paths: readonly Path[], problems: Problem[]): Tries {
  const { tree } = context
  const misplacedTries: Span[] = []
  const refuse = ([node]: Path, where: string): void => {
    const span = tree.span(node!)
    // In a pattern it has its error already.
    if (problems.some((each) => contains(each.span, span.start))) return
    misplacedTries.push(span)
    problems.push(
      where === outsideFunction
        ? problem('tryOutsideFunction', keywordOf(span))
        : problem('misplacedTry', keywordOf(span), where),
    )
  }

  const homes = new Map<Node, { home: Path; own: Path[] }>()
  for (const path of paths) {
    const home = homeOf(context, path)
    if (typeof home === 'string') refuse(path, home)
    else homes.set(home[0]!, { home, own: [...(homes.get(home[0]!)?.own ?? []), path] })
  }
  const tries = [...homes.values()].flatMap(({ home, own }) => {
    const statement = readStatement(context, home, own)
    if (!statement)
      for (const path of own) refuse(path, 'after text that must keep its line breaks')
    return statement ?? []
  })
  return { tries, misplacedTries }
}

function readStatement(
  context: Context,
  home: Path,
  paths: readonly Path[],
): TryStatement | undefined {
  const { tree, wrappers } = context
  const { ts } = tree
  const [root, parent] = home as [Node, Node]
  const owner = home.slice(1).find((node) => ts.isFunctionLike(node) && !wrappers.has(node))!
  const readTry = (node: TypeScript.VoidExpression): Try => ({
    kind: 'try',
    span: tree.span(node),
    keyword: keywordOf(tree.span(node)),
    operand: tree.span(node.expression),
    isUnused:
      ts.isExpressionStatement(root) && root.expression === node && !isArmEnd(context, home),
    inAsyncFunction: hasModifier(ts, owner, ts.SyntaxKind.AsyncKeyword),
  })
  const { hoisted } = new Order(context, home, paths, readTry)
  const isSwitch = (node: Node | undefined): boolean =>
    !!node && wrappers.has(withoutParentheses(ts, node as TypeScript.Expression))
  const isLoweredAway = (node: Node): boolean =>
    (ts.isReturnStatement(node) && isSwitch(node.expression)) ||
    isArmEnd(context, tree.pathAt(node.end - 1).slice(tree.pathAt(node.end - 1).indexOf(node)))
  const joining = joiningOf(tree, root, hoisted, isLoweredAway)
  if (!joining) return undefined

  const common = { hoisted, joining, split: undefined }
  if (ts.isArrowFunction(parent))
    return { ...common, span: tree.span(root), place: isSwitch(root) ? 'arrowSwitch' : 'arrow' }
  if (ts.isStatement(root) && isArmEnd(context, home))
    return {
      ...common,
      span: tree.span(root),
      place: blockStatements(ts, parent) ? 'lastInArm' : 'arm',
    }

  const around = home.slice(ts.isVariableDeclaration(root) ? 2 : 0)
  const labels = around.slice(1).findIndex((node) => !ts.isLabeledStatement(node))
  const place = 'statements' in around[labels + 1]! ? 'listed' : 'alone'
  const span = tree.span(around[labels]!)
  if (!ts.isVariableDeclaration(root)) return { ...common, span, place }
  const keyword = /^(await\s+)?\w+/.exec(tree.textOf(parent))![0].replace(/\s+/, ' ')
  return { ...common, span, place, split: { comma: tree.unmask(root.pos - 1, root.pos), keyword } }
}
