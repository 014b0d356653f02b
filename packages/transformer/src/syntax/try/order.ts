// Finds what must be evaluated before each `try` of a statement. Whatever gives the same value later stays
// in the statement, where it keeps its contextual type:
//
//   f({ kind: 'a', id: next() }, try g())   hoists   next(), then try g()
import type TypeScript from 'typescript'
import { type Span, spanOf } from '../../text/span.js'
import type { Assignments } from '../assignments.js'
import { isTry } from '../masks/try-operator.js'
import type { Path, Tree } from '../tree.js'
import { canJoin } from './joining.js'
import type { EarlierOperand, Hoisted, Try, UpdatedTarget } from './model.js'

type Node = TypeScript.Node

export interface OrderContext {
  readonly tree: Tree
  readonly wrappers: ReadonlySet<Node>
  readonly assignments: Assignments
  /** Whether a node is the pattern of an `is` or a `const`. */
  readonly isPattern: (node: Node) => boolean
}

/** An operand, with what its parent does with it. */
interface Operand {
  readonly node: Node
  readonly role: EarlierOperand['kind'] | 'callee' | 'target'
}

export class Order {
  readonly hoisted: Hoisted[] = []
  /** For each node that holds a `try`, where its last one ends. */
  private readonly lastTry = new Map<Node, number>()
  private readonly byNode = new Map<Node, Hoisted>()

  constructor(
    private readonly context: OrderContext,
    /** From the statement outwards. */
    private readonly home: Path,
    tries: readonly Path[],
    private readonly readTry: (node: TypeScript.VoidExpression) => Try,
  ) {
    for (const path of tries) {
      for (const node of path.slice(0, path.indexOf(home[0]!) + 1))
        this.lastTry.set(node, Math.max(path[0]!.end, this.lastTry.get(node) ?? 0))
    }
    this.enter(home[0]!)
  }

  /** Hoists each `try` in a node, and what comes before the last of them. */
  private enter(node: Node): void {
    const { tree } = this.context
    const operands = this.operandsOf(node)
    const last = operands.findLastIndex((each) => this.lastTry.has(each.node))
    const until = this.lastTry.get(operands[last]?.node ?? node)!
    for (const operand of operands.slice(0, Math.max(last, 0))) this.settle(operand, until)
    if (last > 0 && tree.ts.isBinaryExpression(node)) this.readOldValue(node, until)
    if (last >= 0) this.enter(operands[last]!.node)
    if (isTry(tree, node)) this.add(node, this.readTry(node))
  }

