// Turns Prettier's tree of the standard view into a tree of the user's text. Where a kind of Prettier's
// own gets the right parentheses and layout from the nodes around it, that kind is kept.
import type { Mask, StandardView } from '../../syntax/standard-view.js'
import { spanOf } from '../../text/span.js'
import { child, children, isNode, type Node } from './nodes.js'

export function unmask(
  program: Node,
  { code, map, masks, shortLists }: StandardView,
  text: string,
): Node {
  const is = (mask: Mask, offset: number): boolean => masks.get(offset) === mask
  const isBetween = (mask: Mask, left: Node, right: Node): boolean => {
    for (let offset = left.range[1]; offset < right.range[0]; offset++)
      if (is(mask, offset)) return true
    return false
  }
  const comments = children(program, 'comments')
  const isIgnored = ({ range: [start] }: Node): boolean =>
    comments.some(
      ({ range: [, end], value }) =>
        end <= start &&
        String(value).trim() === 'prettier-ignore' &&
        code.slice(end, start).trim() === '',
    )

  /** What stands for a node, given that its children are still masked. */
  function restore(node: Node): Node {
    const { range } = node
    switch (node.type) {
      case 'ClassDeclaration':
      case 'ClassExpression':
        if (is('variant', child(node, 'body').range[0])) node.casework = 'variant'
        return node
      case 'ClassBody':
        node.body = children(node, 'body').flatMap((member) => {
          const list = (member.typeAnnotation as Node | undefined)?.typeAnnotation
          if (!isNode(list) || !is('cases', list.range[0])) return member
          return isIgnored(member)
            ? { type: 'CaseworkCases', range: member.range }
            : casesOf(member, list)
        })
        return node
      case 'FunctionExpression': {
        const [body] = children(child(node, 'body'), 'body')
        if (!body || !is('switch', body.range[0])) return node
        children(body, 'cases').forEach(markArm)
        return { type: 'DoExpression', casework: 'switch', range: [...body.range], body }
      }
      case 'SwitchCase': {
        const test = node.test as Node | null
        const [pattern, guard, ...more] =
          test?.type === 'SequenceExpression' ? children(test, 'expressions') : []
        if (test && pattern && guard && isBetween('guard', pattern, guard)) {
          const sequence = {
            ...test,
            range: [guard.range[0], test.range[1]],
            expressions: [guard, ...more],
          }
          const condition = more.length > 0 ? sequence : guard
          node.test = {
            type: 'CaseworkGuard',
            range: test.range,
            pattern,
            // A comment before the condition then leads the `if` too.
            guard: { type: 'CaseworkIf', range: [...condition.range], test: condition },
          }
        }
        return node
      }
      case 'MemberExpression': {
        const low = child(node, 'object')
        if (is('range', low.range[1] - 1)) {
          const written = (end: Node): Node | undefined => (end.name === '_' ? undefined : end)
          const { start, end } = map.toSourceSpan(spanOf(low.range[1] - 1, low.range[1] + 1))
          return {
            type: 'CaseworkRange',
            range,
            low: written(child(low, 'property')),
            operator: text.slice(start, end),
            high: written(child(node, 'property')),
          }
        }
        return is('dot', range[0]) && child(node, 'object').type === 'Identifier'
          ? {
              type: 'Identifier',
              range: child(node, 'property').range,
              name: `.${child(node, 'property').name}`,
            }
          : node
      }
      case 'Property':
        if (node.shorthand && is('present', range[0])) {
          const name = `${child(node, 'key').name}!`
          node.value = { type: 'Identifier', range: [...child(node, 'key').range], name }
        }
        return node
      case 'BinaryExpression':
        // No other operator runs on into `==`, as none may into a pattern.
        return node.operator === 'instanceof' &&
          isBetween('is', child(node, 'left'), child(node, 'right'))
          ? {
              ...node,
              casework: 'test',
              keyword: 'is',
              operator: '==',
              right: asPattern(child(node, 'right')),
            }
          : node
      case 'UnaryExpression':
        return is('try', range[0])
          ? { type: 'AwaitExpression', casework: 'try', range, argument: node.argument }
          : node
      case 'VariableDeclaration': {
        if (!is('constPattern', range[0])) return node
        const [declaration] = children(node, 'declarations')
        const [property] = children(child(declaration!, 'id'), 'properties')
        return {
          type: 'CaseworkConstPattern',
          range,
          pattern: asPattern(child(property!, 'key')),
          subject: declaration!.init,
        }
      }
      case 'IfStatement': {
        if (!is('constElse', range[0])) return node
        const [pattern, subject] = ['left', 'right'].map((key) => child(child(node, 'test'), key))
        return {
          type: 'CaseworkConstElse',
          range,
          pattern: asPattern(pattern!),
          subject,
          alternate: node.alternate,
        }
      }
      default:
        return node
    }
  }

  const listEnds = new Map(shortLists.map(({ start, end }) => [start, end]))
  // A comment may belong to a node in the middle of the list, which filling would not print.
  const isFilled = ({ type, range: [start, end] }: Node): boolean =>
    type === 'BinaryExpression' &&
    listEnds.get(start) === end &&
    !/\/[/*]/.test(text.slice(start, end).replace(/(['"])(?:\\.|(?!\1).)*\1/g, ''))

  const moved = new Set<Node>()
  function visit(masked: Node): Node {
    if (moved.has(masked)) return masked
    const node = restore(masked)
    moved.add(node)
    for (const key of Object.keys(node)) {
      const value = node[key]
      if (isNode(value)) node[key] = visit(value)
      else if (Array.isArray(value) && key !== 'range')
        node[key] = value.map((each) => (isNode(each) ? visit(each) : each))
    }
    const { start, end } = map.toSourceSpan(spanOf(...node.range))
    node.range = [start, end]
    if (isFilled(node)) node.casework = 'alternatives'
    // Where a statement ends but for its semicolon.
    if (typeof node.__contentEnd === 'number')
      node.__contentEnd = map.toSourceEnd(node.__contentEnd)
    return node
  }
  return visit(program)
}

/** Each case becomes a member of its own. */
function casesOf(member: Node, list: Node): Node[] {
  return children(list, 'members').map((each, index, all) => ({
    type: 'CaseworkCase',
    range: [
      (index === 0 ? member : each).range[0],
      (index === all.length - 1 ? member : each).range[1],
    ],
    key: each.key,
    payload: (each.typeAnnotation as Node | undefined)?.typeAnnotation,
  }))
}

function markArm(clause: Node): void {
  clause.casework = 'arm'
  for (const statement of children(clause, 'consequent')) {
    const last =
      statement.type === 'BlockStatement' ? children(statement, 'body').at(-1) : undefined
    ;(last ?? statement).casework = 'armValue'
  }
}

/** A pattern that no colon follows ends at a line break before any operator but `|`. */
function asPattern(expression: Node): Node {
  const keepOnLine = (node: Node): void => {
    if (node.type !== 'BinaryExpression') return
    if (node.operator !== '|') Object.assign(node, { casework: 'test', keyword: node.operator })
    for (const key of ['left', 'right']) keepOnLine(child(node, key))
  }
  keepOnLine(expression)
  return { type: 'CaseworkPattern', range: [...expression.range], expression }
}
