// A rule that reports a `Result` which nothing looks at, since its error would be lost.
import type TypeScript from 'typescript'
import type { Fix } from './fixes.js'

/** What this rule reads of ESLint's tree. */
interface Node {
  readonly type: string
  readonly range: readonly [number, number]
  readonly parent?: Node
  readonly expression?: Node
  readonly expressions?: readonly Node[]
  readonly right?: Node
  readonly consequent?: Node
  readonly alternate?: Node
}

interface Context {
  readonly sourceCode: {
    readonly parserServices?: {
      readonly program?: TypeScript.Program | null
      readonly esTreeNodeToTSNodeMap: { get(node: Node): TypeScript.Node }
    }
  }
  report(report: {
    node: Node
    messageId: string
    suggest: { messageId: string; fix(): Fix }[]
  }): void
}

export const mustUseResultName = 'must-use-result'

/** The operands whose values a statement drops. */
function droppedIn(node: Node): Node[] {
  switch (node.type) {
    case 'SequenceExpression':
      return node.expressions!.flatMap(droppedIn)
    case 'ConditionalExpression':
      return [node.consequent!, node.alternate!].flatMap(droppedIn)
    case 'LogicalExpression':
      return droppedIn(node.right!)
    case 'AssignmentExpression':
      return []
    default:
      return [node]
  }
}

/** Ours, or any other type with a case `ok` and one more. */
function isResult(checker: TypeScript.TypeChecker, type: TypeScript.Type): boolean {
  const tag = checker
    .getNonNullableType(checker.getBaseConstraintOfType(type) ?? type)
    .getProperty('case')
  const names = tag && checker.getTypeOfSymbol(tag)
  return (
    !!names?.isUnion() && names.types.some((each) => each.isStringLiteral() && each.value === 'ok')
  )
}

const isInFunction = (node: Node | undefined): boolean =>
  !!node && (/Function/.test(node.type) || isInFunction(node.parent))

export const mustUseResult = {
  meta: {
    type: 'problem' as const,
    docs: { description: 'Require that a Result is used' },
    hasSuggestions: true,
    schema: [],
    messages: {
      dropped:
        "This Result is dropped, and its error with it. Pass a failure on with 'try', match it, or ignore it with 'void'.",
      try: "Pass a failure on with 'try'.",
      void: "Ignore it with 'void'.",
    },
  },

  create(context: Context): Record<string, (node: Node) => void> {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices ?? {}
    // A project that lints with no types can still use the recommended configuration.
    if (!program) return {}
    const checker = program.getTypeChecker()
    return {
      ExpressionStatement(statement) {
        for (const node of droppedIn(statement.expression!)) {
          if (!isResult(checker, checker.getTypeAtLocation(esTreeNodeToTSNodeMap!.get(node))))
            continue
          const [start] = node.range
          const mayTry = node === statement.expression && isInFunction(node)
          const words = /^(Call|Chain|Await|Member)Expression$|^Identifier$/.test(node.type)
            ? [...(mayTry ? ['try'] : []), 'void']
            : []
          const suggest = words.map((word) => ({
            messageId: word,
            fix: (): Fix => ({ range: [start, start], text: `${word} ` }),
          }))
          context.report({ node, messageId: 'dropped', suggest })
        }
      },
    }
  },
}
