// A subject is evaluated once. A plain name is tested directly, which narrows it for the arms,
// unless user code, in a guard or in another subject, could reassign it meanwhile.
import type { PatternSwitch, Subject } from '../syntax/model.js'
import { boundNames } from '../syntax/pattern-parts.js'
import { subjectsIn } from '../syntax/subjects.js'
import { type Code, code, forChecker, from, join, mark } from '../text/edits.js'
import { slice, spanOf } from '../text/span.js'
import { narrowsReference } from './assumptions.js'
import type { Lowering } from './lowering.js'
import { checkerStep, leading, type Step, surelyTrue } from './steps.js'
import type { Temporaries } from './temporaries.js'

export interface LoweredSubject {
  /** Reads one of the subjects. */
  readonly use: (leaf: Subject) => Code
  /** The subject as one value, for the error when nothing matches. */
  readonly whole: () => Code
  /** The user's names that the tests read directly. */
  readonly names: readonly string[]
  /** Whether anything comes before the first test. Ask once the arms are written. */
  readonly hasPrelude: () => boolean
  /**
   * Replaces the text from `start` to the switch's brace with `before` and the evaluation of the
   * subject. Call it once the arms are written.
   *
   * @param isCondition whether that evaluation is to be an operand of `&&`
   */
  readonly finish: (start: number, before: Code, isCondition?: boolean) => void
}

/** The subjects whose values must be kept. */
export function copiedSubjects({ subject, arms }: PatternSwitch, isExpression: boolean): Subject[] {
  const leaves = subjectsIn(subject)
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

/** @param isExpression whether the match is printed as an expression, where nothing can be declared */
export function lowerSubject(
  lowering: Lowering,
  statement: PatternSwitch,
  temporaries: Temporaries,
  isExpression: boolean,
): LoweredSubject {
  const { subjects, declarations, references } = lowering.probes
  const leaves = subjectsIn(statement.subject)
  const textOf = (leaf: Subject): string => slice(lowering.text, leaf.span)
  const isShadowed = (name: string): boolean =>
    statement.arms.some(({ labels, declared }) =>
      [...declared, ...labels.flatMap(({ pattern }) => boundNames(pattern))].includes(name),
    )
  // A name that cannot change is copied only so that its type in the arms stays as it is.
  const isCopiedForChecker = (leaf: Subject): boolean =>
    leaf.kind === 'name' &&
    leaf.isSteadyLocal &&
    lowering.mayRename &&
    !lowering.isRespelt(leaf.span) &&
    !isShadowed(textOf(leaf))
  const copied = copiedSubjects(statement, isExpression)
  const forChecking = copied.filter(isCopiedForChecker)
  const copies = new Map(
    copied.map((leaf) => {
      const stem = forChecking.includes(leaf) ? textOf(leaf) : 'subject'
      return [
        leaf,
        isExpression || statement.form.kind === 'constElse'
          ? lowering.variable(stem)
          : lowering.fresh(stem, leaves.length > 1 ? String(leaves.indexOf(leaf) + 1) : ''),
      ]
    }),
  )
  const used = new Set<Subject>()

  // The first mention has the type that no test has narrowed yet.
  function mention(leaf: Subject): Code {
    const probe = mark((offset) => {
      if (subjects.has(leaf)) return
      subjects.set(leaf, offset)
      if (!copies.has(leaf)) declarations.set(leaf, offset)
    })
    const name = copies.get(leaf)
    if (!name || !forChecking.includes(leaf)) return [probe, name ?? lowering.repeat(leaf.span)]
    return [probe, textOf(leaf), forChecker(name.slice(textOf(leaf).length))]
  }
  const use = (leaf: Subject): Code => (used.add(leaf), mention(leaf))
  const whole = (subject: Subject): Code =>
    subject.kind === 'list' ? code`[${join(subject.items.map(whole), ', ')}]` : use(subject)

  /** What goes before and after a subject to keep its value. */
  function keeping(leaf: Subject): [Code, Code] {
    const probes =
      leaf.kind === 'expression' && leaf.reference?.isTypeof ? references : declarations
    const isNamed = leaf.kind !== 'expression' || !!leaf.reference
    const probe = mark((offset) => isNamed && probes.set(leaf, offset - 1))
    if (!isExpression) {
      // Through `const subject = v.kind` TypeScript would narrow `v` ahead of the arm's assumption.
      const labels = statement.arms.flatMap((arm) => arm.labels)
      const [open, close] = narrowsReference(leaf, labels)
        ? [forChecker('(void 0, '), forChecker(')')]
        : textOf(leaf).includes(',')
          ? '()'
          : ''
      return [code`const ${mention(leaf)} = ${open ?? ''}`, [probe, close ?? '']]
    }
    // A variable widens a literal type, as that of `c ? 'a' : 'b'`, unless it is made `const` first.
    const name = copies.get(leaf)!
    const [before, after] = temporaries.aroundAssignment(name)
    const [open, close] =
      leaf.kind !== 'expression'
        ? ['', code` as typeof ${lowering.repeat(leaf.span)}`]
        : leaf.isCompoundLiteral
          ? ['', '']
          : [
              [forChecker('(['), '('],
              [')', forChecker('] as const)[0]')],
            ]
    temporaries.locals.push({ code: name, isForChecker: forChecking.includes(leaf) })
    return [code`${before}${name} = ${open}`, [probe, close, after]]
  }

  /** The checks ask for the type of each subject, before any test has narrowed it. */
  const unmentioned = (): Subject[] =>
    leaves.filter(
      (leaf) => !used.has(leaf) || (leaves.length > 1 && (isExpression || !copies.has(leaf))),
    )

  function finish(start: number, before: Code, isCondition = false): void {
    const put = (end: number, piece: Code): void => {
      const written = from(statement.keyword, piece)
      // An `is` begins with its subject, and what encloses the `is` must come before.
      if (end === statement.span.start) lowering.edits.wrap(statement.span, written, '')
      else lowering.edits.replace(spanOf(start, end), written)
    }
    const separator = isExpression ? ', ' : '; '
    const kept = copied.filter((leaf) => !forChecking.includes(leaf))
    const steps: Step[] = [
      ...forChecking.map((leaf) => checkerStep(join(keeping(leaf), lowering.repeat(leaf.span)))),
      ...unmentioned().map((leaf) => checkerStep(code`void ${mention(leaf)}`)),
    ]
    const [opening, closing] = isCondition && kept.length + steps.length > 0 ? surelyTrue : ['', '']
    let pending: Code = [before, kept.length > 0 ? opening : '']
    for (const leaf of kept) {
      const [open, close] = keeping(leaf)
      put(leaf.span.start, [pending, open])
      pending = [close, separator]
      start = leaf.span.end
    }
    const rest = [leading(steps, separator), closing, closing && ' && ']
    put(statement.bodyStart, [pending, kept.length > 0 ? rest : forChecker([opening, rest])])
  }

  return {
    use,
    whole: () => whole(statement.subject),
    names: leaves.filter((leaf) => !copies.has(leaf)).map(textOf),
    hasPrelude: () => copies.size + unmentioned().length > 0,
    finish,
  }
}
