import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { Failure } from '../migrate/failure.js'
import { encode } from '../migrate/project/encoding.js'
import { type Compiler, findConfig, Project } from '../migrate/project/project.js'
import { Snapshot } from '../migrate/project/snapshot.js'
import { replaceFiles } from '../migrate/project/write.js'
import { Report } from '../migrate/report.js'
import { dialects, migrate, type Request } from '../migrate/routes.js'
import type { Progress } from '../migrate/step.js'
import { survey } from '../migrate/survey.js'
import { describe, placeOfError } from '../migrate/verify.js'
import { UsageError } from './usage.js'

export const migrateHelp = `Usage: casework migrate [paths] [--from <dialect>] [options]

Rewrites sum types, and every use of them in the project. Without --write it prints a diff and
changes nothing. Without --from it lists what it finds. Paths pick the types declared in them.

  --from <dialect>      ts-enums        @technicated/ts-enums, or makeEnum from the runtime
                        algebraic-enum  algebraic_enum 0.1, 0.4 or 0.5
                        unions          hand-written discriminated unions
                        variant         Casework's own syntax, back to plain TypeScript
  --to <target>         runtime (the default), which needs no compiler plugin, or variant
  --style <spelling>    for --to variant: keyword (the default), or class for standard syntax
  --type <name>         only this type; repeat it, or separate names with commas
  -p, --project <path>  the tsconfig, or its folder (by default the nearest)
  --write               change the files
`

