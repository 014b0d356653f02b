// `match(x).with(...).exhaustive()` becomes a switch expression.
import type { CallExpression, Node, TypeNode } from 'typescript'
import { spanOf } from '../../../text/span.js'
import type { Changes } from '../../edits/changes.js'
import type { Part } from '../../edits/render.js'
import { isUsers } from '../../edits/user-text.js'
import type { ExportOf } from '../../project/libraries.js'
import type { Compiler } from '../../project/project.js'
import { Refusal } from '../../refusal.js'
import { operand, startsStatement } from '../../roles.js'
import type { Fate } from './bodies.js'
import { type Inlining, writeClause } from './clause.js'

interface Link {
  readonly call: CallExpression
  readonly method: string
  /** Where the link before it ends. */
  readonly start: number
}

function linksAfter(ts: Compiler, head: CallExpression): Link[] {
  const links: Link[] = []
  for (let call = head; !/^(exhaustive|otherwise|run)$/.test(links.at(-1)?.method ?? '');) {
    const access = call.parent
    const next = access.parent
    if (
      !ts.isPropertyAccessExpression(access) ||
      !ts.isCallExpression(next) ||
      next.expression !== access
    )
      throw new Refusal(call, "it does not end in 'exhaustive', 'otherwise' or 'run'")
    links.push({ call: next, method: access.name.text, start: call.end })
    call = next
  }
  return links
}

/** @param mayMiss whether a chain that ends in `run` gets an arm for the values that it has no clause for */
export function rewriteChain(
  changes: Changes,
  exportOf: ExportOf,
  head: CallExpression,
  inlining: Inlining,
  mayMiss: boolean,
): void {
  const { ts, snapshot } = changes
  const links = linksAfter(ts, head)
  const whole = links.at(-1)!.call
  const [subject] = head.arguments
  if (!subject || ts.isSpreadElement(subject))
    throw new Refusal(head, 'its arguments are not written out')
  const outer = changes.indentOf(whole)
  const indent = outer + changes.layout(whole).step
  const fate = fateOf(changes, whole)
  const context = {
    changes,
    exportOf,
    subjectType: snapshot.checker.getTypeAtLocation(subject),
    fate,
    indent,
  }

  let result = head.typeArguments?.[1]
  const arms = links.flatMap(({ call, method, start }): Part[] => {
    const comments = commentsAt(changes, call, start, indent)
    if (method === 'returnType') result = call.typeArguments?.[0]
    if (method === 'run' && mayMiss)
      return [
        ...comments,
        `\n${indent}case _ as value: throw new ${changes.runtime(call, 'MatchError')}(value)`,
      ]
    if (/^(returnType|narrow|run|exhaustive)$/.test(method) && call.arguments.length === 0)
      return comments
    if (!/^(with|when|otherwise|exhaustive)$/.test(method))
      throw new Refusal(call, `it calls '${method}'`)
    const arm = writeClause(context, call, method, inlining)
    // As those of a handler whose braces go.
    const inner = changes
      .commentsLeftOut(call, changes.excerpt(call, call.expression.end), arm)
      .flatMap((comment) => [`\n${indent}`, comment])
    return [...comments, ...inner, `\n${indent}`, ...arm]
  })
  const isConstList =
    ts.isAsExpression(subject) &&
    ts.isConstTypeReference(subject.type) &&
    ts.isArrayLiteralExpression(subject.expression)
  const text = [
    'switch (',
    changes.moved(isConstList ? subject.expression : subject, outer),
    ') {',
    ...arms,
    `\n${outer}}`,
  ]
  changes.replace(whole, ...placed(changes, whole, text, fate, result))
}

function fateOf({ ts }: Changes, { parent }: Node): Fate {
  if (!isUsers(parent)) return 'used'
  if (ts.isExpressionStatement(parent)) return 'discarded'
  return ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? 'returned' : 'used'
}

/** The comments between two links: beside the first, and above the second. */
function commentsAt(changes: Changes, call: Node, start: number, indent: string): Part[] {
  const { ts } = changes
  const text = changes.source(call)
  const at = changes.excerpt(call, start, start).end
  return [
    ...(ts.getTrailingCommentRanges(text, at) ?? []).flatMap(({ pos, end }) => [
      ' ',
      spanOf(pos, end),
    ]),
    ...(ts.getLeadingCommentRanges(text, at) ?? []).flatMap(({ pos, end }) => [
      `\n${indent}`,
      spanOf(pos, end),
    ]),
  ]
}

function placed(
  changes: Changes,
  whole: CallExpression,
  text: Part[],
  fate: Fate,
  result: TypeNode | undefined,
): Part[] {
  const { ts, snapshot } = changes
  const { checker } = snapshot
  // At the start of a statement, a switch would be no expression.
  if (fate === 'discarded') return ['void ', ...text]
  if (startsStatement(ts, whole))
    throw new Refusal(whole, 'it starts a statement, where a switch would be no expression')
  if (!result || checker.getContextualType(whole) === checker.getTypeFromTypeNode(result))
    return operand(ts, whole, text)
  const type = changes.textOf(result)
  return operand(ts, whole, ['(', ...text, `) satisfies ${type} as ${type}`])
}
