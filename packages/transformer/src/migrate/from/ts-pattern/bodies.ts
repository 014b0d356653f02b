// The body of a handler as the arm of a switch expression.
import type { ArrowFunction, Block, Expression } from 'typescript'
import { hasModifier } from '../../../syntax/tree.js'
import { spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import { continuesLine } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { descendants } from '../../project/snapshot.js'

/** What becomes of a chain's value. */
export type Fate = 'returned' | 'discarded' | 'used'

/** The text after the label's colon. What cannot stand there stays a function, which is called at once. */
export function armOf(
  changes: Changes,
  handler: ArrowFunction,
  fate: Fate,
  indent: string,
): Part[] {
  const { ts } = changes
  const { body } = handler
  const isAsync = hasModifier(ts, handler, ts.SyntaxKind.AsyncKeyword)
  const direct = isAsync
    ? undefined
    : ts.isBlock(body)
      ? blockArm(changes, body, fate, indent)
      : valueArm(changes, body, indent)
  return direct ?? [` (${isAsync ? 'async ' : ''}() => `, changes.moved(body, indent), ')()']
}

function valueArm(changes: Changes, value: Expression, indent: string): Part[] {
  const [open, close] = value.getText().startsWith('{') ? ['(', ')'] : ['', '']
  const hadOwnLine = value.getFullText().slice(0, value.getLeadingTriviaWidth()).includes('\n')
  const own = hadOwnLine ? indent + changes.layout(value).step : indent
  // A comment above the value may be a directive for its line.
  const { start } = changes.excerpt(value)
  const trivia = spanOf(start - value.getLeadingTriviaWidth(), start)
  const comments = hadOwnLine
    ? changes.commentsLeftOut(value, trivia, []).flatMap((each) => [`\n${own}`, each])
    : []
  return [...comments, hadOwnLine ? `\n${own}` : ' ', open, changes.moved(value, own), close]
}

function blockArm(changes: Changes, block: Block, fate: Fate, indent: string): Part[] | undefined {
  const { ts } = changes
  const { statements } = block
  const last = statements.at(-1)
  if (!last) return [' undefined']
  const own = descendants(block, (node) => !ts.isFunctionLike(node))
  const hoists = own
    .filter(ts.isVariableDeclarationList)
    .some(({ flags }) => !(flags & ts.NodeFlags.BlockScoped))
  const returnsEarly = own.some((node) => node !== last && ts.isReturnStatement(node))
  if (hoists || (returnsEarly && fate !== 'returned')) return undefined

  const isValue =
    ts.isReturnStatement(last) || (fate === 'discarded' && ts.isExpressionStatement(last))
  const value = isValue ? last.expression : undefined
  if (!value && !ts.isThrowStatement(last)) return undefined
  if (statements.length === 1)
    return value ? valueArm(changes, value, indent) : [' ', changes.moved(last, indent)]
  if (value && ts.isReturnStatement(last)) {
    const text = value.getText()
    const [open, close] = /^(\{|function\b|async\b|class\b)/.test(text) ? ['(', ')'] : ['', '']
    const isChain =
      ts.isCallExpression(value) && /\.(exhaustive|otherwise|run)$/.test(value.expression.getText())
    // A chain that is an operand gets parentheses of its own.
    const mayJoin = continuesLine(open + text) || (/^match\b/.test(text) && !isChain)
    const apart = mayJoin && !statements.at(-2)!.getText().endsWith(';') ? ';' : ''
    changes.replaceSpan(
      last,
      last.getStart(),
      value.end,
      apart,
      open,
      changes.excerpt(value),
      close,
    )
  }
  return [' ', changes.moved(block, indent)]
}
