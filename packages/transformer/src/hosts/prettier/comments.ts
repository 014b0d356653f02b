// Prettier prints a line comment at the next line break that it finds, and a pattern may not break everywhere:
// `s is full // note\n(1)` is another program. So a comment in such a place goes before the whole construct.
import { util } from 'prettier'
import { child, type Comment, isNode, type Node } from './nodes.js'

export interface CommentContext {
  readonly comment: Comment
  readonly enclosingNode?: Node
  readonly ast: Node
}

/** From a node up to the root. */
function ancestry(node: Node, root: Node): Node[] {
  if (root === node) return [node]
  for (const [key, value] of Object.entries(root)) {
    for (const each of key === 'comments' || key === 'tokens' ? [] : [value].flat()) {
      const holds = isNode(each) && each.range[0] <= node.range[0] && node.range[1] <= each.range[1]
      const below = holds ? ancestry(node, each) : []
      if (below.length > 0) return [...below, root]
    }
  }
  return []
}

const isConst = ({ type }: Node): boolean => /^CaseworkConst/.test(type)
const isOwner = (node: Node): boolean => node.keyword === 'is' || isConst(node)

/** The node that the comment is to lead, if it cannot stay where it is. */
function ownerOf({ comment, enclosingNode: node, ast }: CommentContext): Node | undefined {
  if (!node || !ast.isUnmasked) return undefined
  const isLine = comment.type === 'Line'
  if (isConst(node)) {
    const hasBlock = !!node.alternate && child(node, 'alternate').type === 'BlockStatement'
    return isLine && (hasBlock || comment.placement === 'ownLine') ? node : undefined
  }
  const isUnbreakable = isLine && (node.casework === 'test' || node.type === 'CaseworkRange')
  if (!isUnbreakable && node.type !== 'MemberExpression') return undefined
  const path = ancestry(node, ast)
  if (isOwner(node)) return node
  const pattern = path.findIndex(({ type }) => type === 'CaseworkPattern')
  if (pattern >= 0) return path[pattern + 1]
  return isUnbreakable ? path.find(({ type }) => type === 'SwitchCase') : undefined
}

/** Says whether it has placed the comment. */
export function placeComment(context: CommentContext): boolean {
  const owner = ownerOf(context)
  if (owner) util.addLeadingComment(owner, context.comment)
  return !!owner
}
