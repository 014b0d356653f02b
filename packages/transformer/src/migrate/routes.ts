// The steps that lead from each dialect to each target. Every way to `{ case, p }` variants goes by the runtime API.
import type { Dialect, Target } from './dialects.js'
import { algebraicCandidates } from './from/algebraic/index.js'
import { tagSwitchCandidates } from './from/switches/index.js'
import { chainCandidates } from './from/ts-pattern/index.js'
import { importCandidates } from './from/ts-enums.js'
import { unionCandidates } from './from/unions/index.js'
import { patternSwitchCandidates, variantCandidates } from './from/variant/index.js'
import { tryCandidates } from './from/variant/tries.js'
import type { Snapshot } from './project/snapshot.js'
import { type Nested, runRounds } from './rounds.js'
import { type Candidate, isOn, type Outcome, type Progress, type Result, runStep } from './step.js'
import { taggedCandidates } from './to/tagged/index.js'
import { foldCandidates } from './to/variant/fold.js'
import type { Style } from './to/variant/labels.js'
import { switchCandidates } from './to/variant/switches.js'

export interface Request {
  readonly from: Dialect
  readonly to: Target
  readonly style: Style
  /** The names of the types to migrate; all of them if empty. */
  readonly types: readonly string[]
  /** Whether the named types are to change even where their shape may be seen. */
  readonly isForced: boolean
  /** Whether the types and switches of a file are to be migrated. Their uses are, wherever they stand. */
  readonly isInPaths: (fileName: string) => boolean
  readonly progress: Progress
}

type Described = Outcome['candidate']

/**
 * Works out a migration in memory.
 *
 * @example
 * const { snapshot: after, outcomes } = migrate(new Snapshot(project), request)
 */
export function migrate(snapshot: Snapshot, request: Request): Result {
  if (request.from === 'variant') return fromVariants(snapshot, request)
  if (request.from === 'switches') return fromSwitches(snapshot, request)
  if (request.from === 'ts-pattern')
    return runStep(snapshot, chosen(chainCandidates(snapshot), request), request.progress)
  if (request.from === 'ts-enums') return fromTsEnums(snapshot, request)
  if (request.to === 'tagged') return toTagged(snapshot, request)
  const find = request.from === 'unions' ? unionCandidates : algebraicCandidates
  const reshaping = {
    progress: request.progress,
    needsConstructors: request.to === 'variant',
    changesExports: request.types.length > 0,
    isForced: request.isForced,
  }
  const candidates = chosen(find(snapshot, reshaping), request)
  return request.to === 'runtime'
    ? runStep(snapshot, candidates, request.progress)
    : reshapeToVariants(snapshot, candidates, request)
}

function chosen(
  candidates: readonly Candidate[],
  { types, isInPaths, from }: Request,
): Candidate[] {
  const found = candidates.filter(
    ({ name, place }) => isInPaths(place.fileName) && (types.length === 0 || types.includes(name)),
  )
  const unknown = types.find((type) => !found.some(({ name }) => name === type))
  if (unknown === undefined) return found
  const known = [...new Set(candidates.map(({ name }) => name))].slice(0, 20).join(', ')
  throw new Error(
    `'--from ${from}' finds no type named ${unknown} here.${known && ` The project has ${known}.`}`,
  )
}

const migrated = ({ outcomes }: Result): Described[] =>
  outcomes.filter(({ obstacle }) => !obstacle).map(({ candidate }) => candidate)

const joined = (...results: readonly Pick<Result, 'outcomes'>[]): Outcome[] =>
  results.flatMap(({ outcomes }) => outcomes)

function toPatterns(
  snapshot: Snapshot,
  request: Request,
  isWanted: (each: Described) => boolean,
): Result {
  const find = (each: Snapshot): ReturnType<typeof switchCandidates> =>
    switchCandidates(each, request.style).filter(isWanted)
  return runRounds(snapshot, find, request.progress)
}

function toTagged(snapshot: Snapshot, request: Request): Result {
  const variants = runStep(snapshot, chosen(taggedCandidates(snapshot), request), request.progress)
  const types = migrated(variants)
  const find = (each: Snapshot): Nested[] =>
    tagSwitchCandidates(each, request.isForced).filter(
      (one) => one.cases?.length && isOn(types, one),
    )
  const switches = untilNothingMoves(variants.snapshot, find, request)
  return { snapshot: switches.snapshot, outcomes: joined(variants, switches) }
}

function fromSwitches(first: Snapshot, request: Request): Result {
  const { types, isInPaths, isForced } = request
  const find = (each: Snapshot): Nested[] => {
    const all = tagSwitchCandidates(each, isForced)
    const isNamed = ({ subjectType = '' }: Nested): boolean =>
      types.length === 0 || types.includes(subjectType)
    const unknown = types.find((type) => !all.some(({ subjectType }) => subjectType === type))
    if (each === first && unknown !== undefined)
      throw new Error(`'--from switches' finds no switch on a type named ${unknown}.`)
    return all.filter((one) => isInPaths(one.place.fileName) && isNamed(one))
  }
  return untilNothingMoves(first, find, request)
}

