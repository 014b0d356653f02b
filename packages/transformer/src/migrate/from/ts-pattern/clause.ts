// One `.with(...)`, `.when(...)` or `.otherwise(...)` becomes one arm.
import type { ArrowFunction, CallExpression, Expression, Signature, Type } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { joined, memberName } from '../../edits/layout.js'
import type { Part } from '../../edits/render.js'
import type { ExportOf } from '../../project/libraries.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import { isPath } from '../../roles.js'
import { draft, printLabel } from '../../to/patterns.js'
import { type Argument, Bindings, Unbindable } from './bindings.js'
import { armOf, type Fate } from './bodies.js'
import { anonymous, PatternReader } from './patterns.js'

/** Which functions give up their parameters and keep only their bodies. The rest are called. */
export type Inlining = 'all' | 'handlers' | 'none'

export interface Context {
  readonly changes: Changes
  readonly exportOf: ExportOf
  readonly subjectType: Type
  readonly fate: Fate
  readonly indent: string
}

interface Clause {
  readonly call: CallExpression
  readonly method: string
  readonly patterns: readonly Expression[]
  readonly guard: Expression | undefined
  readonly handler: Expression
}

const longestRepeated = 60

export function writeClause(
  context: Context,
  call: CallExpression,
  method: string,
  inlining: Inlining,
): Part[] {
  const { ts, snapshot } = context.changes
  const patterns = [...call.arguments]
  const handler = patterns.pop()
  if (!handler || call.arguments.some(ts.isSpreadElement))
    throw new Refusal(call, 'its arguments are not written out')
  const hasGuard =
    method === 'when' || (patterns.length === 2 && signaturesOf(snapshot, patterns[1]!).length > 0)
  const clause = { call, method, handler, guard: hasGuard ? patterns.pop() : undefined, patterns }
  try {
    return writeBest(context, clause, inlining)
  } catch (error) {
    // Patterns that cannot be alternatives get an arm each, if the handler is short and needs no edit.
    const isShort =
      handler.getWidth() <= longestRepeated &&
      !/\b(return|match|isMatching)\b/.test(handler.getText())
    if (!(error instanceof Refusal) || patterns.length < 2 || !isShort) throw error
    const arms = patterns.map((each) =>
      writeBest(context, { ...clause, patterns: [each] }, inlining),
    )
    return joined(arms, `\n${context.indent}`)
  }
}

const signaturesOf = ({ checker }: Snapshot, node: Expression): readonly Signature[] =>
  checker.getTypeAtLocation(node).getCallSignatures()

function writeBest(context: Context, clause: Clause, inlining: Inlining): Part[] {
  try {
    return write(context, clause, inlining)
  } catch (error) {
    if (!(error instanceof Unbindable)) throw error
    return writeBest(context, clause, inlining === 'all' ? 'handlers' : 'none')
  }
}

function write(
  context: Context,
  { call, method, patterns, guard, handler }: Clause,
  inlining: Inlining,
): Part[] {
  const { changes, exportOf, subjectType, fate, indent } = context
  const { ts, snapshot } = changes
  const reader = new PatternReader(changes, exportOf)
  const whole = patterns.length > 0 ? reader.top(patterns, subjectType) : draft()
  const { selections, conditions } = reader
  if (guard) conditions.push({ on: whole, predicate: guard })
  const first = selections.get(anonymous) ?? (selections.size > 0 ? selections : whole)
  const given = /^(with|when)$/.test(method) ? [first, whole] : [whole]

  const bindings = new Bindings(changes, call.arguments)
  const isInlined = (node: Expression): node is ArrowFunction =>
    ts.isArrowFunction(node) &&
    !node.typeParameters &&
    (node === handler
      ? inlining !== 'none' && !node.type
      : inlining === 'all' && !ts.isBlock(node.body) && !node.modifiers)
  if (isInlined(handler)) bindings.take(handler, given)
  for (const each of conditions)
    if ('predicate' in each && isInlined(each.predicate)) bindings.take(each.predicate, [each.on])
  bindings.checkCaptures(call.arguments)

  function called(callee: Expression, args: readonly Argument[]): Part[] {
    const isLiteral = ts.isArrowFunction(callee) || ts.isFunctionExpression(callee)
    if (!isLiteral && !isPath(ts, callee))
      throw new Refusal(callee, 'one of its functions is computed')
    if (isLiteral && /\barguments\b/.test(callee.getText()))
      throw new Refusal(callee, "one of its functions reads 'arguments'")
    const counts = signaturesOf(snapshot, callee).map(({ parameters, declaration }) =>
      declaration && ts.hasRestParameter(declaration) ? Infinity : parameters.length,
    )
    const texts = args.slice(0, counts.length > 0 ? Math.max(...counts) : undefined).map((each) => {
      if ('shape' in each) return bindings.nameOf(each)
      const fields = [...each].map(([key, on]) => [
        memberName(key, changes.layout(call)),
        bindings.nameOf(on, key),
      ])
      return `{ ${fields.map(([key, name]) => (key === name ? key : `${key}: ${name}`)).join(', ')} }`
    })
    return [
      isLiteral ? '(' : '',
      changes.moved(callee, indent),
      isLiteral ? ')' : '',
      `(${texts.join(', ')})`,
    ]
  }

  const tests = conditions.map((each): Part[] => {
    if ('about' in each) return each.about(bindings.nameOf(each.on))
    if (!isInlined(each.predicate)) return called(each.predicate, [each.on])
    const { body } = each.predicate
    const isLoose =
      ts.isConditionalExpression(body) ||
      (conditions.length > 1 &&
        ts.isBinaryExpression(body) &&
        !/^(&&|[=!]==?|[<>]=?)$/.test(body.operatorToken.getText()))
    return isLoose ? ['(', changes.moved(body, indent), ')'] : [changes.moved(body, indent)]
  })
  const arm = isInlined(handler)
    ? armOf(changes, handler, fate, indent)
    : [' ', ...called(handler, given)]
  const label = printLabel(whole, changes.layout(call))
  if (method === 'exhaustive') {
    if (label !== '_') throw new Refusal(handler, "the handler of its 'exhaustive' takes the value")
    return ['case _ satisfies never:', ...arm]
  }
  if (method === 'otherwise' && label === '_') return ['default:', ...arm]
  return [`case ${label}${tests.length > 0 ? ' if ' : ''}`, ...joined(tests, ' && '), ':', ...arm]
}
