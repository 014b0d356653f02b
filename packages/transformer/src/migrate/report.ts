import path from 'node:path'
import { lineBefore } from './edits/lines.js'
import { hunksOf } from './hunks.js'
import type { SourceLocation, Snapshot } from './project/snapshot.js'
import type { Request } from './routes.js'
import type { Candidate, Outcome } from './step.js'
import type { Finding } from './findings.js'

const nouns = {
  type: ['type', 'types'],
  switch: ['switch', 'switches'],
  try: ["statement with 'try'", "statements with 'try'"],
  import: ['import', 'imports'],
}

/** Puts what the command prints into words, with paths relative to `directory`. */
export class Report {
  constructor(private readonly directory: string) {}

  /** A patch that `git apply` takes. */
  diff(before: Snapshot, after: Snapshot, fileName: string): string {
    const name = this.#relative(fileName)
    const mark = before.project.read(fileName)?.encoding.byteOrderMark ? '\uFEFF' : ''
    const [from, to] = [mark + before.textOf(fileName), mark + after.textOf(fileName)]
    return [`--- a/${name}`, `+++ b/${name}`, ...hunksOf(from, to), ''].join('\n')
  }

  /** @param onDisk the files as the user will find them, in which the lines are counted */
  skipped(outcomes: readonly Outcome[], onDisk: Snapshot): string[] {
    return inOrder(
      outcomes.flatMap(({ candidate: { name, place }, obstacle }) => {
        if (!obstacle) return []
        const [at, home] = [this.#located(obstacle.place, onDisk), this.#located(place, onDisk)]
        return [`${at}: skipped ${name}${at === home ? '' : ` (${home})`}: ${obstacle.reason}`]
      }),
    )
  }

  /** What `--force` overrode. */
  doubts(outcomes: readonly Outcome[], onDisk: Snapshot): string[] {
    const lines = outcomes.flatMap(({ candidate: { name }, doubts = [] }) =>
      doubts.map(
        ({ place, reason }) => `${this.#located(place, onDisk)}: check ${name} by hand: ${reason}`,
      ),
    )
    return inOrder([...new Set(lines)])
  }

  warnings(outcomes: readonly Outcome[], { from, to }: Request, isConfigured: boolean): string[] {
    const has = (kind: Candidate['kind']): boolean =>
      outcomes.some(({ candidate, obstacle }) => candidate.kind === kind && !obstacle)
    const warnings = [
      (from === 'unions' || from === 'algebraic-enum') &&
        to !== 'tagged' &&
        has('type') &&
        `--from ${from} changes the shape of the values to { case, p }. Stored data and code outside this project that know the old shape will not follow.`,
      to === 'tagged' &&
        has('type') &&
        "the fields of these types are now readonly, and each type's name is also a value, which a module exports with it.",
      (from === 'variant' || from === 'ts-enums') &&
        has('type') &&
        'the values get another prototype, which console.log and strict comparisons in tests can show.',
      from === 'ts-enums' &&
        has('type') &&
        "'case' and 'p' are then read-only to the checker alone: an untyped write changes a value, where it threw.",
      has('import') &&
        "'unit' prints as Symbol(casework.unit), which snapshots and tests of messages can show.",
      from === 'ts-pattern' &&
        has('switch') &&
        'a value that no arm matches now throws MatchError, and not NonExhaustiveError.',
      to !== 'runtime' &&
        from !== 'ts-pattern' &&
        has('switch') &&
        'a pattern switch with no default throws MatchError for a value that its type rules out.',
      to !== 'runtime' &&
        !isConfigured &&
        (has('type') || has('switch')) &&
        "the result needs the Casework compiler, which the tsconfig does not name. Run 'casework init'.",
    ]
    return warnings.flatMap((warning) => (warning ? [`Warning: ${warning}`] : []))
  }

  summary(
    outcomes: readonly Outcome[],
    { from }: Request,
    files: number,
    isWritten: boolean,
  ): string {
    const of = (isSkipped: boolean): string =>
      counted(
        outcomes
          .filter(({ obstacle }) => !!obstacle === isSkipped)
          .map(({ candidate }) => candidate),
        from === 'switches' || from === 'ts-pattern' ? '0 switches' : undefined,
      )
    const done = `${of(false)} in ${files} ${files === 1 ? 'file' : 'files'}; skipped ${of(true)}.`
    if (isWritten || files === 0) return `Migrated ${done}`
    return `Would migrate ${done} Add --write to apply this.`
  }

  /** @param options the rest of the command line, to repeat in each command */
  findings(findings: readonly Finding[], options: readonly string[]): string[] {
    if (findings.length === 0) return ['Found nothing to migrate.']
    const quoted = options.map((word) =>
      /^[\w./@:=\\-]+$/.test(word) ? word : JSON.stringify(word),
    )
    return findings
      .flatMap(({ dialect, found, targets }) => [
        `${dialect}: ${counted(found)}`,
        ...found
          .filter(({ kind }) => kind !== 'switch' && kind !== 'try')
          .map(({ name, place }) => `  ${this.#relative(place.fileName)}:${place.line}: ${name}`),
        ...targets.map(
          (to) =>
            `  $ ${['casework migrate', ...quoted, `--from ${dialect} --to ${to}`].join(' ')}`,
        ),
        '',
      ])
      .slice(0, -1)
  }

  #located({ fileName, text, line }: SourceLocation, onDisk: Snapshot): string {
    const now = onDisk.textOf(fileName)
    return `${this.#relative(fileName)}:${now === text ? line : lineBefore(now, text, line)}`
  }

  #relative(fileName: string): string {
    return path.relative(this.directory, fileName).replaceAll(path.sep, '/')
  }
}

const inOrder = (lines: string[]): string[] =>
  lines.sort((left, right) => left.localeCompare(right, 'en', { numeric: true }))

/** `2 types and 1 switch`. */
function counted(candidates: readonly Outcome['candidate'][], none = '0 types'): string {
  const counts = Object.entries(nouns).flatMap(([kind, [one, many]]) => {
    const total = candidates
      .filter((each) => each.kind === kind)
      .reduce((sum, { count = 1 }) => sum + count, 0)
    return total > 0 ? [`${total} ${total === 1 ? one : many}`] : []
  })
  const last = counts.pop() ?? none
  return counts.length > 0 ? `${counts.join(', ')} and ${last}` : last
}
