// The compiler's own lowering, with the names and imports that a person would choose.
import { Lowering } from '../../../lower/lowering.js'
import type { Arm, Pattern } from '../../../syntax/model.js'
import { mapPattern } from '../../../syntax/pattern-parts.js'
import { occurrences } from '../../../syntax/tree.js'
import type { Changes } from '../../edits/changes.js'
import { freeName } from '../../edits/layout.js'
import { descendants } from '../../project/snapshot.js'
import type { Source } from './source.js'

export class PlainLowering extends Lowering {
  readonly #names = new Map<string, string>()
  readonly #taken: Set<string>

  constructor(
    private readonly changes: Changes,
    private readonly source: Source,
    /** Whether its variables are a block's, and so must be unlike a `var` that another switch adds. */
    private readonly isInBlock = false,
    /** Claims a variable's name, unless another switch that shares their place has it. */
    private readonly claim: (name: string) => boolean = () => true,
  ) {
    super(source.text, false, false, {
      noImplicitAny: source.snapshot.project.is('noImplicitAny'),
      keepsNames: true,
    })
    const identifiers = descendants(source.file).filter(changes.ts.isIdentifier)
    this.#taken = new Set(identifiers.map(({ text }) => text))
  }

  override fresh(stem: string, suffix = ''): string {
    const word = { this: 'self', arguments: 'args', match: 'matching' }
    const plain = Object.entries(word).find(([key]) => key === stem)?.[1] ?? stem
    const wanted = plain + suffix.charAt(0).toUpperCase() + suffix.slice(1)
    const key = `${stem} ${suffix}`
    const name = this.#names.get(key) ?? freeName(wanted, (each) => this.#taken.has(each))
    this.#names.set(key, name)
    this.#taken.add(name)
    return name
  }

  override variable(stem: string): string {
    // A plainer form calls its own constant `subject`, and may be written in the same round.
    const forSubject = this.isInBlock ? 'matched' : 'tested'
    const name = freeName(
      stem === 'subject' ? forSubject : this.isInBlock ? `${stem}Found` : stem,
      (each) =>
        this.#taken.has(each) || !occurrences(this.text, each).next().done || !this.claim(each),
    )
    this.#taken.add(name)
    return name
  }

  override value(name: string): string {
    return this.changes.runtime(this.source.file, name)
  }

  override type(name: string): string {
    return this.changes.runtime(this.source.file, name, 'type')
  }
}

/** The `Maybe` of `Maybe.some(x)` is only there to be checked. */
export function withoutQualifiers(arm: Arm): Arm {
  const strip = (part: Pattern): Pattern =>
    part.kind === 'case' ? { ...part, qualifier: undefined } : part
  return {
    ...arm,
    labels: arm.labels.map((label) => ({ ...label, pattern: mapPattern(label.pattern, strip) })),
  }
}
