// Tells whether a report on the lowered text is about something that the user wrote.
import type { LoweredFile } from '../../lower/lower-file.js'
import type { Try } from '../../syntax/model.js'
import { declarationsIn } from '../../syntax/standard-view.js'
import { Lines } from '../../text/lines.js'
import type { Segment } from '../../text/span-map.js'
import { contains, slice, type Span } from '../../text/span.js'

const ruleNamed = (names: string): RegExp => new RegExp(`(^|/)(${names})$`)

/** What a rule may say of a name that a pattern declares. The rest is about how it is lowered. */
const aboutBindings = ruleNamed(
  'no-unused-vars|no-shadow|no-shadow-restricted-names|naming-convention|camelcase|id-denylist|id-length|id-match',
)
const aboutVariants = ruleNamed('no-unused-vars|no-shadow')
const aboutThis = ruleNamed('unbound-method')
const aboutDropping = ruleNamed('no-floating-promises|must-use-result')
/** In a chain of `?:`, a binding is a `var` that is declared last. */
const aboutVar = ruleNamed(
  'no-use-before-define|block-scoped-var|no-loop-func|no-useless-assignment',
)
/** Generated code makes a line longer, and has spaces of its own. */
const aboutLines =
  /^@stylistic\/|^(max-len|max-statements-per-line|indent|no-trailing-spaces|no-multi-spaces|semi)$/

export class Subjects {
  private readonly bindings = new Set<number>()
  private readonly uses = new Set<number>()
  private readonly variantNames = new Set<number>()
  /** As `Shape.call`, which the checker also finds on every function. */
  private readonly cases = new Set<string>()
  private readonly payloads: Span[] = []
  private readonly tries: ReadonlyMap<number, Try>
  private readonly constructs: readonly Span[]
  private readonly lines: Lines
  private readonly generatedLines: Lines

  constructor(private readonly lowered: LoweredFile) {
    const { constructs, scopes, variants } = declarationsIn(lowered.parsed)
    for (const { bindings, uses } of scopes) {
      for (const { start } of bindings) this.bindings.add(start)
      for (const { start } of uses) this.uses.add(start)
    }
    for (const { name, cases } of variants) {
      this.variantNames.add(name.span.start)
      for (const each of cases) this.cases.add(`${name.text}.${each.name}`)
      this.payloads.push(...cases.map((each) => each.payload))
    }
    this.tries = new Map([...lowered.probes.tries.keys()].map((each) => [each.span.start, each]))
    this.constructs = constructs
    this.lines = new Lines(lowered.text)
    this.generatedLines = new Lines(lowered.code)
  }

  /** Where in the user's text the report belongs, if anywhere. */
  of(reported: Span, ruleId: string, line: number): Span | undefined {
    const { map, text } = this.lowered
    if (aboutLines.test(ruleId) && this.lines.textOf(line) !== this.generatedLines.textOf(line))
      return undefined
    const first = map.segmentAt(reported.start)
    if (!first) return undefined
    const whole = map.toSourceSpan(reported)
    const { source } = first
    if (first.kind === 'kept' || this.isUse(first)) {
      const isFalse =
        first.kind === 'kept'
          ? aboutThis.test(ruleId) && this.cases.has(slice(text, whole))
          : aboutVar.test(ruleId)
      return !isFalse && this.endsInUserText(reported, whole) ? whole : undefined
    }
    const tried = first.role === 'operand' ? this.tries.get(source.start) : undefined
    if (tried) {
      const takesPayload =
        reported.start === first.generated.start && reported.end >= first.generated.end
      return takesPayload && (!tried.isUnused || aboutDropping.test(ruleId)) ? whole : undefined
    }
    if (!this.isWithin(reported, first)) return undefined
    if (this.bindings.has(source.start)) return aboutBindings.test(ruleId) ? source : undefined
    if (this.variantNames.has(source.start)) return aboutVariants.test(ruleId) ? source : undefined
    // A payload's type is also repeated in the union, on another line, where no directive reaches it.
    const payload =
      first.kind === 'copy' && this.payloads.find((each) => contains(each, source.start))
    return payload && this.lines.lineAt(payload.start) === line ? whole : undefined
  }

  private isUse({ kind, source }: Segment): boolean {
    return kind !== 'generated' && this.uses.has(source.start)
  }

  /** False of a node that only begins with the user's text, as `subject as typeof subject` does. */
  private endsInUserText({ start, end }: Span, whole: Span): boolean {
    const { code, map } = this.lowered
    // A binding's variable is its name, and a suffix. A statement may have been given its `;`.
    const suffix =
      /(\$v\d+(_\d+)?)?\s*;?$/.exec(code.slice(Math.max(start, end - 20), end))?.[0] ?? ''
    const last = map.segmentAt(Math.max(start, end - suffix.length - 1))!
    return (
      last.kind === 'kept' ||
      this.isUse(last) ||
      this.constructs.some(({ start }) => whole.start < start && start < whole.end)
    )
  }

  /** Whether a report covers only a piece of the user's text, or a name that was made from it. */
  private isWithin({ start, end }: Span, { kind, generated }: Segment): boolean {
    const { code, generatedNames } = this.lowered
    return (
      kind !== 'generated' && (end <= generated.end || generatedNames.has(code.slice(start, end)))
    )
  }
}
