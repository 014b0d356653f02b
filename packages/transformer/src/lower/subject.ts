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
   */
  readonly finish: (start: number, before: Code) => void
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

/** @param isExpression whether the switch is lowered to `?:`, where nothing can be declared */
export function lowerSubject(
  lowering: Lowering,
  statement: PatternSwitch,
  isExpression: boolean,
): LoweredSubject {
  const { subjects, declarations, references } = lowering.probes
  const leaves = leavesOf(statement.subject)
  const copies = new Map(
    copiedSubjects(statement, isExpression).map((leaf) => [
      leaf,
      isExpression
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
    const assignment = `${copies.get(leaf)} = `
    if (leaf.kind === 'name') return [assignment, code` as typeof ${lowering.repeat(leaf.span)}, `]
    return leaf.kind === 'expression' && leaf.isCompoundLiteral
      ? [assignment, ', ']
      : [`${assignment}([(`, ')] as const)[0], ']
  }

  function finish(start: number, before: Code): void {
    let pending = before
    for (const leaf of copies.keys()) {
      const [open, close] = keeping(leaf)
      lowering.edits.replace(
        spanOf(start, leaf.span.start),
        from(statement.keyword, [pending, open]),
      )
      const probes =
        leaf.kind === 'expression' && leaf.reference?.isTypeof ? references : declarations
      pending = [mark((offset) => probes.set(leaf, offset - 1)), close]
      start = leaf.span.end
    }
    const mentions = leaves
      .filter(
        (leaf) => !used.has(leaf) || (leaves.length > 1 && (isExpression || !copies.has(leaf))),
      )
      .map((leaf) => code`void ${mention(leaf)}${isExpression ? ',' : ';'} `)
    lowering.edits.replace(
      spanOf(start, statement.bodyStart),
      from(statement.keyword, [pending, mentions]),
    )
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
