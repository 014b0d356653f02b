// `match(x, { some: (value) => ... })` becomes a switch expression or, where its arms have
// statements, a switch statement. The arms are edited where they stand.
import type {
  ArrowFunction,
  CallExpression,
  Expression,
  Node,
  ObjectLiteralElementLike,
} from 'typescript'
import { mayComplete } from '../../../syntax/control-flow.js'
import { hasModifier, Tree } from '../../../syntax/tree.js'
import type { Changes } from '../../edits/changes.js'
import { keyOf, unusedName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import { isUsers } from '../../edits/user-text.js'
import { isWritten, startsStatement } from '../../roles.js'
import { Refusal } from '../../refusal.js'
import { descendants } from '../../project/snapshot.js'
import type { CaseType } from './case-types.js'
import { patternOf, speller, type Style } from './labels.js'

export interface MatchCall {
  readonly node: CallExpression
  readonly subject: Expression
  readonly cases: readonly CaseType[]
}

/** What becomes of an arm's value: it is the switch's own, or is returned, or is of no use. */
type Form = 'value' | 'returned' | 'discarded'

export function rewriteMatch(
  changes: Changes,
  { node, subject, cases }: MatchCall,
  style: Style,
): void {
  const { ts } = changes
  const arms = node.arguments[1]
  if (!arms || !ts.isObjectLiteralExpression(arms)) {
    throw new Refusal(node, 'its arms are not written out in the call')
  }
  const { properties } = arms
  const values = properties.map((arm) => armValue(changes, arm))
  const hasStatements = values.some((value) => ts.isArrowFunction(value) && ts.isBlock(value.body))
  const form = formOf(changes, node, hasStatements || style === 'class')
  const spell = speller(
    changes,
    node,
    properties.flatMap(({ name }) => keyOf(ts, name) ?? []),
    style,
  )

  properties.forEach((arm, index) => {
    const value = values[index]!
    const next = properties[index + 1]
    const name = keyOf(ts, arm.name)
    const own = cases.find((each) => each.name === name)
    if (name === '_' ? next : !own)
      throw new Refusal(arm, `its arm ${arm.name?.getText()} is out of place`)
    const binding = ts.isArrowFunction(value)
      ? bindingOf(changes, value)
      : unusedName(ts, value, 'value')
    const label = own
      ? `case ${spell(own, binding)}:`
      : binding
        ? `case _ as ${binding}:`
        : 'default:'
    const lead = form === 'returned' ? 'return ' : ''

    const isBlock = ts.isArrowFunction(value) && ts.isBlock(value.body)
    if (ts.isArrowFunction(value)) {
      changes.replaceSpan(arm, arm.getStart(), value.equalsGreaterThanToken.end, label)
      if (isBlock) finishBlock(changes, value, form)
      else changes.replace(value.body, lead, changes.excerpt(value.body))
    } else {
      changes.replace(arm, `${label} ${lead}`, changes.excerpt(value), `(${binding})`)
    }
    const comma = next?.pos ?? properties.end
    const sharesLine =
      next && !next.getFullText().slice(0, next.getLeadingTriviaWidth()).includes('\n')
    const ending = isBlock ? '' : sharesLine ? ';' : changes.layout(node).semicolon
    if (comma > arm.end) changes.replaceSpan(arm, comma - 1, comma, ending)
  })
  frame(changes, node, subject, arms, form)
}

function armValue({ ts }: Changes, arm: ObjectLiteralElementLike): ArrowFunction | Node {
  const value = ts.isPropertyAssignment(arm)
    ? arm.initializer
    : ts.isShorthandPropertyAssignment(arm)
      ? arm.name
      : undefined
  if (value && ts.isIdentifier(value)) return value
  if (!value || !ts.isArrowFunction(value) || hasModifier(ts, value, ts.SyntaxKind.AsyncKeyword)) {
    throw new Refusal(arm, 'one of its arms is neither a name nor a plain arrow function')
  }
  return value
}

function formOf({ ts }: Changes, call: CallExpression, needsStatement: boolean): Form {
  const { parent } = call
  // An arm of a switch expression is lowered to a `return` that the user did not write.
  const isReturned = ts.isReturnStatement(parent)
    ? isUsers(parent)
    : ts.isArrowFunction(parent) && parent.body === call
  if (ts.isExpressionStatement(parent)) return 'discarded'
  if (!needsStatement) return 'value'
  if (isReturned) return 'returned'
  throw new Refusal(call, 'it would need a switch statement where only an expression can stand')
}

function bindingOf({ ts, snapshot }: Changes, arm: ArrowFunction): string | undefined {
  const [parameter, second] = arm.parameters
  if (!parameter) return undefined
  const { name, initializer, dotDotDotToken } = parameter
  const names = descendants(name).filter(ts.isIdentifier)
  const uses = names
    .flatMap((each) => snapshot.referencesTo(each))
    .filter(
      (use) =>
        use.pos >= arm.body.pos &&
        use.end <= arm.end &&
        use.getSourceFile() === arm.getSourceFile(),
    )
  const isPlain = !second && !initializer && !dotDotDotToken
  if (isPlain && uses.length === 0 && ts.isIdentifier(name)) return undefined
  const pattern = isPlain && !uses.some((use) => isWritten(ts, use)) && patternOf(snapshot, name)
  if (!pattern)
    throw new Refusal(parameter, 'one of its arms has a parameter that no pattern can stand for')
  return pattern
}

/** A block that was a function's body must leave the switch as it left the function. */
function finishBlock(changes: Changes, { body }: ArrowFunction, form: Form): void {
  const { ts } = changes
  if (!ts.isBlock(body)) return
  const own = descendants(body, (node) => !ts.isFunctionLike(node))
  const hoisted = own
    .filter(ts.isVariableDeclarationList)
    .find(({ flags }) => !(flags & ts.NodeFlags.BlockScoped))
  if (hoisted) throw new Refusal(hoisted, "one of its arms declares a 'var'")
  const early = form === 'discarded' && own.find(ts.isReturnStatement)
  if (early)
    throw new Refusal(early, 'one of its arms returns, which would leave the function around it')

  const file = body.getSourceFile()
  if (
    form !== 'returned' ||
    !mayComplete(new Tree(ts, file.text, file), body.statements, () => false)
  )
    return
  const { step, semicolon } = changes.layout(body)
  const indent = changes.indentOf(body)
  const isOpen = /\n[ \t]*\}$/.test(body.getText())
  const text = isOpen
    ? `${step}return${semicolon}\n${indent}}`
    : `${body.statements.length > 0 ? '; ' : ' '}return }`
  changes.replaceSpan(body, body.end - 1, body.end, text)
}

