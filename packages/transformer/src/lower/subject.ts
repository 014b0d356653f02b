import type { PatternSwitch, Subject } from '../syntax/model.js'
import { type Code, code, from, mark } from '../text/edits.js'
import { slice, spanOf } from '../text/span.js'
import type { Lowering } from './lowering.js'
import type { AccessPath } from './access-paths.js'

export interface LoweredSubject {
  readonly path: AccessPath
  /** The user's names that the tests read directly. */
  readonly names: readonly string[]
  /**
   * Replaces the text from `start` to the switch's brace with `before` and the evaluation of the
   * subject. Call it once the arms are written.
   */
  readonly finish: (start: number, before: Code) => void
}

const leavesOf = (subject: Subject): Subject[] =>
  subject.kind === 'list' ? subject.items.flatMap(leavesOf) : [subject]

/**
 * Evaluates the subject once. A plain name is tested directly, which narrows it for the arms,
 * unless user code, in a guard or in another subject, could reassign it meanwhile.
 */
export function lowerSubject(lowering: Lowering, statement: PatternSwitch): LoweredSubject {
  const { subjects, declarations } = lowering.probes
  const leaves = leavesOf(statement.subject)
  const canReadSubjectDirectly =
    leaves.every((leaf) => leaf.kind !== 'expression') &&
    statement.arms.every((arm) => arm.labels.every((label) => !label.guard))
  const isDirect = (leaf: Subject): boolean => leaf.kind === 'this' || canReadSubjectDirectly
  const used = new Set<Subject>()

  // The first mention has the type that no test has narrowed yet.
  const mention = (leaf: Subject): Code => {
    const probe = mark((offset) => {
      if (subjects.has(leaf)) return
      subjects.set(leaf, offset)
      if (isDirect(leaf)) declarations.set(leaf, offset)
    })
    const number = leaves.length > 1 ? String(leaves.indexOf(leaf) + 1) : ''
    return [probe, isDirect(leaf) ? lowering.repeat(leaf.span) : lowering.fresh('subject', number)]
  }
  const pathOf = (subject: Subject): AccessPath =>
    subject.kind === 'list'
      ? { kind: 'list', items: subject.items.map(pathOf) }
      : {
          kind: 'root',
          index: leaves.indexOf(subject),
          use: () => (used.add(subject), mention(subject)),
        }

  function finish(start: number, before: Code): void {
    let pending = before
    for (const leaf of leaves.filter((each) => !isDirect(each))) {
      const [open, close] = slice(lowering.text, leaf.span).includes(',') ? ['(', ')'] : ['', '']
      const declaration = code`${pending}const ${mention(leaf)} = ${open}`
      lowering.edits.replace(spanOf(start, leaf.span.start), from(statement.keyword, declaration))
      pending = [mark((offset) => declarations.set(leaf, offset - 1)), close, '; ']
      start = leaf.span.end
    }
    const mentions = leaves
      .filter((leaf) => !used.has(leaf) || (isDirect(leaf) && leaves.length > 1))
      .map((leaf) => code`void ${mention(leaf)}; `)
    const rest = from(statement.keyword, [pending, mentions])
    lowering.edits.replace(spanOf(start, statement.bodyStart), rest)
  }

  return {
    path: pathOf(statement.subject),
    names: leaves.filter(isDirect).map((leaf) => slice(lowering.text, leaf.span)),
    finish,
  }
}
