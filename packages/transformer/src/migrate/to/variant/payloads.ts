// Turns an arm's reads of `x.p` into the bindings of its pattern.
import type { CaseOrDefaultClause, Node, PropertyAccessExpression, Statement } from 'typescript'
import type { Changes } from '../../edits/changes.js'
import { freeName } from '../../edits/layout.js'
import { isUsers } from '../../edits/user-text.js'
import { isWritten } from '../../roles.js'
import { Refusal } from '../../refusal.js'
import { descendants } from '../../project/snapshot.js'
import type { CaseType } from './case-types.js'
import { patternOf } from './labels.js'
import { isSameReference, type Stability } from './stability.js'

/** How much a pattern binds: the payload's fields, the payload whole, or nothing. */
export type Binds = 'fields' | 'payload' | 'nothing'

export interface Arm {
  readonly subject: Node
  readonly clause: CaseOrDefaultClause
  /** Its statements, or those of its one block, but for a `break` that goes. */
  readonly statements: readonly Statement[]
  readonly cases: readonly CaseType[]
}

/** Rewrites the reads, and gives the payload's pattern if the arm needs one. */
export function bindPayload(
  changes: Changes,
  stability: Stability,
  arm: Arm,
  binds: Binds,
): string | undefined {
  const { ts, snapshot } = changes
  const { subject, clause, cases } = arm
  const reads = descendants(clause)
    .filter(ts.isPropertyAccessExpression)
    .filter(
      ({ name, expression }) =>
        name.text === 'p' && isUsers(name) && isSameReference(snapshot, expression, subject),
    )
  const [first] = reads
  if (!first || binds === 'nothing') return undefined

  const isFixed = stability.isFixed(subject) && stability.isFixedProperty('p')
  const isTagName = (node: Node): boolean =>
    ts.isPropertyAccessExpression(node.parent) ? isTagName(node.parent) : 'tagName' in node.parent
  const stale = reads.find(
    (read) =>
      isWritten(ts, read) || isTagName(read) || !(isFixed || stability.isEarly(read, clause)),
  )
  if (stale) {
    // A plain name is narrowed in the arm, so its `p` can stay as it is.
    if (ts.isIdentifier(subject) || subject.kind === ts.SyntaxKind.ThisKeyword) return undefined
    throw new Refusal(stale, `${changes.textOf(subject)} may have changed when its payload is read`)
  }

  const declared = reads.length === 1 && absorbDeclaration(changes, arm, first)
  if (declared) return declared

  const fields = reads.map((read) => fieldOf(changes, stability, arm, read))
  const isMention = (node: Node): boolean =>
    ts.isIdentifier(node) &&
    !(
      (ts.isPropertyAccessExpression(node.parent) || ts.isPropertyAssignment(node.parent)) &&
      node.parent.name === node
    )
  const taken = new Set(
    descendants(clause)
      .filter(isMention)
      .map((node) => node.getText()),
  )
  const take = (wanted: string): string => {
    const name = freeName(wanted, (each) => taken.has(each) || /^(_|undefined|NaN)$/.test(each))
    taken.add(name)
    return name
  }

  if (binds === 'payload' || !fields.every((field) => field !== undefined)) {
    for (const { name } of cases) taken.add(name)
    const name = take('value')
    for (const read of reads) changes.replace(read, name)
    return name
  }
  const names = new Map<string, string>()
  for (const field of fields) {
    const key = field.name.text
    const name = names.get(key) ?? take(key)
    names.set(key, name)
    const { parent } = field
    const isShorthand = ts.isPropertyAssignment(parent) && parent.name.getText() === name
    changes.replace(isShorthand ? parent : field, name)
  }
  return `{ ${[...names].map(([key, name]) => (key === name ? key : `${key}: ${name}`)).join(', ')} }`
}

/** An arm that starts with `const { radius } = x.p` gives that pattern to its label. */
function absorbDeclaration(
  changes: Changes,
  { statements, clause }: Arm,
  read: Node,
): string | undefined {
  const { ts, snapshot } = changes
  const { parent } = read
  if (
    !ts.isVariableDeclaration(parent) ||
    parent.type ||
    !ts.isVariableDeclarationList(parent.parent)
  )
    return undefined
  const list = parent.parent
  const isFirst = list.parent === statements[0] && list.declarations.length === 1
  // A label with no statement left would share the next arm's body.
  const isAlone = statements.length === 1 && list.parent.parent === clause
  const pattern =
    isFirst && !isAlone && list.flags & ts.NodeFlags.Const
      ? patternOf(snapshot, parent.name)
      : undefined
  if (pattern) changes.remove(list.parent)
  return pattern
}

/** The `x.p.radius` around a read, if that field can be read when the arm is entered. */
function fieldOf(
  { ts, snapshot }: Changes,
  stability: Stability,
  { cases, clause }: Arm,
  read: Node,
): PropertyAccessExpression | undefined {
  const field = read.parent
  if (!ts.isPropertyAccessExpression(field) || isWritten(ts, field)) return undefined
  const { parent, name } = field
  const isCalled = ts.isCallExpression(parent)
    ? parent.expression === field
    : ts.isTaggedTemplateExpression(parent)
  const isRecord = ({ payload }: CaseType): boolean =>
    !!payload &&
    (payload.isIntersection() ||
      !!((payload.getSymbol()?.flags ?? 0) & ts.SymbolFlags.TypeLiteral)) &&
    !!snapshot.checker.getPropertyOfType(payload, name.text)
  const isFixed = stability.isFixedProperty(name.text) || stability.isEarly(field, clause)
  return !isCalled && isFixed && cases.every(isRecord) ? field : undefined
}