  /** Sees to it that an operand has the same value after the `try` that ends at `until`. */
  private settle({ node, role }: Operand, until: number): void {
    const { tree } = this.context
    const { ts } = tree
    const settleParts = (inner?: Operand['role']): void =>
      this.operandsOf(node).forEach((each, index) =>
        this.settle(inner && index === 0 ? { ...each, role: inner } : each, until),
      )
    const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
    if (role === 'callee' || role === 'target') {
      if (this.isWrapping(node)) return settleParts(role)
      const isPattern =
        role === 'target' &&
        (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node))
      // A method is looked up with the call, which gives it its `this`.
      if (isAccess && !(role === 'callee' && this.isDotted(node))) return settleParts()
      if (isPattern || this.isDotted(node)) return
    }
    const kind = role === 'callee' || role === 'target' ? 'value' : role
    const isCopied =
      kind === 'elements' ||
      kind === 'properties' ||
      (kind === 'text' && !ts.isLiteralExpression(node))
    if (!isCopied && isTry(tree, node)) return this.enter(node)
    if (!isCopied && canJoin(tree, node)) {
      if (this.isSteady(node, until)) return
      if (kind !== 'effect' && this.isBuilt(node)) return settleParts()
    }
    if (this.lastTry.has(node)) this.enter(node)
    this.add(node, { kind, span: tree.span(node) })
  }

  private readOldValue(
    { left, operatorToken, right }: TypeScript.BinaryExpression,
    until: number,
  ): void {
    const { tree } = this.context
    const { ts } = tree
    const { FirstCompoundAssignment, LastCompoundAssignment } = ts.SyntaxKind
    if (operatorToken.kind < FirstCompoundAssignment || operatorToken.kind > LastCompoundAssignment)
      return
    if (this.isSteady(left, until)) return
    const partsOf = (node: Node): UpdatedTarget['parts'] => {
      const hoisted = this.byNode.get(node)
      if (hoisted) return [hoisted]
      if (ts.isPropertyAccessExpression(node))
        return [...partsOf(node.expression), '.', tree.span(node.name)]
      if (ts.isElementAccessExpression(node))
        return [...partsOf(node.expression), '[', ...partsOf(node.argumentExpression), ']']
      if (ts.isNonNullExpression(node)) return [...partsOf(node.expression), '!']
      if (ts.isParenthesizedExpression(node)) return ['(', ...partsOf(node.expression), ')']
      return this.isWrapping(node) && 'type' in node
        ? ['(', ...partsOf(node.expression), ' as ', ...tree.fragment(node.type), ')']
        : tree.fragment(node)
    }
    const [span, operator] = [tree.span(left), tree.span(operatorToken)]
    this.hoisted.push({
      kind: 'target',
      span,
      parts: partsOf(left),
      operator,
      right: tree.span(right),
    })
  }

  private add(node: Node, hoisted: Hoisted): void {
    this.hoisted.push(hoisted)
    this.byNode.set(node, hoisted)
  }

  /** In the order of evaluation. */
  private operandsOf(node: Node): Operand[] {
    const { tree, wrappers, isPattern } = this.context
    const { ts } = tree
    const as = (role: Operand['role'], each: Node | undefined): Operand[] =>
      each ? [{ node: each, role }] : []
    if (wrappers.has(node))
      return as(
        'value',
        ((node as TypeScript.FunctionExpression).body.statements[0] as TypeScript.SwitchStatement)
          .expression,
      )
    if (ts.isPropertyAccessExpression(node)) return as('value', node.expression)
    if (ts.isVariableDeclaration(node)) return as('value', node.initializer)
    if (ts.isForInStatement(node) || ts.isForOfStatement(node)) return as('value', node.expression)
    if (ts.isClassLike(node)) return as('value', node.heritageClauses?.[0]?.types[0]?.expression)
    if (ts.isTaggedTemplateExpression(node))
      return [
        ...as('callee', node.tag),
        ...this.operandsOf(node.template).flatMap((each) => as('value', each.node)),
      ]
    if (ts.isTemplateExpression(node))
      return node.templateSpans.flatMap((each) => as('text', each.expression))

    const found: Operand[] = []
    const roleOf = (child: Node, parent: Node): Operand['role'] => {
      if (ts.isCallOrNewExpression(parent)) return child === parent.expression ? 'callee' : 'value'
      if (ts.isJsxElement(parent) || ts.isJsxFragment(parent)) return 'element'
      if (!ts.isBinaryExpression(parent) || child !== parent.left) return 'value'
      const { kind } = parent.operatorToken
      if (kind === ts.SyntaxKind.CommaToken) return 'effect'
      return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
        ? 'target'
        : 'value'
    }
    const collect = (parent: Node): void =>
      ts.forEachChild(parent, (child) => {
        const { name, tagName } = parent as { name?: Node; tagName?: Node }
        if (ts.isShorthandPropertyAssignment(child)) found.push(...as('shorthand', child.name))
        else if (ts.isSpreadElement(child) || (ts.isJsxExpression(child) && child.dotDotDotToken))
          found.push(...as('elements', child.expression))
        else if (ts.isSpreadAssignment(child) || ts.isJsxSpreadAttribute(child))
          found.push(...as('properties', child.expression))
        else if (ts.isComputedPropertyName(child)) found.push(...as('value', child.expression))
        else if (
          child === name ||
          child === tagName ||
          isPattern(child) ||
          (ts.isFunctionLike(parent) && parent !== node)
        )
          return
        else if (
          ts.isJsxOpeningElement(child) ||
          ts.isJsxOpeningFragment(child) ||
          ts.isJsxAttributes(child) ||
          ts.isJsxExpression(child)
        )
          collect(child)
        else if (ts.isExpression(child)) found.push(...as(roleOf(child, parent), child))
        else if (!ts.isStatement(child) && !ts.isTypeNode(child) && !ts.isCaseBlock(child))
          collect(child)
      })
    collect(node)
    return found
  }

  /** Whether a node only adds parentheses or a type to its operand. */
  private isWrapping(
    node: Node,
  ): node is
    | TypeScript.ParenthesizedExpression
    | TypeScript.AssertionExpression
    | TypeScript.NonNullExpression {
    const { ts } = this.context.tree
    return (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isNonNullExpression(node) ||
      ts.isSatisfiesExpression(node)
    )
  }

  private isDotted(node: Node): boolean {
    const { ts } = this.context.tree
    if (ts.isPropertyAccessExpression(node) || ts.isNonNullExpression(node))
      return this.isDotted(node.expression)
    return ts.isIdentifier(node) || node.kind < ts.SyntaxKind.FirstNode
  }

  /** Whether a node only puts its operands together, which can as well be done later. */
  private isBuilt(node: Node): boolean {
    const { ts } = this.context.tree
    if (this.isWrapping(node))
      return this.isBuilt(node.expression) || isTry(this.context.tree, node.expression)
    return (
      ts.isObjectLiteralExpression(node) ||
      ts.isArrayLiteralExpression(node) ||
      ts.isTemplateExpression(node)
    )
  }

  /** Whether a node runs no code, and reads nothing that can change until then. */
  private isSteady(node: Node, until: number): boolean {
    const { tree, wrappers, assignments } = this.context
    const { ts } = tree
    const all = (...parts: Node[]): boolean => parts.every((each) => this.isSteady(each, until))
    const between: Span = spanOf(node.end, until)
    if (ts.isIdentifier(node))
      return node.text === 'undefined' || assignments.keepsValue(this.home, node.text, between)
    if (ts.isFunctionLike(node)) return !wrappers.has(node)
    if (this.isWrapping(node) || ts.isTypeOfExpression(node)) return all(node.expression)
    if (ts.isConditionalExpression(node)) return all(node.condition, node.whenTrue, node.whenFalse)
    if (ts.isPrefixUnaryExpression(node))
      return node.operator === ts.SyntaxKind.ExclamationToken
        ? all(node.operand)
        : ts.isLiteralExpression(node.operand)
    if (ts.isBinaryExpression(node))
      return (
        /^(&&|\|\||\?\?|[=!]==)$/.test(tree.textOf(node.operatorToken)) &&
        all(node.left, node.right)
      )
    return node.kind < ts.SyntaxKind.FirstNode || ts.isOmittedExpression(node)
  }
}
