// A pattern reads the payload once, on entering the arm, where `x.p` read it at each mention. These
// questions decide whether the two can differ.
import type { Node } from 'typescript'
import { isUsers } from '../../edits/user-text.js'
import { objectTypes } from '../../escape/types.js'
import { isWritten, writtenProperty } from '../../roles.js'
import { lazy } from '../../../lazy.js'
import { descendants, type Snapshot } from '../../project/snapshot.js'

/** Stands for a property whose name only the running program knows. A `p` is read-only even so. */
const anyName = '*'

export class Stability {
  /** The names of the properties that some code sets or computes, on whatever object. */
  readonly #changing = lazy(
    () => new Set(this.snapshot.nodes.filter(isUsers).flatMap((node) => this.#changedBy(node))),
  )

  constructor(readonly snapshot: Snapshot) {}

  isFixedProperty(name: string): boolean {
    const changing = this.#changing()
    return !changing.has(name) && (name === 'p' || !changing.has(anyName))
  }

  /** Whether an expression has the same value whenever it is evaluated in its scope. */
  isFixed(node: Node): boolean {
    const { snapshot } = this
    const { ts } = snapshot
    if (ts.isNonNullExpression(node) || ts.isParenthesizedExpression(node))
      return this.isFixed(node.expression)
    if (node.kind === ts.SyntaxKind.ThisKeyword) return true
    const declaration = snapshot.symbolOf(node)?.valueDeclaration
    if (ts.isPropertyAccessExpression(node)) {
      const isOwn = declaration && snapshot.owns(declaration.getSourceFile())
      const isKnown = isOwn || node.name.text === 'p'
      return !!isKnown && this.isFixedProperty(node.name.text) && this.isFixed(node.expression)
    }
    if (!ts.isIdentifier(node) || !declaration) return false
    if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return true
    const isVar =
      ts.isVariableDeclaration(declaration) && !(declaration.parent.flags & ts.NodeFlags.Let)
    if (isVar || !snapshot.owns(declaration.getSourceFile())) return false
    return !snapshot.referencesTo(node).some((use) => isWritten(ts, use))
  }

  /** Whether `use` is evaluated once, before anything in the arm can have had an effect. */
  isEarly(use: Node, arm: Node): boolean {
    const { ts } = this.snapshot
    const repeats = (node: Node): boolean =>
      ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isIterationStatement(node, false)
    if (ts.findAncestor(use, (node) => node === arm || repeats(node)) !== arm) return false
    const hasEffect = (node: Node): boolean =>
      ts.isCallLikeExpression(node) ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ts.isSpreadElement(node) ||
      ts.isIterationStatement(node, false) ||
      (ts.isExpression(node) && isWritten(ts, node) && node.parent.end <= use.pos)
    return !descendants(arm).some((node) => node.end <= use.pos && hasEffect(node))
  }

  #changedBy(node: Node): string[] {
    const { ts, checker } = this.snapshot
    if (ts.isAccessor(node)) return [node.name.getText()]
    const written = writtenProperty(ts, node)
    if (!written) return []
    if (written.key !== undefined) return [written.key]
    const type = checker.getTypeAtLocation(written.object)
    const names = objectTypes(this.snapshot, type).flatMap((each) => each.getProperties())
    return names.length > 0 ? names.map(({ name }) => name) : [anyName]
  }
}

/** Whether two expressions name the same variable, or the same path from it. */
export function isSameReference(snapshot: Snapshot, left: Node, right: Node): boolean {
  const { ts } = snapshot
  const bare = (node: Node): Node =>
    ts.isNonNullExpression(node) || ts.isParenthesizedExpression(node)
      ? bare(node.expression)
      : node
  const [a, b] = [bare(left), bare(right)]
  const isSame = (x: Node, y: Node): boolean => isSameReference(snapshot, x, y)
  if (a.kind !== b.kind) return false
  if (ts.isPropertyAccessExpression(a) && ts.isPropertyAccessExpression(b)) {
    return a.name.text === b.name.text && isSame(a.expression, b.expression)
  }
  if (ts.isElementAccessExpression(a) && ts.isElementAccessExpression(b)) {
    return isSame(a.argumentExpression, b.argumentExpression) && isSame(a.expression, b.expression)
  }
  if (ts.isLiteralExpression(a)) return a.getText() === b.getText()
  if (ts.isIdentifier(a))
    return a.text === b.getText() && snapshot.symbolOf(a) === snapshot.symbolOf(b)
  const ownerOfThis = (node: Node): Node | undefined =>
    ts.findAncestor(
      node,
      (each) => ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
    )
  return a.kind === ts.SyntaxKind.ThisKeyword && ownerOfThis(a) === ownerOfThis(b)
}