/** Folding removes inner switches, by which a round would lose count. */
function untilNothingMoves(
  first: Snapshot,
  find: (each: Snapshot) => Nested[],
  request: Request,
): Result {
  const done: Outcome[] = []
  for (let snapshot = first; ;) {
    const result = runRounds(snapshot, find, request.progress)
    if (result.snapshot === snapshot) return { snapshot, outcomes: [...done, ...result.outcomes] }
    done.push(...result.outcomes.filter(({ obstacle }) => !obstacle))
    snapshot = result.snapshot
  }
}

function fromTsEnums(snapshot: Snapshot, request: Request): Result {
  const { progress, isInPaths, style, types } = request
  const imports = runStep(snapshot, importCandidates(snapshot, isInPaths), progress)
  if (request.to === 'runtime') return imports
  if (imports.outcomes.some(({ obstacle }) => obstacle)) {
    const reason = 'the imports of ts-enums must move first'
    const waiting = chosen(foldCandidates(snapshot, style), request).map((candidate) => ({
      candidate,
      obstacle: { place: candidate.place, reason },
    }))
    return { snapshot, outcomes: joined(imports, { outcomes: waiting }) }
  }

  const folds = runStep(
    imports.snapshot,
    chosen(foldCandidates(imports.snapshot, style, request.isForced), request),
    progress,
  )
  const switches = toPatterns(
    folds.snapshot,
    request,
    (each) => isOn(migrated(folds), each) || (types.length === 0 && isInPaths(each.place.fileName)),
  )
  return { snapshot: switches.snapshot, outcomes: joined(imports, folds, switches) }
}

/** A type that reaches the runtime API but cannot go on is put back, and the rest start again. */
function reshapeToVariants(
  snapshot: Snapshot,
  candidates: readonly Candidate[],
  request: Request,
): Result {
  const { progress, style } = request
  const isSame = (left: Described, right: Described): boolean =>
    left.name === right.name && left.place.fileName === right.place.fileName
  const skipped: Outcome[] = []
  for (let left = candidates; ;) {
    const reshaped = runStep(snapshot, left, progress)
    const types = migrated(reshaped)
    const foldable = types.length > 0 ? foldCandidates(reshaped.snapshot, style) : []
    const folds = runStep(
      reshaped.snapshot,
      foldable.filter((each) => types.some((type) => isSame(type, each))),
      progress,
    )

    const stuck = types.flatMap((candidate): Outcome[] => {
      const own = folds.outcomes.filter((each) => isSame(each.candidate, candidate))
      const unnamed = {
        place: candidate.place,
        reason: 'its constructors have another name than its type',
      }
      const obstacle = own.length > 0 ? own.find((each) => each.obstacle)?.obstacle : unnamed
      return obstacle ? [{ candidate, obstacle }] : []
    })
    if (stuck.length === 0) {
      const switches = toPatterns(folds.snapshot, request, (each) => isOn(types, each))
      return {
        snapshot: switches.snapshot,
        outcomes: joined(reshaped, { outcomes: skipped }, switches),
      }
    }
    skipped.push(...stuck, ...reshaped.outcomes.filter(({ obstacle }) => obstacle))
    left = left.filter((each) => !skipped.some(({ candidate }) => candidate.place === each.place))
  }
}

function fromVariants(snapshot: Snapshot, request: Request): Result {
  const { progress, isInPaths, types } = request
  // A pattern switch needs no variant, but only a variant of its own file may be what makes it one.
  const homes = new Set(
    chosen(variantCandidates(snapshot), request).map(({ place }) => place.fileName),
  )
  const isWanted = ({ place: { fileName } }: Described): boolean =>
    types.length > 0 ? homes.has(fileName) : isInPaths(fileName)
  // A switch may become a function, from which a `try` in it would then return.
  const tries = runStep(snapshot, tryCandidates(snapshot).filter(isWanted), progress)
  const waiting = new Set(
    tries.outcomes.flatMap(({ obstacle, candidate }) => (obstacle ? candidate.place.fileName : [])),
  )
  const switches = runRounds(
    tries.snapshot,
    (each) =>
      patternSwitchCandidates(each).filter(
        (one) => isWanted(one) && !waiting.has(one.place.fileName),
      ),
    progress,
  )
  const declarations = runStep(
    switches.snapshot,
    chosen(variantCandidates(switches.snapshot, request.isForced), request),
    progress,
  )
  return { snapshot: declarations.snapshot, outcomes: joined(declarations, switches, tries) }
}
