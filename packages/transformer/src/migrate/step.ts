import { applyChanges } from './edits/apply.js'
import { Changes } from './edits/changes.js'
import { lineAt, lineBefore } from './edits/lines.js'
import { Overlap } from './edits/render.js'
import { failureOf, Refusal } from './refusal.js'
import type { SourceLocation, Snapshot } from './project/snapshot.js'
import { addedErrors, type Obstacle } from './verify.js'

/** Something that is migrated whole or not at all. */
export interface Candidate {
  readonly kind: 'type' | 'switch' | 'try' | 'import'
  readonly name: string
  readonly place: SourceLocation
  /** How many of its kind it stands for, if not one. */
  readonly count?: number
  /** The names of a type's cases, or of those that a switch's subject can have. */
  readonly cases?: readonly string[]
  /** The name of the type that a switch's subject has, by which `--type` picks it. */
  readonly subjectType?: string | undefined
  /** Whether it leaves every type as it is, so that what can be declared now still can. */
  readonly keepsTypes?: boolean
  /** What was overridden to migrate it. */
  readonly doubts?: () => readonly Refusal[]
  /** Ways to migrate it, the prettiest first. Each records its edits or throws a `Refusal`. */
  readonly plans: readonly ((changes: Changes) => void)[]
}

/** Whether a switch is on one of these types, to judge by its cases. */
export const isOn = (
  types: readonly Pick<Candidate, 'cases'>[],
  { cases = [] }: Pick<Candidate, 'cases'>,
): boolean => types.some((type) => cases.every((name) => type.cases?.includes(name)))

/** A subject, as the name of a switch shows it. */
export const shortened = (text: string): string =>
  text.length < 40 && !text.includes('\n') ? text : '...'

export interface Outcome {
  readonly candidate: Omit<Candidate, 'plans' | 'doubts'>
  /** Absent if it was migrated. */
  readonly obstacle?: Obstacle | undefined
  /** The places to check by hand, if it was migrated by force. */
  readonly doubts?: readonly Obstacle[] | undefined
}

export interface Result {
  readonly snapshot: Snapshot
  readonly outcomes: readonly Outcome[]
}

export type Progress = (activity: string) => void

interface Attempt {
  readonly candidate: Candidate
  readonly plan: number
  readonly changes: Changes
}

const unforeseen = (error: unknown): string => `it could not be analysed (${failureOf(error)})`

/**
 * Migrates as many candidates as add no error. All are tried together, and a group that fails is
 * halved, so a clean project is checked once.
 *
 * @example
 * const { snapshot: next, outcomes } = runStep(snapshot, candidates, () => {})
 */
export function runStep(
  before: Snapshot,
  candidates: readonly Candidate[],
  progress: Progress,
): Result {
  const obstacles = new Map<Candidate, Obstacle>()
  const keepsTypes = candidates.every((each) => each.keepsTypes)
  let snapshot = before

  const obstacleOf = ({ node, message }: Refusal): Obstacle => ({
    place: before.placeOf(node),
    reason: message,
  })

  function attempt(candidate: Candidate, plan: number): Attempt[] {
    const edit = candidate.plans[plan]
    if (!edit) return []
    try {
      const changes = new Changes(before)
      edit(changes)
      return [{ candidate, plan, changes }]
    } catch (error) {
      obstacles.set(
        candidate,
        error instanceof Refusal
          ? obstacleOf(error)
          : { place: candidate.place, reason: unforeseen(error) },
      )
      return attempt(candidate, plan + 1)
    }
  }

  /** Gives what stands in the way of a group; with nothing in its way, it becomes the result. */
  function* check(group: readonly Attempt[], only?: string): Generator<Obstacle> {
    const last = group.at(-1)
    if (!last) return
    try {
      const after = applyChanges(
        before,
        group.map(({ changes }) => changes),
      )
      let isClean = only === undefined
      for (const obstacle of addedErrors(before, after, progress, { only, keepsTypes })) {
        isClean = false
        yield obstacle
      }
      if (isClean) snapshot = after
    } catch (error) {
      const isForeseen = error instanceof Refusal || error instanceof Overlap
      const reason = isForeseen
        ? error.message || 'its edits overlap those of another'
        : unforeseen(error)
      yield { place: last.candidate.place, reason }
    }
  }

  /** Gives `accepted` and as much of `group` as can join it. */
  function sift(accepted: Attempt[], group: readonly Attempt[], only?: string): Attempt[] {
    const [first] = group
    if (!first) return accepted
    const [obstacle] = check([...accepted, ...group], only)
    if (!obstacle) return [...accepted, ...group]
    if (group.length === 1) {
      obstacles.set(first.candidate, obstacle)
      return sift(accepted, attempt(first.candidate, first.plan + 1), only)
    }
    const middle = Math.ceil(group.length / 2)
    return sift(sift(accepted, group.slice(0, middle), only), group.slice(middle), only)
  }

  /** A switch with an error on one of its own lines needs no halving to be found: it takes its next plan. */
  function retrySwitches(
    all: readonly Attempt[],
    found: readonly Obstacle[],
  ): Attempt[] | undefined {
    const places = found.map(({ place: { fileName, text, line } }) => ({
      fileName,
      line: lineBefore(before.textOf(fileName), text, line),
    }))
    const retried = all.map((each) => {
      const { candidate, plan, changes } = each
      const { fileName, text, line: first } = candidate.place
      // What it inserts may be far from it, as a variable at the end of its function.
      const ends = [...changes.files.values()].flatMap(({ edits }) =>
        edits.flatMap(({ start, end }) => (start < end ? end : [])),
      )
      const isToBlame = (error: (typeof places)[number]): boolean =>
        error.fileName === fileName &&
        first <= error.line &&
        error.line <= lineAt(text, Math.max(0, ...ends))
      const isRetried = candidate.kind === 'switch' && places.some(isToBlame)
      return (isRetried && attempt(candidate, plan + 1)[0]) || each
    })
    return retried.some((each, index) => each !== all[index]) ? retried : undefined
  }

  /** Most errors are in the candidate's own file, which is far quicker to check than the project. */
  function siftByFile(all: Attempt[]): Attempt[] {
    const found = [...check(all)]
    if (found.length === 0) return all
    const retried = retrySwitches(all, found)
    if (retried) return siftByFile(retried)
    const failing = new Set(found.map(({ place }) => place.fileName))
    const fileOf = ({ candidate }: Attempt): string => candidate.place.fileName
    const sifted = [...failing].flatMap((fileName) =>
      sift(
        [],
        all.filter((each) => fileOf(each) === fileName),
        fileName,
      ),
    )
    return sift([], [...all.filter((each) => !failing.has(fileOf(each))), ...sifted])
  }

  const all = candidates.flatMap((candidate) => attempt(candidate, 0))
  for (const { candidate } of siftByFile(all)) obstacles.delete(candidate)
  // The plans are left behind, since they hold on to a whole program.
  const outcomes = candidates.map((candidate) => {
    const { kind, name, place, count, cases } = candidate
    const obstacle = obstacles.get(candidate)
    const doubts = obstacle ? undefined : candidate.doubts?.().map(obstacleOf)
    return { candidate: { kind, name, place, count, cases }, obstacle, doubts }
  })
  return { snapshot, outcomes }
}