function frame(
  changes: Changes,
  call: CallExpression,
  subject: Node,
  arms: Node,
  form: Form,
): void {
  const { ts } = changes
  const { parent } = call
  const indent = changes.indentOf(call)
  const switchAt = (at: string): Part[] => [
    'switch (',
    changes.excerpt(subject),
    ') ',
    changes.moved(arms, at),
  ]
  if (form === 'value') {
    const isOperand =
      parent.getStart() === call.getStart() && !ts.isTemplateSpan(parent) && isUsers(parent)
    if (isOperand && startsStatement(ts, call)) {
      throw new Refusal(call, 'it starts a statement, where a switch would be no expression')
    }
    return changes.replace(call, isOperand ? '(' : '', ...switchAt(indent), isOperand ? ')' : '')
  }
  if (!ts.isArrowFunction(parent)) {
    // A `;` on a later line is there for the statement that it starts.
    const end = parent
      .getText()
      .slice(call.end - parent.getStart())
      .includes('\n')
      ? call.end
      : parent.end
    return changes.replaceSpan(parent, parent.getStart(), end, ...switchAt(indent))
  }
  const outer = changes.indentOf(parent)
  const inner = outer + changes.layout(call).step
  const start = parent.equalsGreaterThanToken.end
  changes.replaceSpan(parent, start, call.end, ` {\n${inner}`, ...switchAt(inner), `\n${outer}}`)
}
