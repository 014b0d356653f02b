// Prints Casework's spellings, and leaves all else to Prettier's own printer.
import type { AstPath, Doc, ParserOptions, Printer } from 'prettier'
import { builders, utils } from 'prettier/doc'
import { type CommentContext, placeComment } from './comments.js'
import { child, children, type Node, ownKinds } from './nodes.js'

const { fill, group, indent, indentIfBreak, join, line, softline } = builders

type Print = (selector?: string | (string | number)[]) => Doc

export function extendPrinter(builtin: Printer<Node>): Printer<Node> {
  function print(
    path: AstPath<Node>,
    options: ParserOptions<Node>,
    printChild: Print,
    args: unknown,
  ): Doc {
    const { node } = path
    const own = (using = printChild): Doc => builtin.print(path, options, using as never, args)
    /** In the parentheses that Prettier would put around this node. */
    const enclosed = (doc: Doc): Doc => (firstText(own(() => '')) === '(' ? ['(', doc, ')'] : doc)
    const semicolon = options.semi ? ';' : ''

    switch (node.casework ?? node.type) {
      case 'variant':
        return replaceFirst(own(), /^class\b/, 'variant')
      case 'CaseworkCase':
        return [
          'case ',
          printChild('key'),
          node.payload ? printPayload(node, printChild) : '',
          semicolon,
        ]
      case 'switch':
        if (path.key === 'body' && path.parent?.type === 'ArrowFunctionExpression')
          return afterArrow(printChild('body'))
        return isArmValue(path) ? printChild('body') : enclosed(printChild('body'))
      case 'arm':
        return isShortArm(node) ? printArm(node, printChild) : own()
      case 'armValue': {
        // After a label, a semicolon would be a second statement.
        const doc = own()
        const isAfterLabel = path.parent?.casework === 'arm' || isSwitch(node.expression)
        return isAfterLabel && firstText(doc) === ';' ? replaceFirst(doc, /^;$/, '') : doc
      }
      case 'CaseworkGuard':
        return group([printChild('pattern'), group(indent([line, printChild('guard')]))])
      case 'CaseworkIf':
        return ['if ', printChild('test')]
      case 'test':
        return enclosed([printChild('left'), ` ${node.keyword} `, printChild('right')])
      case 'CaseworkPattern':
        return printChild('expression')
      case 'alternatives': {
        const items = printAlternatives(path, printChild).map((each, index, all) =>
          index < all.length - 1 ? [each, ' |'] : each,
        )
        return enclosed(group(indent(fill(join(line, items)))))
      }
      case 'CaseworkRange': {
        const [low, high] = ['low', 'high'].map((key) => (node[key] ? printChild(key) : ''))
        const range = [low!, node.operator!, high!]
        const isOperand =
          /^TS(As|Satisfies|NonNull)Expression$/.test(path.parent!.type) ||
          path.parent!.casework === 'test'
        return isOperand ? ['(', range, ')'] : range
      }
      case 'try': {
        // `try {` would begin the statement.
        const guarded = (selector?: Parameters<Print>[0]): Doc => {
          const operand = printChild(selector)
          return firstText(operand)?.startsWith('{') ? ['(', operand, ')'] : operand
        }
        return replaceFirst(own(guarded), /^await\b/, 'try')
      }
      case 'CaseworkConstPattern':
        return ['const ', printChild('pattern'), ' = ', printChild('subject'), semicolon]
      case 'CaseworkConstElse': {
        const isBlock = child(node, 'alternate').type === 'BlockStatement'
        const otherwise = isBlock
          ? [' ', printChild('alternate')]
          : group(indent([line, printChild('alternate')]))
        return ['const ', printChild('pattern'), ' = ', printChild('subject'), ' else', otherwise]
      }
      default:
        return own()
    }
  }

  // Prettier's own handlers take one object, which its types do not say.
  const handlers = builtin.handleComments as Record<string, (context: CommentContext) => boolean>
  const placing = ['ownLine', 'endOfLine', 'remaining'].map((name) => [
    name,
    (context: CommentContext) => placeComment(context) || handlers[name]!(context),
  ])

  return {
    ...builtin,
    handleComments: { ...handlers, ...Object.fromEntries(placing) },
    print: print as Printer<Node>['print'],
    getVisitorKeys: (node, ...rest) =>
      ownKinds[node.type] ?? builtin.getVisitorKeys!(node, ...rest),
  }
}

