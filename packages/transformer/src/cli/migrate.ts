import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { findCompiler } from '../load-typescript.js'
import { encode } from '../migrate/project/encoding.js'
import { settleWrite, writeWithJournal } from '../migrate/project/journal.js'
import { Project } from '../migrate/project/project.js'
import { Snapshot } from '../migrate/project/snapshot.js'
import { Report } from '../migrate/report.js'
import { dialects, migrate, type Request } from '../migrate/routes.js'
import { findDialects } from '../migrate/findings.js'
import { describe, placeOfError } from '../migrate/verify.js'
import { existing, shownPath } from './text-file.js'
import { findConfig } from './tsconfig-file.js'
import { UsageError } from './usage.js'

export const migrateHelp = `Usage: casework migrate [paths] [--from <dialect>] [options]

Rewrites sum types, and every use of them in the project. Without --write it prints a diff and
changes nothing. Without --from it lists what it finds. Paths pick the types declared in them.

  --from <dialect>      ts-enums        @technicated/ts-enums, or makeEnum from the runtime
                        algebraic-enum  algebraic_enum 0.1, 0.4 or 0.5
                        unions          hand-written discriminated unions
                        switches        switches and if chains on a tag, to patterns; the data stays
                        ts-pattern      match chains and isMatching, to patterns
                        variant         Casework's own syntax, back to plain TypeScript
  --to <target>         runtime (the default), which needs no compiler plugin, or variant
  --style <spelling>    for --to variant: keyword (the default), or class for standard syntax
  --type <name>         only this type; repeat it, or separate names with commas
  --force               with --type: override a cautious skip, and list the places to check
  -p, --project <path>  the tsconfig, or its folder (by default the nearest)
  --write               change the files
`

const options = {
  from: { type: 'string' },
  to: { type: 'string' },
  style: { type: 'string' },
  type: { type: 'string', multiple: true },
  project: { type: 'string', short: 'p' },
  force: { type: 'boolean' },
  write: { type: 'boolean' },
} as const

type Arguments = ReturnType<typeof parseArgs<{ options: typeof options; allowPositionals: true }>>

/** Ends with 0 also where something was skipped. */
export function migrateCommand(args: string[]): number {
  let lines: string[]
  try {
    lines = run(parseArgs({ args, options, allowPositionals: true }))
  } finally {
    progress('')
  }
  console.log(lines.join('\n'))
  return 0
}

function oneOf<Word extends string>(option: string, value: string, words: readonly Word[]): Word {
  const word = words.find((each) => each === value)
  if (word) return word
  throw new UsageError(`'--${option}' takes one of ${words.join(', ')}, not '${value}'.`)
}

function readRequest({ values }: Arguments): Omit<Request, 'isInPaths' | 'progress'> | undefined {
  const onlyMatches = values.from === 'switches' || values.from === 'ts-pattern'
  const to = oneOf('to', values.to ?? (onlyMatches ? 'variant' : 'runtime'), ['runtime', 'variant'])
  const style = oneOf('style', values.style ?? 'keyword', ['keyword', 'class'])
  const types = (values.type ?? []).flatMap((each) => each.split(',')).map((each) => each.trim())
  const isForced = values.force ?? false
  if (isForced && types.length === 0) throw new UsageError("'--force' needs '--type'.")
  if (values.from === undefined) {
    if (values.write)
      throw new UsageError(`'--write' needs '--from', one of ${dialects.join(', ')}.`)
    return undefined
  }
  const from = oneOf('from', values.from, dialects)
  if (from === 'variant' && to === 'variant')
    throw new UsageError("'--from variant' goes only '--to runtime'.")
  if (onlyMatches && (to !== 'variant' || values.style))
    throw new UsageError(
      `'--from ${from}' writes patterns, and takes no '--to runtime' or '--style'.`,
    )
  if (from === 'ts-pattern' && types.length > 0)
    throw new UsageError("'--from ts-pattern' takes no '--type'. Name the files instead.")
  if (values.style && to !== 'variant') throw new UsageError("'--style' needs '--to variant'.")
  if (types.length > 0 && from === 'ts-enums' && to === 'runtime') {
    throw new UsageError("'--type' cannot be used here: the imports of ts-enums move all together.")
  }
  return { from, to, style, types, isForced }
}

