// A subject is evaluated once. A plain name is tested directly, which narrows it for the arms,
// unless user code, in a guard or in another subject, could reassign it meanwhile.
import type { PatternSwitch, Subject } from '../syntax/model.js'
import { type Code, code, from, join, mark } from '../text/edits.js'
import { slice, spanOf } from '../text/span.js'
import { type AccessPath, spell } from './access-paths.js'
import { narrowsReference } from './assumptions.js'
import type { Lowering } from './lowering.js'

export interface LoweredSubject {
  readonly path: AccessPath
  /** The user's names that the tests read directly. */
  readonly names: readonly string[]
  /** The variables that hold the other subjects, where the switch is an expression. */
  readonly variables: readonly string[]
  /**
   * Replaces the text from `start` to the switch's brace with `before` and the evaluation of the
   * subject. Call it once the arms are written.
   *
   * @param around what encloses that evaluation, if there is any
   */
  readonly finish: (start: number, before: Code, around?: readonly [string, string]) => void
}

const leavesOf = (subject: Subject): Subject[] =>
  subject.kind === 'list' ? subject.items.flatMap(leavesOf) : [subject]

/** The subjects whose values must be kept. */
export function copiedSubjects({ subject, arms }: PatternSwitch, isExpression: boolean): Subject[] {
  const leaves = leavesOf(subject)
  const canReadSubjectDirectly =
    leaves.every((leaf) => leaf.kind !== 'expression') &&
    arms.every((arm) => arm.labels.every((label) => !label.guard))
  // A variable that takes its type from a name, in a loop that assigns that name, would lose it.
  return leaves.filter(
    (leaf) =>
      leaf.kind === 'expression' ||
      (leaf.kind === 'name' && !canReadSubjectDirectly && !(isExpression && leaf.isSteady)),
  )
}

/**
 * @param isExpression whether the switch is lowered to `?:`, where nothing can be declared
 * @param typesVariables whether a `var` takes the type of what it is assigned
 */
export function lowerSubject(
  lowering: Lowering,
  statement: PatternSwitch,
  isExpression: boolean,
  typesVariables = true,
): LoweredSubject {
  const { subjects, declarations, references } = lowering.probes
  const leaves = leavesOf(statement.subject)
  const copies = new Map(
    copiedSubjects(statement, isExpression).map((leaf) => [
      leaf,
      isExpression || statement.form.kind === 'constElse'
        ? lowering.variable('subject')
        : lowering.fresh('subject', leaves.length > 1 ? String(leaves.indexOf(leaf) + 1) : ''),
    ]),
  )
  const used = new Set<Subject>()

  // The first mention has the type that no test has narrowed yet.
  const mention = (leaf: Subject): Code => {
    const probe = mark((offset) => {
      if (subjects.has(leaf)) return
      subjects.set(leaf, offset)
      if (!copies.has(leaf)) declarations.set(leaf, offset)
    })
    return [probe, copies.get(leaf) ?? lowering.repeat(leaf.span)]
  }
  const pathOf = (subject: Subject): AccessPath =>
    subject.kind === 'list'
      ? { kind: 'list', items: subject.items.map(pathOf) }
      : {
          kind: 'root',
          index: leaves.indexOf(subject),
          use: () => (used.add(subject), mention(subject)),
        }

  /** What goes before and after a subject to keep its value. */
  function keeping(leaf: Subject): [Code, Code] {
    const text = slice(lowering.text, leaf.span)
    if (!isExpression) {
      // Through `const subject = v.kind` TypeScript would narrow `v` ahead of the arm's assumption.
      const isAlias = narrowsReference(
        leaf,
        statement.arms.flatMap((arm) => arm.labels),
      )
      const open = isAlias ? '(void 0, ' : text.includes(',') ? '(' : ''
      return [code`const ${mention(leaf)} = ${open}`, open ? '); ' : '; ']
    }
    // A variable widens a literal type, as that of `c ? 'a' : 'b'`, unless it is made `const` first.
    const name = copies.get(leaf)!
    const [assignment, end] = typesVariables
      ? [`${name} = `, ', ']
      : [`${lowering.value('typeAs')}(${name} = `, `, ${name}), `]
    if (leaf.kind === 'name')
      return [assignment, code` as typeof ${lowering.repeat(leaf.span)}${end}`]
    return leaf.kind === 'expression' && leaf.isCompoundLiteral
      ? [assignment, end]
      : [`${assignment}([(`, `)] as const)[0]${end}`]
  }

  function finish(start: number, before: Code, around: readonly [string, string] = ['', '']): void {
    const mentioned = leaves.filter(
      (leaf) => !used.has(leaf) || (leaves.length > 1 && (isExpression || !copies.has(leaf))),
    )
    const [first, last] = copies.size + mentioned.length > 0 ? around : ['', '']
    const put = (end: number, piece: Code): void => {
      const written = from(statement.keyword, piece)
      // An `is` begins with its subject, and what encloses the `is` must come before.
      if (end === statement.span.start) lowering.edits.wrap(statement.span, written, '')
      else lowering.edits.replace(spanOf(start, end), written)
    }
    let pending: Code = [before, first]
    for (const leaf of copies.keys()) {
      const [open, close] = keeping(leaf)
      put(leaf.span.start, [pending, open])
      const probes =
        leaf.kind === 'expression' && leaf.reference?.isTypeof ? references : declarations
      const isNamed = leaf.kind !== 'expression' || !!leaf.reference
      pending = [mark((offset) => isNamed && probes.set(leaf, offset - 1)), close]
      start = leaf.span.end
    }
    const mentions = mentioned.map(
      (leaf) => code`void ${mention(leaf)}${isExpression ? ',' : ';'} `,
    )
    put(statement.bodyStart, [pending, mentions, last])
  }

  return {
    path: pathOf(statement.subject),
    names: leaves
      .filter((leaf) => !copies.has(leaf))
      .map((leaf) => slice(lowering.text, leaf.span)),
    variables: isExpression ? [...copies.values()] : [],
    finish,
  }
}

/** The subject as one value, for the error when nothing matches. */
export const wholeSubject = (path: AccessPath): Code =>
  path.kind === 'list' ? code`[${join(path.items.map(wholeSubject), ', ')}]` : spell(path)
