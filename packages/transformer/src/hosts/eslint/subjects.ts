// Tells whether a report on the lowered text is about something that the user wrote.
import type { LoweredFile } from '../../lower/lower-file.js'
import { bindingsOf } from '../../syntax/pattern-parts.js'
import { Lines } from '../../text/lines.js'
import type { Segment } from '../../text/span-map.js'
import { contains, type Span, spanOf } from '../../text/span.js'

const ruleNamed = (names: string): RegExp => new RegExp(`(^|/)(${names})$`)

/** What a rule may say of a name that a pattern declares. The rest is about how it is lowered. */
const aboutBindings = ruleNamed(
  'no-unused-vars|no-shadow|no-shadow-restricted-names|naming-convention|camelcase|id-denylist|id-length|id-match',
)
const aboutVariants = ruleNamed('no-unused-vars|no-shadow')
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
  private readonly payloads: Span[] = []
  private readonly lines: Lines
  private readonly generatedLines: Lines

  constructor(private readonly lowered: LoweredFile) {
    const { switches, variants } = lowered.parsed
    for (const { labels, uses } of switches.flatMap((each) => each.arms)) {
      for (const { span } of labels.flatMap((each) => bindingsOf(each.pattern)))
        this.bindings.add(span.start)
      for (const { span } of uses) this.uses.add(span.start)
    }
    for (const { name, cases } of variants) {
      this.variantNames.add(name.span.start)
      this.payloads.push(...cases.map((each) => spanOf(each.name.span.end, each.span.end)))
    }
    this.lines = new Lines(lowered.text)
    this.generatedLines = new Lines(lowered.code)
  }

  /** Where in the user's text the report belongs, if anywhere. */
  of(reported: Span, ruleId: string, line: number): Span | undefined {
    const { map } = this.lowered
    if (aboutLines.test(ruleId) && this.lines.textOf(line) !== this.generatedLines.textOf(line))
      return undefined
    const first = map.segmentAt(reported.start)
    if (!first) return undefined
    const whole = map.toSourceSpan(reported)
    if (first.kind === 'kept') return whole
    const { source } = first
    if (this.uses.has(source.start) && first.kind !== 'generated')
      return aboutVar.test(ruleId) ? undefined : whole
    if (!this.isWithin(reported, first)) return undefined
    if (this.bindings.has(source.start)) return aboutBindings.test(ruleId) ? source : undefined
    if (this.variantNames.has(source.start)) return aboutVariants.test(ruleId) ? source : undefined
    // A payload's type is also repeated in the union, on another line, where no directive reaches it.
    const isPayload =
      first.kind === 'copy' && this.payloads.some((each) => contains(each, source.start))
    const declaration = this.payloads.find((each) => contains(each, source.start))
    return isPayload && declaration && this.lines.lineAt(declaration.start) === line
      ? whole
      : undefined
  }

  /** Whether a report covers only a piece of the user's text, or a name that was made from it. */
  private isWithin({ start, end }: Span, { kind, generated }: Segment): boolean {
    const { code, generatedNames } = this.lowered
    return (
      kind !== 'generated' && (end <= generated.end || generatedNames.has(code.slice(start, end)))
    )
  }
}