function run(parsed: Arguments): string[] {
  const { values, positionals } = parsed
  const wanted = readRequest(parsed)
  const paths = positionals.map((each) => existing(path.resolve(each)))
  progress('Reading the project')
  const config = findConfig(values.project, paths[0])
  const settled = settleWrite(path.dirname(config))
  if (settled) {
    progress('')
    console.error(`An earlier write was cut short. It is now ${settled}.`)
  }
  const project = openProject(config)
  const before = new Snapshot(project)
  const isInPaths = pathFilter(before, paths)
  const report = new Report(process.cwd())
  if (!wanted) {
    const repeated = [...positionals, ...(values.project ? ['-p', values.project] : [])]
    return report.findings(findDialects(before, isInPaths), repeated)
  }

  checkReady(before)
  const request = { ...wanted, isInPaths, progress }
  const { snapshot: after, outcomes } = migrate(before, request)
  const changed = [...after.texts.keys()]
    .filter((name) => after.textOf(name) !== before.textOf(name))
    .sort()
  if (values.write) {
    writeWithJournal(
      project.directory,
      changed.map((fileName) => {
        // Only a file that was read can have been changed.
        const { bytes, encoding } = project.read(fileName)!
        return { fileName, before: bytes, after: encode(after.textOf(fileName), encoding) }
      }),
    )
  }
  const diffs = values.write ? [] : changed.map((name) => report.diff(before, after, name))
  return [
    ...(diffs.length > 0 ? [diffs.join('')] : []),
    ...report.skipped(outcomes, values.write ? after : before),
    ...report.doubts(outcomes, values.write ? after : before),
    ...report.warnings(outcomes, request, project.casework.isConfigured),
    report.summary(outcomes, request, changed.length, values.write ?? false),
  ]
}

function openProject(config: string): Project {
  const ts = findCompiler(path.dirname(config))
  if (ts) return new Project(ts, config)
  throw new Error(
    'It needs the type checker of TypeScript 5 or 6. To have one until your next install, run: ' +
      'npm install --no-save typescript@6',
  )
}

function pathFilter({ files, project }: Snapshot, paths: readonly string[]): Request['isInPaths'] {
  const holds = (folder: string, fileName: string): boolean => {
    const relative = path.relative(fs.realpathSync(folder), fs.realpathSync(fileName))
    return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
  }
  const chosen = new Set<string>()
  for (const each of paths) {
    const held = files.filter(({ fileName }) => holds(each, fileName))
    if (held.length === 0)
      throw new Error(`'${shownPath(each)}' holds no file of ${shownPath(project.configPath)}.`)
    for (const { fileName } of held) chosen.add(fileName)
  }
  return (fileName) => paths.length === 0 || chosen.has(fileName)
}

function checkReady(snapshot: Snapshot): void {
  const { project, program, files } = snapshot
  const { runtime } = project.casework
  if (!project.resolve(runtime)) {
    throw new Error(
      `The result is checked against ${runtime}. Install it first: npm install ${runtime}`,
    )
  }
  // A broken file's tree is a guess, and so would be every edit to it.
  for (const file of files) {
    const [error] = program.getSyntacticDiagnostics(file)
    if (!error) continue
    const { fileName, line } = placeOfError(snapshot, file, error)
    throw new Error(
      `${shownPath(fileName)}:${line} has a syntax error (${describe(snapshot, error)}). Fix it first.`,
    )
  }
}

/** One line that is written over, and only on a terminal. An empty activity clears it. */
function progress(activity: string): void {
  const { stderr } = process
  if (stderr.isTTY) stderr.write(`\r\x1b[K${activity.slice(0, (stderr.columns || 80) - 1)}`)
}
