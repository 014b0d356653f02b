// Takes a file's omissions out of its tree, for a compiler that emits from the text that it checked.
// An omission is one of these:
//
//   a whole statement, clause, parameter, argument or import specifier
//   one operand of a binary operator, with the operator:    [guard &&] test
//   all that is around a node:                              [typeAs(] x = 1 [, x)]
//   the end of a name:                                      name[$v1]
//   the brackets of a key, for which it has a dot:          value["key"]
import type TypeScript from 'typescript'
import type { Omission } from '../text/omissions.js'
import { lastAtOrBefore, type Span } from '../text/span.js'

type Node = TypeScript.Node
type SourceFile = TypeScript.SourceFile

export const omitting =
  (
    ts: typeof TypeScript,
    loweredOf: (file: SourceFile) => { readonly omissions: readonly Omission[] } | undefined,
  ): TypeScript.TransformerFactory<SourceFile> =>
  (context) =>
  (given) => {
    const file = ts.getOriginalNode(given, ts.isSourceFile)
    const omissions = loweredOf(file)?.omissions ?? []
    if (omissions.length === 0) return given
    const { factory } = context
    const before = (offset: number): Omission | undefined =>
      omissions[lastAtOrBefore(omissions, offset, ({ start }) => start)]
    const omissionAt = (offset: number): Omission | undefined => {
      const found = before(offset)
      return found && offset < found.end ? found : undefined
    }
    const isKey = (omission: Omission | undefined): boolean =>
      !!omission?.instead && file.text[omission.start] === '['
    const isGone = (offset: number): boolean => {
      const found = omissionAt(offset)
      return found ? !isKey(found) : /\s/.test(file.text[offset]!)
    }

    /** The range of a node without what is omitted at its ends; undefined for another transformer's node. */
    function remains(node: Node): Span | undefined {
      const original = ts.getOriginalNode(node)
      if (original.pos < 0 || original.getSourceFile() !== file) return undefined
      let [start, end] = [original.getStart(file), original.end]
      while (start < end && isGone(start)) start = omissionAt(start)?.end ?? start + 1
      while (start < end && isGone(end - 1)) end = omissionAt(end - 1)?.start ?? end - 1
      return { start, end }
    }
    const isEmpty = (span: Span | undefined): boolean => !!span && span.start >= span.end

    function visit(node: Node): Node | undefined {
      if (node.pos >= 0 && (before(node.end - 1)?.end ?? 0) <= node.pos) return node
      const own = remains(node)
      if (!own) return ts.visitEachChild(node, visit, context)
      if (isEmpty(own) && node.pos < node.end) return undefined
      if (ts.isIdentifier(node)) {
        const text = file.text.slice(own.start, own.end)
        if (own.end === node.end) return node
        return ts.setTextRange(
          text === 'this' ? factory.createThis() : factory.createIdentifier(text),
          node,
        )
      }
      if (ts.isExpressionStatement(node) && isEmpty(remains(node.expression))) return undefined
      if (ts.isBinaryExpression(node)) {
        if (isEmpty(remains(node.left)) && omissionAt(node.operatorToken.end - 1))
          return visit(node.right)
        if (isEmpty(remains(node.right)) && omissionAt(node.right.end - 1)) return visit(node.left)
      }
      const inner = innerNode(node, own)
      if (inner !== node) {
        const result = visit(inner)!
        return ts.isStatement(node) && ts.isExpression(result)
          ? ts.setTextRange(factory.createExpressionStatement(result), node)
          : result
      }
      const visited = ts.visitEachChild(node, visit, context)
      return ts.isElementAccessExpression(visited) && isKey(omissionAt(node.end - 1))
        ? withDot(visited)
        : visited
    }

    /** The node that is left of one whose own tokens are all omitted. */
    function innerNode(node: Node, own: Span): Node {
      const isCut = own.start > ts.getOriginalNode(node).getStart(file) || own.end < node.end
      const child = ts.forEachChild(node, (each) => {
        const span = isCut && each.pos <= own.start && own.end <= each.end && remains(each)
        return span && span.start === own.start && span.end === own.end ? each : undefined
      })
      // The declaration in `let name[$v1]` is all name, and stays a declaration.
      if (!child || (ts.isVariableDeclaration(node) && child === node.name)) return node
      return ts.isExpression(child) || ts.isStatement(child) ? child : innerNode(child, own)
    }

    function withDot(node: TypeScript.ElementAccessExpression): Node {
      const key = node.argumentExpression as TypeScript.StringLiteral
      const name = ts.setTextRange(factory.createIdentifier(key.text), key)
      const access = ts.isOptionalChain(node)
        ? factory.createPropertyAccessChain(node.expression, node.questionDotToken, name)
        : factory.createPropertyAccessExpression(node.expression, name)
      return ts.setTextRange(access, node)
    }

    return ts.visitEachChild(given, visit, context)
  }
