import type { Span } from '../text/span.js'
import type { Snapshot } from './project/snapshot.js'
import { type Candidate, type Outcome, type Progress, type Result, runStep } from './step.js'

/** A candidate that may have others inside it. */
export interface Nested extends Candidate {
  readonly span: Span
}

/**
 * Runs a step for each depth of nesting, from the outside in, so that an inner switch is rewritten
 * knowing what the outer one became.
 *
 * @param find gives the candidates in the order of the text
 */
export function runRounds(
  first: Snapshot,
  find: (snapshot: Snapshot) => Nested[],
  progress: Progress,
): Result {
  let snapshot = first
  const outcomes: Outcome[] = []
  // What is skipped is found again, and is known by its position among the candidates of its file.
  let skipped = new Set<string>()
  const keysOf = (all: readonly Nested[]): Map<Candidate, string> => {
    const counts = new Map<string, number>()
    return new Map(
      all.map((each) => {
        const { fileName } = each.place
        counts.set(fileName, (counts.get(fileName) ?? 0) + 1)
        return [each, `${counts.get(fileName)} ${fileName}`]
      }),
    )
  }

  for (;;) {
    const all = find(snapshot)
    const keys = keysOf(all)
    const left = new Set(all.filter((each) => skipped.has(keys.get(each) ?? '')))
    const open = all.filter((each) => !left.has(each))
    const outermost: Nested[] = []
    for (const each of open) {
      const outer = outermost.at(-1)
      const isInside =
        outer?.place.fileName === each.place.fileName && each.span.start < outer.span.end
      if (!isInside) outermost.push(each)
    }

    const result = runStep(snapshot, outermost, progress)
    outcomes.push(...result.outcomes)
    snapshot = result.snapshot
    if (outermost.length === open.length) return { snapshot, outcomes }

    const migrated = new Set(outermost.filter((_, index) => !result.outcomes[index]?.obstacle))
    for (const each of outermost) left.add(each)
    const remaining = all.filter((each) => !migrated.has(each))
    const nextKeys = keysOf(remaining)
    skipped = new Set(
      remaining.filter((each) => left.has(each)).map((each) => nextKeys.get(each) ?? ''),
    )
  }
}
