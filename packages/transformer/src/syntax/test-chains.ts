// Finds the `is` whose failure leads straight to another test, with no code of the user's between.
import type TypeScript from 'typescript'
import { mayComplete } from './control-flow.js'
import type { Path, Tree } from './tree.js'

type Node = TypeScript.Node

/**
 * Where that `is` starts, if there is one.
 *
 * @param path from an `is`, or from a `const ... else`, outwards
 * @param isPattern whether a node is the pattern of an `is`
 * @param isLowered whether a node is a pattern switch
 */
export function precedingTest(
  tree: Tree,
  path: Path,
  isPattern: (node: Node) => boolean,
  isLowered: (node: Node) => boolean,
): number | undefined {
  const { ts } = tree
  const [statement, parent] = ts.isIfStatement(path[0]!) ? path : path.slice(1)
  if (!statement || !parent || !ts.isIfStatement(statement)) return undefined
  let before: Node | undefined
  if (ts.isIfStatement(parent) && parent.elseStatement === statement) before = parent
  else if (ts.isBlock(parent)) {
    const sibling = parent.statements[parent.statements.indexOf(statement) - 1]
    const leaves = (each: TypeScript.IfStatement): boolean =>
      !each.elseStatement && !mayComplete(tree, [each.thenStatement], isLowered)
    if (sibling && ts.isIfStatement(sibling) && leaves(sibling)) before = sibling
  }
  const test = before && ts.isIfStatement(before) ? before.expression : undefined
  return test && ts.isBinaryExpression(test) && isPattern(test.right)
    ? tree.span(test).start
    : undefined
}
