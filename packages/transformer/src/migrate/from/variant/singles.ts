// An `is` or a `const ... else` becomes the test that one would write by hand, where that is plain.
import type { Node } from 'typescript'
import type { ConstElseForm, IsForm, Subject } from '../../../syntax/model.js'
import { occurrences } from '../../../syntax/tree.js'
import { type Span, spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import type { Part } from '../../edits/render.js'
import { descendants } from '../../project/snapshot.js'
import { type Conditions, conditionsOf } from './conditions.js'
import { PlainLowering } from './plain-lowering.js'
import type { SwitchText } from './switch-text.js'

export function writePlainSingle(changes: Changes, text: SwitchText): void {
  const { source, statement } = text
  const { form, span, subject } = statement
  const end = (form.kind === 'constElse' ? form.otherwise?.start : undefined) ?? span.end
  const hasComments = [spanOf(span.start, subject.span.start), spanOf(subject.span.end, end)].some(
    (each) => source.commentsIn(each).length > 0,
  )
  if (hasComments || subject.kind === 'list') throw text.refuse()
  if (form.kind === 'is') writeIs(changes, text, form)
  if (form.kind === 'constElse') writeConstElse(changes, text, form)
}

const isDirect = ({ kind }: Subject): boolean => kind === 'name' || kind === 'this'

function conditions(text: SwitchText, code: string): Conditions {
  const { subject } = text.statement
  const { tests, leaf } = text.match.branches[0]!
  const subjects = new Map([[subject, { code, types: text.typesOf(subject) }]])
  const found = conditionsOf({ text, subjects }, { tests, bindings: leaf!.ways[0]!.bindings })
  if (found.tests.length === 0) throw text.refuse()
  return found
}

/** Whether code that could change a property runs wholly within this text. */
function hasEffect({ source }: SwitchText, { start, end }: Span): boolean {
  const { tree } = source.written
  const { ts } = tree
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind
  const acts = (node: Node): boolean =>
    ts.isBinaryExpression(node)
      ? node.operatorToken.kind >= FirstAssignment && node.operatorToken.kind <= LastAssignment
      : ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)
        ? [PlusPlusToken, MinusMinusToken].includes(node.operator)
        : [
            ts.isCallOrNewExpression,
            ts.isTaggedTemplateExpression,
            ts.isAwaitExpression,
            ts.isYieldExpression,
            ts.isDeleteExpression,
            ts.isSpreadElement,
          ].some((test) => test(node))
  return descendants(tree.file).some(
    (node) => acts(node) && start <= tree.span(node).start && tree.span(node).end <= end,
  )
}

function writeIs(changes: Changes, text: SwitchText, form: IsForm): void {
  const { source, statement, indent } = text
  const { step, semicolon } = source.written.layout
  const name = source.textOf(statement.subject.span)
  if (!isDirect(statement.subject) || text.shadows(name) || form.missingSemicolon !== undefined)
    throw text.refuse()
  const { tests, bindings } = conditions(text, name)
  const test = tests.join(' && ')
  changes.edit(source.file, statement.span, form.isBare ? test : `(${test})`)
  if (bindings.length === 0) return

  const { uses } = statement.arms[0]!
  const body = form.constants?.body
  // The body reads the subject anew, so no later operand may come between that could change it.
  if (form.regions.length > 1 || form.constants?.names.length !== bindings.length) {
    const values = new Map(bindings.map((each) => each.split(' = ') as [string, string]))
    // A payload is read-only. Any other property must be read before anything can have changed it.
    const lastRead = Math.max(
      form.constants?.body.start ?? 0,
      ...uses.map(({ span }) => span.start),
    )
    const isSteady = (value: string): boolean =>
      value === `${name}.p` ||
      (/^[\w$]+(\.[\w$]+)+$/.test(value) && !hasEffect(text, spanOf(statement.span.end, lastRead)))
    const isMentioned = form.regions.some(
      (each) => !occurrences(source.textOf(each), name).next().done,
    )
    if (![...values.values()].every(isSteady) || isMentioned || text.mayChange(name))
      throw text.refuse()
    for (const { span, name, isShorthand, isInFunction } of uses) {
      const mayBeCalled = /^[\s)!]*(?:\?\.)?(?:[(`]|<[\w'{[])/.test(
        source.text.slice(span.end, span.end + 40),
      )
      if (isInFunction || mayBeCalled) throw text.refuse()
      changes.edit(source.file, span, (isShorthand ? `${name}: ` : '') + values.get(name))
    }
  }
  if (!body) return
  const inner = indent + step
  const constants = bindings.map((binding) => `\n${inner}const ${binding}${semicolon}`).join('')
  const isBlock = /^\{[ \t]*\r?\n/.test(source.textOf(body))
  if (/^\s*[([`+\-/<]/.test(source.textOf(body).slice(Number(isBlock)))) throw text.refuse()
  if (isBlock) changes.edit(source.file, spanOf(body.start, body.start + 1), `{${constants}`)
  else
    changes.edit(
      source.file,
      body,
      `{${constants}\n${inner}`,
      source.moved(body, inner),
      `\n${indent}}`,
    )
}

function writeConstElse(changes: Changes, text: SwitchText, form: ConstElseForm): void {
  const { source, statement, indent } = text
  const { semicolon } = source.written.layout
  const { span, subject } = statement
  if (form.shadowsUntil !== undefined || (form.otherwise && form.lastCalls?.length !== 0))
    throw text.refuse()
  const name = isDirect(subject)
    ? source.textOf(subject.span)
    : new PlainLowering(changes, source, true).variable('subject')
  const { tests, bindings } = conditions(text, name)
  const [, tag] = (tests.length === 1 && /^([\w$.?]+) === \S+$/.exec(tests[0]!)) || []
  const failure = tag ? tests[0]!.replace(' === ', ' !== ') : `!(${tests.join(' && ')})`
  const kept: Part[] = isDirect(subject)
    ? []
    : [`const ${name} = `, subject.span, `${semicolon}\n${indent}`]
  const rest: Span = spanOf(span.end, source.afterComments(span.end))
  // What follows must not continue the last line.
  const isApart = semicolon !== '' || /^[ \t]*\r?\n\s*[\w$}]/.test(source.text.slice(rest.end))
  const constants = bindings.map(
    (binding) => `\n${indent}const ${binding}${isApart ? semicolon : ';'}`,
  )
  changes.edit(
    source.file,
    spanOf(span.start, rest.end),
    ...kept,
    `if (${failure}) `,
    form.otherwise ??
      `throw new ${changes.runtime(source.file, 'MatchError')}(${name})${semicolon}`,
    rest,
    ...constants,
  )
}
