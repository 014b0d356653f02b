// The way out: variants and pattern switches become TypeScript that needs no plugin.
import { lazy } from '../../lazy.js'
import type { Snapshot } from '../../project/snapshot.js'
import type { Nested } from '../../rounds.js'
import type { Candidate } from '../../step.js'
import { writeAsClass } from './as-class.js'
import { writeAsEnum } from './as-enum.js'
import { Declaration } from './declaration.js'
import { writeFlatSwitch } from './flat-switch.js'
import { artefactsOf, writeLoweredSwitch } from './lowered-switch.js'
import { Source } from './source.js'

export const patternSwitchCandidates = (snapshot: Snapshot): Nested[] =>
  Source.all(snapshot).flatMap((source) => {
    const artefacts = lazy(() => artefactsOf(source))
    return source.lowered.parsed.switches.map((statement): Nested => {
      const subject = source.textOf(statement.subject.span)
      return {
        kind: 'switch',
        name: `switch (${subject.length < 40 && !subject.includes('\n') ? subject : '...'})`,
        place: source.placeOf(statement.keyword),
        span: statement.span,
        plans: [
          (changes) => writeFlatSwitch(changes, source, statement),
          (changes) => writeLoweredSwitch(changes, source, statement, []),
          (changes) => writeLoweredSwitch(changes, source, statement, artefacts()),
        ],
      }
    })
  })

export const variantCandidates = (snapshot: Snapshot): Candidate[] =>
  Source.all(snapshot).flatMap((source) =>
    source.lowered.parsed.variants.map((variant): Candidate => ({
      kind: 'type',
      name: variant.name.text,
      place: source.placeOf(variant.name.span),
      cases: variant.cases.map(({ name }) => name.text),
      plans: [
        (changes) => writeAsEnum(new Declaration(changes, source, variant)),
        (changes) => writeAsClass(new Declaration(changes, source, variant), false),
        (changes) => writeAsClass(new Declaration(changes, source, variant), true),
      ],
    })),
  )