const options = {
  from: { type: 'string' },
  to: { type: 'string' },
  style: { type: 'string' },
  type: { type: 'string', multiple: true },
  project: { type: 'string', short: 'p' },
  write: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const

type Arguments = ReturnType<typeof parseArgs<{ options: typeof options; allowPositionals: true }>>

/** Where the command runs and prints. */
export interface Terminal {
  readonly directory: string
  readonly stdout: { write(text: string): unknown }
  readonly stderr: { write(text: string): unknown; isTTY?: boolean; columns?: number }
}

/**
 * Runs `casework migrate`, and gives its exit code: 0 also where something was skipped, 1 if it could
 * not run or write, and 2 for a mistake in the command line.
 */
export function migrateCommand(
  args: string[],
  ts: Compiler,
  terminal: Terminal = { directory: process.cwd(), stdout: process.stdout, stderr: process.stderr },
): number {
  const progress = progressOn(terminal)
  try {
    const parsed = readArguments(args)
    const output = parsed.values.help ? migrateHelp : run(ts, parsed, terminal.directory, progress)
    progress('')
    terminal.stdout.write(output)
    return 0
  } catch (error) {
    progress('')
    const isFileError = error instanceof Error && 'syscall' in error
    if (!(error instanceof Failure || error instanceof UsageError || isFileError)) throw error
    const advice =
      error instanceof UsageError ? "\nRun 'casework migrate --help' for its usage." : ''
    terminal.stderr.write(`casework migrate: ${error.message}${advice}\n`)
    return error instanceof UsageError ? 2 : 1
  }
}

function readArguments(args: string[]): Arguments {
  try {
    return parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    throw error instanceof TypeError ? new UsageError(error.message.split(/\.\s/)[0]) : error
  }
}

function oneOf<Word extends string>(option: string, value: string, words: readonly Word[]): Word {
  const word = words.find((each) => each === value)
  if (word) return word
  throw new UsageError(`--${option} takes one of ${words.join(', ')}, not '${value}'`)
}

function readRequest({ values }: Arguments): Omit<Request, 'isInPaths' | 'progress'> | undefined {
  const to = oneOf('to', values.to ?? 'runtime', ['runtime', 'variant'])
  const style = oneOf('style', values.style ?? 'keyword', ['keyword', 'class'])
  const types = (values.type ?? []).flatMap((each) => each.split(',')).map((each) => each.trim())
  if (values.from === undefined) {
    if (values.write) throw new UsageError(`--write needs --from, one of ${dialects.join(', ')}`)
    return undefined
  }
  const from = oneOf('from', values.from, dialects)
  if (from === 'variant' && to === 'variant')
    throw new UsageError('--from variant goes only --to runtime')
  if (values.style && to !== 'variant') throw new UsageError('--style needs --to variant')
  if (types.length > 0 && from === 'ts-enums' && to === 'runtime') {
    throw new UsageError('--type cannot be used here: the imports of ts-enums move all together')
  }
  return { from, to, style, types }
}

function run(ts: Compiler, parsed: Arguments, directory: string, progress: Progress): string {
  const { values, positionals } = parsed
  const wanted = readRequest(parsed)
  const paths = positionals.map((each) => path.resolve(directory, each))
  const missing = paths.find((each) => !fs.existsSync(each))
  if (missing) throw new Failure(`${missing} does not exist`)

  progress('Reading the project')
  const project = new Project(ts, findConfig(ts, directory, values.project, paths[0]))
  const before = new Snapshot(project)
  const isInPaths = pathFilter(before, paths)
  const report = new Report(directory)
  const lines = (all: readonly string[]): string => all.map((line) => `${line}\n`).join('')
  if (!wanted) {
    const repeated = [...positionals, ...(values.project ? ['-p', values.project] : [])]
    return lines(report.findings(survey(before, isInPaths), repeated))
  }

  checkReady(before)
  const request = { ...wanted, isInPaths, progress }
  const { snapshot: after, outcomes } = migrate(before, request)
  const changed = [...after.texts.keys()]
    .filter((name) => after.textOf(name) !== before.textOf(name))
    .sort()
  if (values.write) {
    replaceFiles(
      changed.map((fileName) => {
        // Only a file that was read can have been changed.
        const { bytes, encoding } = project.read(fileName)!
        return { fileName, before: bytes, after: encode(after.textOf(fileName), encoding) }
      }),
    )
  }
  const diffs = values.write ? [] : changed.map((name) => report.diff(before, after, name))
  return lines([
    ...(diffs.length > 0 ? [diffs.join('')] : []),
    ...report.skipped(outcomes, values.write ? after : before),
    ...report.warnings(outcomes, request, project.casework.isConfigured),
    report.summary(outcomes, changed.length, values.write ?? false),
  ])
}

function pathFilter({ files, project }: Snapshot, paths: readonly string[]): Request['isInPaths'] {
  const holds = (folder: string, fileName: string): boolean => {
    const relative = path.relative(fs.realpathSync(folder), fs.realpathSync(fileName))
    return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
  }
  const chosen = new Set<string>()
  for (const each of paths) {
    const held = files.filter(({ fileName }) => holds(each, fileName))
    if (held.length === 0) throw new Failure(`${each} holds no file of ${project.configPath}`)
    for (const { fileName } of held) chosen.add(fileName)
  }
  return (fileName) => paths.length === 0 || chosen.has(fileName)
}

function checkReady(snapshot: Snapshot): void {
  const { project, program, files } = snapshot
  const { runtime } = project.casework
  if (!project.resolve(runtime)) {
    throw new Failure(
      `the result is checked against ${runtime}. Install it first: npm install ${runtime}`,
    )
  }
  // A broken file's tree is a guess, and so would be every edit to it.
  for (const file of files) {
    const [error] = program.getSyntacticDiagnostics(file)
    if (!error) continue
    const { fileName, line } = placeOfError(snapshot, file, error)
    throw new Failure(
      `${fileName}:${line} has a syntax error (${describe(snapshot, error)}). Mend it first.`,
    )
  }
}

/** One line that is written over, and only on a terminal. An empty activity clears it. */
function progressOn({ stderr }: Terminal): Progress {
  return (activity) => {
    if (stderr.isTTY) stderr.write(`\r\x1b[K${activity.slice(0, (stderr.columns || 80) - 1)}`)
  }
}
