import { algebraicCandidates } from './from/algebraic/index.js'
import { tagSwitchCandidates } from './from/switches/index.js'
import { chainCandidates } from './from/ts-pattern/index.js'
import { importCandidates } from './from/ts-enums.js'
import { patternSwitchCandidates, variantCandidates } from './from/variant/index.js'
import { tryCandidates } from './from/variant/tries.js'
import type { Snapshot } from './project/snapshot.js'
import type { Dialect } from './dialects.js'
import { type Candidate, isOn } from './step.js'
import { taggedCandidates } from './to/tagged/index.js'
import { foldCandidates } from './to/variant/fold.js'

export interface Finding {
  readonly dialect: Dialect
  readonly found: readonly Candidate[]
  /** The targets that would change something. */
  readonly targets: readonly string[]
}

/** How much a route can be expected to move. The way out is no way in. */
function promise({ dialect, found }: Finding, all: readonly Finding[]): number {
  if (dialect !== 'unions') return dialect === 'variant' ? -1 : found.length
  // A union with a string for its tag moves, and takes its switches along.
  const types = found.filter(({ cases }) => cases?.length)
  const switches = all.find((each) => each.dialect === 'switches')?.found ?? []
  return types.length + switches.filter((each) => each.cases?.length && isOn(types, each)).length
}

/** What each dialect has in the project. Nothing is analysed, so some of it may yet be skipped. */
export function findDialects(
  snapshot: Snapshot,
  isInPaths: (fileName: string) => boolean,
): Finding[] {
  const unasked = { progress: () => {}, needsConstructors: false, changesExports: false }
  const imports = importCandidates(snapshot, isInPaths)
  const both = ['runtime', 'variant']
  const findings: Finding[] = [
    {
      dialect: 'ts-enums',
      found: [...imports, ...foldCandidates(snapshot, 'keyword')],
      targets: imports.length > 0 ? both : ['variant'],
    },
    {
      dialect: 'algebraic-enum',
      found: algebraicCandidates(snapshot, unasked),
      targets: both,
    },
    { dialect: 'ts-pattern', found: chainCandidates(snapshot), targets: ['variant'] },
    { dialect: 'switches', found: tagSwitchCandidates(snapshot), targets: ['variant'] },
    { dialect: 'unions', found: taggedCandidates(snapshot), targets: ['tagged', ...both] },
    {
      dialect: 'variant',
      found: [
        ...variantCandidates(snapshot),
        ...patternSwitchCandidates(snapshot),
        ...tryCandidates(snapshot),
      ],
      targets: ['runtime'],
    },
  ]
  const present = findings
    .map((each) => ({
      ...each,
      found: each.found
        .filter(({ place }) => isInPaths(place.fileName))
        .sort(
          ({ place: a }, { place: b }) => a.fileName.localeCompare(b.fileName) || a.line - b.line,
        ),
    }))
    .filter(({ found }) => found.length > 0)
  return present.toSorted((left, right) => promise(right, present) - promise(left, present))
}
