// Lowers the labels of one switch, each with what the labels before it have shown.
import type {
  Arm,
  BindingPattern,
  Label,
  Name,
  ObjectPattern,
  Pattern,
  PatternSwitch,
} from '../syntax/model.js'
import { matchesAnything } from '../syntax/pattern-parts.js'
import { occurrences } from '../syntax/tree.js'
import type { Code } from '../text/edits.js'
import { slice, spanOf } from '../text/span.js'
import { type AccessPath, hasUserKey } from './access-paths.js'
import { failing, narrowsReference, referenceConditions } from './assumptions.js'
import { takenFrom } from './earlier-labels.js'
import type { LoweredPattern } from './lowered-pattern.js'
import type { Lowering } from './lowering.js'
import { PatternLowering } from './patterns.js'
import type { PlannedArm } from './plan.js'
import { Siblings } from './siblings.js'
import type { LoweredSubject } from './subject.js'
import type { Temporaries } from './temporaries.js'

export class LabelLowering {
  readonly siblings: Siblings
  private readonly feedsBack: boolean
  private readonly patterns: PatternLowering
  private readonly labels: readonly Label[]
  private readonly narrowsReference: boolean

  /** @param nestsTests whether arms that begin alike share those tests, which keeps their narrowing */
  constructor(
    private readonly lowering: Lowering,
    private readonly statement: PatternSwitch,
    private readonly subject: LoweredSubject,
    readonly temporaries: Temporaries,
    private readonly nestsTests: boolean,
  ) {
    this.labels = statement.arms.flatMap((arm) => arm.labels)
    const { form } = statement
    this.siblings = new Siblings(statement)
    this.feedsBack = !nestsTests && 'feedsBack' in form && form.feedsBack
    this.patterns = new PatternLowering(lowering, this.siblings, temporaries)
    this.narrowsReference = narrowsReference(statement.subject, this.labels)
  }

  /**
   * @param pattern that of `label`, or those of all the arm's labels as one
   * @param planned says what a run has already tested
   */
  lower(
    arm: Arm,
    label: Label,
    pattern: Pattern,
    retries: boolean,
    planned?: PlannedArm,
  ): LoweredPattern {
    const { lowering, statement, subject } = this
    const earlier = (): Pattern[] =>
      this.labels
        .slice(0, this.labels.indexOf(label))
        .flatMap((each) => (each.guard ? [] : each.pattern))
    const known = (own: Pattern, target: Pattern, path: AccessPath): Code[] =>
      earlier()
        .flatMap((each) => takenFrom(lowering.text, each, own, target))
        .flatMap((each) => failing(lowering, path, each))
    const knownOf = (binding: BindingPattern, path: AccessPath, heldIn = path): Code[] => {
      const isLost =
        hasUserKey(path) ||
        heldIn !== path ||
        (!this.nestsTests && path !== subject.path && path.kind !== 'list')
      return isLost && this.siblings.of(binding).hasTests ? known(pattern, binding, heldIn) : []
    }

    const lowered = this.patterns.lower(pattern, subject.path, {
      retries,
      dispatched: planned?.dispatched,
      knownOf,
      feedsBack: this.feedsBack,
    })
    if (this.narrowsReference)
      lowered.assumptions.push(
        ...referenceConditions(
          lowering,
          statement.subject,
          planned?.representative
            ? { kind: 'or', span: pattern.span, alternatives: planned.cases }
            : pattern,
          earlier,
        ),
      )
    if (pattern.kind !== 'object') return lowered
    // The body may read from the subject what another label has tested.
    for (const key of this.keysReadIn(arm, label, pattern)) {
      const target: Pattern = { kind: 'wildcard', span: key.span }
      const own: Pattern = {
        ...pattern,
        properties: [{ key, pattern: target }, ...pattern.properties],
      }
      lowered.assumptions.push(...known(own, target, { kind: 'property', of: subject.path, key }))
    }
    return lowered
  }

  /** The keys that earlier labels test alone, of which an arm that mentions the subject speaks too. */
  private keysReadIn(arm: Arm, label: Label, own: ObjectPattern): Name[] {
    const [name, other] = this.subject.names
    const text = slice(this.lowering.text, spanOf(label.pattern.span.end, arm.body.end))
    const mentions = (word: string): boolean => word !== '' && !occurrences(text, word).next().done
    if (!name || other || !mentions(name)) return []
    const keys = new Map<string, Name>()
    for (const { pattern } of this.labels.slice(0, this.labels.indexOf(label))) {
      const tested =
        pattern.kind === 'object'
          ? pattern.properties.filter((each) => !matchesAnything(each.pattern))
          : []
      if (tested.length === 1) keys.set(tested[0]!.key.text, tested[0]!.key)
    }
    for (const { key, pattern } of own.properties)
      if (pattern.kind !== 'wildcard') keys.delete(key.text)
    return [...keys.values()].filter((key) => mentions(key.text))
  }
}
