// A string tag is its case's name. A boolean one, as in `{ ok: true } | { ok: false }`, lends its own.
import type { Node, Type } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Refusal } from '../../refusal.js'
import { comparison, isCondition, isNegation } from '../../roles.js'

const opposites = new Map([
  ['ok', 'err'],
  ['success', 'failure'],
  ['valid', 'invalid'],
])

/** `done` and `notDone`, for a tag named `done` or `isDone`. */
function nameOfFlag(tag: string, value: boolean): string {
  const word = tag.replace(/^is(\p{Lu})/u, (_, first: string) => first.toLowerCase())
  if (value) return word
  return opposites.get(word) ?? `not${word.charAt(0).toUpperCase()}${word.slice(1)}`
}

/** The name of the case whose tag has this type, if the type is one string or one boolean. */
export function caseName({ ts, checker }: Snapshot, tag: string, value: Type): string | undefined {
  if (value.isStringLiteral()) return value.value
  if (!(value.flags & ts.TypeFlags.BooleanLiteral)) return undefined
  return nameOfFlag(tag, checker.typeToString(value) === 'true')
}

/** `result.ok` becomes `result.case === 'ok'`, and `!result.ok` becomes `result.case !== 'ok'`. */
export function rewriteFlag(changes: Changes, tag: string, read: Node): void {
  const { ts } = changes
  const mayBeMissing = ts.isOptionalChain(read) && !isCondition(ts, read)
  const { parent } = read
  const other = ts.isBinaryExpression(parent) && (parent.left === read ? parent.right : parent.left)
  const isCompared =
    !!other &&
    /^(true|false)$/.test(other.getText()) &&
    /^[!=]==$/.test(parent.operatorToken.getText())
  if (!ts.isPropertyAccessExpression(read) || (mayBeMissing && !isCompared))
    throw new Refusal(read, `its '${tag}' is read in a way that no test of its case can stand for`)

  const whole = isCompared || isNegation(ts, parent) ? parent : read
  const operator = isCompared ? parent.operatorToken.getText() : whole === read ? '===' : '!=='
  const name = changes
    .layout(read)
    .quote(nameOfFlag(tag, !isCompared || other.getText() === 'true'))
  const test = [
    changes.excerpt(read, read.getStart(), read.name.getStart()),
    `case ${operator} ${name}`,
  ]
  changes.replace(whole, ...comparison(ts, whole, test))
}