function printAlternatives(path: AstPath<Node>, print: Print): Doc[] {
  const { type, operator } = child(path.node, 'left')
  const before =
    type === 'BinaryExpression' && operator === '|'
      ? path.call((left) => printAlternatives(left as AstPath<Node>, print), 'left')
      : [print('left')]
  return [...before, print('right')]
}

/** Where `switch (subject) {` does not fit after the arrow, it starts a line, as any other body would. */
function afterArrow(statement: Doc): Doc {
  if (!Array.isArray(statement) || statement[1] !== ' {' || utils.willBreak(statement[0]!))
    return statement
  const groupId = Symbol('switch')
  return [
    group(indent([softline, ...statement.slice(0, 2)]), { id: groupId }),
    indentIfBreak(statement.slice(2), { groupId }),
  ]
}

const isSwitch = (node: unknown): boolean => (node as Node | undefined)?.casework === 'switch'

/** Whether this node is all of an arm's value, where a switch is an expression with no parentheses. */
const isArmValue = ({ parent }: AstPath<Node>): boolean =>
  parent?.casework === 'armValue' && parent.type === 'ExpressionStatement'

/** The tuple's brackets become parentheses, which hug one object as those of parameters do. */
function printPayload(declared: Node, print: Print): Doc {
  const payload = child(declared, 'payload')
  const [only, other] = children(payload, 'elementTypes')
  const type = only?.type === 'TSNamedTupleMember' ? child(only, 'elementType') : only
  if (type?.type === 'TSTypeLiteral' && !other && !payload.comments && !only?.comments)
    return ['(', print(['payload', 'elementTypes', 0]), ')']
  const doc = replaceFirst(print('payload'), /^\[/, '(')
  return replaceFirst(doc, /\]$/, ')', true)
}

const isShortArm = (clause: Node): boolean =>
  children(clause, 'consequent').length === 1 &&
  children(clause, 'consequent')[0]!.type !== 'BlockStatement' &&
  !clause.comments?.some((each) => !each.leading && !each.trailing)

function printArm(clause: Node, print: Print): Doc {
  const [statement] = children(clause, 'consequent')
  const label: Doc = clause.test ? ['case ', print('test'), ':'] : 'default:'
  const value = statement!.expression as Node | undefined
  const hugs =
    !statement!.comments?.some((each) => each.leading) &&
    (isSwitch(value) || value?.type === 'ObjectExpression' || value?.type === 'ArrayExpression')
  const body = print(['consequent', 0])
  return hugs ? [label, ' ', body] : group([label, indent([line, body])])
}

function firstText(doc: Doc): string | undefined {
  return utils.findInDoc(
    doc,
    (part) => (typeof part === 'string' && part !== '' ? part : undefined),
    undefined,
  )
}

/** Changes the first text in a doc that matches, or the last. */
function replaceFirst(doc: Doc, pattern: RegExp, text: string, fromEnd = false): Doc {
  let isDone = false
  const visit = (part: Doc): Doc => {
    if (isDone) return part
    if (typeof part === 'string') {
      isDone = pattern.test(part)
      return part.replace(pattern, text)
    }
    if (Array.isArray(part))
      return fromEnd ? part.toReversed().map(visit).reverse() : part.map(visit)
    return 'contents' in part && part.type !== 'line-suffix'
      ? { ...part, contents: visit(part.contents) }
      : part
  }
  return visit(doc)
}
