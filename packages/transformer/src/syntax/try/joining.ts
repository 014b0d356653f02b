// What stands before a `try` in its statement is written after it, and so on one line. This finds the
// line breaks there that mean something.
import type TypeScript from 'typescript'
import { contains, slice, type Span, spanOf } from '../../text/span.js'
import { escapeBreaks, type Tree } from '../tree.js'
import type { Hoisted, Joining } from './model.js'

type Node = TypeScript.Node

const hasBreak = (text: string): boolean => /[\n\r\u2028\u2029]/.test(text)

/** A tag sees a template's own line breaks, JSX has no escape for one, and a variant's cases end at them. */
function isRigid(tree: Tree, node: Node, parent: Node | undefined): boolean {
  const { ts } = tree
  if (ts.isTaggedTemplateExpression(node)) {
    const { template } = node
    const texts = ts.isTemplateExpression(template)
      ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
      : [template]
    return texts.some((each) => hasBreak(tree.textOf(each)))
  }
  const isAttribute = ts.isStringLiteral(node) && !!parent && ts.isJsxAttribute(parent)
  return (
    (isAttribute || (ts.isClassDeclaration(node) && /\bvariant\b/.test(tree.textOf(node)))) &&
    hasBreak(tree.textOf(node))
  )
}

export function canJoin(tree: Tree, root: Node): boolean {
  if (!hasBreak(tree.textOf(root))) return true
  let isFound = isRigid(tree, root, undefined)
  tree.walk(root, (node, parent) => !(isFound ||= isRigid(tree, node, parent)))
  return !isFound
}

/** The text that waits: all before the last `try`, but for each hoisted expression after its own last part. */
function movedSpans(start: number, hoisted: readonly Hoisted[]): Span[] {
  let position = start
  return hoisted.flatMap(({ span }) => {
    const gap = spanOf(position, Math.max(position, span.start))
    position = span.end
    return gap.start < gap.end ? [gap] : []
  })
}

/**
 * Undefined if some of that text cannot be put on one line.
 *
 * @param isLoweredAway whether lowering itself ends this statement
 */
export function joiningOf(
  tree: Tree,
  root: Node,
  hoisted: readonly Hoisted[],
  isLoweredAway: (node: Node, parent: Node) => boolean,
): Joining | undefined {
  const { ts, text, file } = tree
  const joining: Joining = { unended: [], tokens: [], comments: [] }
  // A later declaration waits from its comma on.
  const { start } = ts.isVariableDeclaration(root)
    ? tree.unmask(root.pos, root.end)
    : tree.span(root)
  const moved = movedSpans(start, hoisted).filter((span) => hasBreak(slice(text, span)))
  const isMoved = (offset: number): boolean => moved.some((span) => contains(span, offset))
  const needsEnd = (node: Node): boolean =>
    [
      ts.isVariableStatement,
      ts.isExpressionStatement,
      ts.isReturnStatement,
      ts.isThrowStatement,
      ts.isBreakOrContinueStatement,
      ts.isDebuggerStatement,
      ts.isTypeAliasDeclaration,
      ts.isPropertyDeclaration,
    ].some((test) => test(node)) ||
    ((ts.isTypeElement(node) || ts.isFunctionDeclaration(node) || ts.isClassElement(node)) &&
      !(node as { body?: Node }).body)

  function visit(node: Node, parent: Node): boolean {
    const span = ts.isJsxText(node) ? tree.unmask(node.pos, node.end) : tree.span(node)
    const full = tree.unmask(node.pos, node.end)
    if (ts.isJSDoc(node) || !moved.some(({ start, end }) => full.start < end && start < full.end))
      return true
    if (isMoved(span.start) && isRigid(tree, node, parent)) return false
    if (
      needsEnd(node) &&
      isMoved(span.end - 1) &&
      !/[;,]/.test(text[span.end - 1]!) &&
      !isLoweredAway(node, parent)
    )
      joining.unended.push(span)
    if (node.kind >= ts.SyntaxKind.FirstNode)
      return node.getChildren(file).every((child) => visit(child, node))
    const written = slice(text, span)
    if (isMoved(span.start) && hasBreak(written))
      joining.tokens.push({
        span,
        text: ts.isJsxText(node) ? joinedJsx(written) : escapeBreaks(written),
      })
    if (ts.isJsxText(node)) return true
    const comments = [
      ...(ts.getTrailingCommentRanges(file.text, node.pos) ?? []),
      ...(ts.getLeadingCommentRanges(file.text, node.pos) ?? []),
    ]
    for (const { pos, end, kind } of comments) {
      const comment = tree.unmask(pos, end)
      if (kind === ts.SyntaxKind.SingleLineCommentTrivia || hasBreak(slice(text, comment)))
        joining.comments.push(comment)
    }
    return true
  }
  return moved.length === 0 || visit(root, root) ? joining : undefined
}

/** JSX drops the space around a line break, and joins what is left with one space. */
const joinedJsx = (text: string): string =>
  text
    .split(/[ \t]*[\n\r\u2028\u2029]\s*/)
    .filter((line) => line !== '')
    .join(' ')
