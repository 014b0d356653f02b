// The way out: variants and pattern switches become TypeScript that needs no plugin.
import type { Changes } from '../../edits/changes.js'
import { lazy } from '../../../lazy.js'
import { hasFields } from '../../../lower/field-layout.js'
import { isSingle } from '../../../syntax/model.js'
import { spanOf } from '../../../text/span.js'
import { outsideUses, publishedExports } from '../../project/outsiders.js'
import type { Snapshot } from '../../project/snapshot.js'
import { Caution } from '../../refusal.js'
import type { Nested } from '../../rounds.js'
import { type Candidate, shortened } from '../../step.js'
import { writeAsClass } from './as-class.js'
import { writeAsEnum } from './as-enum.js'
import { Declaration } from './declaration.js'
import { writeFlatSwitch } from './flat-switch.js'
import { writeIfChain } from './if-chain.js'
import { writeInPlace } from './in-place.js'
import { artefactsOf, writeLoweredSwitch } from './lowered-switch.js'
import { writePlainSingle } from './singles.js'
import { Source } from './source.js'
import { SwitchText } from './switch-text.js'
import { writeWithFields } from './with-fields.js'

export const patternSwitchCandidates = (snapshot: Snapshot): Nested[] =>
  Source.all(snapshot).flatMap((source) => {
    const artefacts = lazy(() => artefactsOf(source))
    return source.lowered.parsed.switches.map((statement): Nested => {
      const { form, span, arms } = statement
      const shown = shortened(source.textOf(statement.subject.span))
      const text = (): SwitchText => new SwitchText(source, statement)
      if (isSingle(form)) {
        // What sees its bindings, or shares the names and the function that it may add, waits.
        const scopeEnd = form.kind === 'is' && 'span' in form.scope ? form.scope.span.end : 0
        return {
          kind: 'switch',
          name: form.kind === 'is' ? `${shown} is ...` : `const ... = ${shown} else`,
          place: source.placeOf(statement.keyword),
          span: spanOf(span.start, Math.max(arms[0]!.body.end, scopeEnd)),
          plans: [
            (changes) => writePlainSingle(changes, text()),
            (changes) => writeInPlace(changes, text(), []),
            (changes) => writeInPlace(changes, text(), artefacts()),
          ],
        }
      }
      return {
        kind: 'switch',
        name: `switch (${shown})`,
        place: source.placeOf(statement.keyword),
        // Of the switches in one arrow's body the first may give it a block, so the others wait.
        span:
          form.kind === 'expression' && form.scope?.kind === 'expression'
            ? spanOf(statement.span.start, form.scope.span.end)
            : statement.span,
        plans: [
          (changes) => writeFlatSwitch(changes, text()),
          (changes) => writeIfChain(changes, text()),
          (changes) => writeInPlace(changes, text(), []),
          (changes) => writeLoweredSwitch(changes, source, statement, []),
          (changes) => writeLoweredSwitch(changes, source, statement, artefacts()),
          (changes) => writeInPlace(changes, text(), artefacts()),
        ],
      }
    })
  })

export function variantCandidates(snapshot: Snapshot, isForced = false): Candidate[] {
  const outside = lazy(() => [...outsideUses(snapshot), ...publishedExports(snapshot)])
  return Source.all(snapshot).flatMap((source) =>
    source.lowered.parsed.variants.map((variant): Candidate => {
      const caution = new Caution(isForced)
      const write = hasFields(variant) ? writeWithFields : writeAsClass
      const precise = [
        ...(hasFields(variant) ? [] : [writeAsEnum]),
        (each: Declaration) => write(each, false),
      ]
      const plan = (form: (each: Declaration) => void, crosses: boolean) => (changes: Changes) =>
        form(new Declaration(changes, source, variant, outside, caution, crosses))
      const isGeneric = variant.typeParameters.length > 0
      return {
        kind: 'type',
        name: variant.name.text,
        place: source.placeOf(variant.name.span),
        cases: variant.cases.map(({ name }) => name.text),
        doubts: caution.overridden,
        plans: [
          ...precise.map((form) => plan(form, false)),
          ...(isGeneric ? precise : []).map((form) => plan(form, true)),
          plan((each) => write(each, true), true),
        ],
      }
    }),
  )
}
