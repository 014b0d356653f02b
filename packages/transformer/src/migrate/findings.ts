import { algebraicCandidates } from './from/algebraic/index.js'
import { tagSwitchCandidates } from './from/switches/index.js'
import { chainCandidates } from './from/ts-pattern/index.js'
import { importCandidates } from './from/ts-enums.js'
import { unionCandidates } from './from/unions/index.js'
import { patternSwitchCandidates, variantCandidates } from './from/variant/index.js'
import type { Snapshot } from './project/snapshot.js'
import type { Dialect } from './dialects.js'
import type { Candidate } from './step.js'
import { foldCandidates } from './to/variant/fold.js'

export interface Finding {
  readonly dialect: Dialect
  readonly found: readonly Candidate[]
  /** The targets that would change something. */
  readonly targets: readonly string[]
}

/** How much a route can be expected to move. Most unions are skipped, and the way out is no way in. */
const promise = ({ dialect, found }: Finding): number =>
  dialect === 'variant' ? -1 : dialect === 'unions' ? 0 : found.length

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
    { dialect: 'unions', found: unionCandidates(snapshot, unasked), targets: both },
    {
      dialect: 'variant',
      found: [...variantCandidates(snapshot), ...patternSwitchCandidates(snapshot)],
      targets: ['runtime'],
    },
  ]
  return findings
    .map((each) => ({
      ...each,
      found: each.found
        .filter(({ place }) => isInPaths(place.fileName))
        .sort(
          ({ place: a }, { place: b }) => a.fileName.localeCompare(b.fileName) || a.line - b.line,
        ),
    }))
    .filter(({ found }) => found.length > 0)
    .sort((left, right) => promise(right) - promise(left))
}
