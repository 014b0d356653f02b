import path from 'node:path'
import { parseArgs } from 'node:util'
import { Worker } from 'node:worker_threads'
import { dialects, targets } from '../migrate/dialects.js'
import { settleWrite, writeWithJournal } from '../migrate/project/journal.js'
import type { Answer, Job } from './migrate-job.js'
import { existing } from './text-file.js'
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
  --to <target>         runtime         the default, which needs no compiler plugin
                        variant         declarations and patterns, with values { case, p }
                        tagged          for unions: variants whose values stay as they are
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
export async function migrateCommand(args: string[], work = inWorker): Promise<number> {
  const output = await run(parseArgs({ args, options, allowPositionals: true }), work).finally(() =>
    progress(''),
  )
  console.log(output)
  return 0
}

function oneOf<Word extends string>(option: string, value: string, words: readonly Word[]): Word {
  const word = words.find((each) => each === value)
  if (word) return word
  throw new UsageError(`'--${option}' takes one of ${words.join(', ')}, not '${value}'.`)
}

function readRequest({ values }: Arguments): Job['wanted'] {
  const onlyMatches = values.from === 'switches' || values.from === 'ts-pattern'
  const to = oneOf('to', values.to ?? (onlyMatches ? 'variant' : 'runtime'), targets)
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
  if (to === 'tagged' && from !== 'unions')
    throw new UsageError("'--to tagged' needs '--from unions'.")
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

async function run(parsed: Arguments, work: typeof inWorker): Promise<string> {
  const { values, positionals } = parsed
  const wanted = readRequest(parsed)
  const paths = positionals.map((each) => existing(path.resolve(each)))
  const config = findConfig(values.project, paths[0])
  const settled = settleWrite(path.dirname(config))
  if (settled) console.error(`An earlier write was cut short. It is now ${settled}.`)
  progress('Reading the project')
  const { output, replacements } = await work({
    config,
    paths,
    wanted,
    repeated: [...positionals, ...(values.project ? ['-p', values.project] : [])],
    isWritten: values.write ?? false,
  })
  writeWithJournal(path.dirname(config), replacements)
  return output
}

/**
 * A migration keeps several programs alive, and with Node's small young generation much of its time
 * goes to collecting garbage. Only a new thread can be given a larger one.
 */
function inWorker(job: Job): Promise<Answer> {
  const worker = new Worker(path.join(__dirname, 'migrate-worker.js'), {
    workerData: job,
    // The main thread's stack, so that what is too deep for a build is too deep here.
    resourceLimits: { maxYoungGenerationSizeMb: 384, stackSizeMb: 1.2 },
  })
  return new Promise((resolve, reject) => {
    worker.on('error', reject)
    worker.on('message', (message: string | Answer) =>
      typeof message === 'string' ? progress(message) : resolve(message),
    )
  })
}

/** One line that is written over, and only on a terminal. An empty activity clears it. */
function progress(activity: string): void {
  const { stderr } = process
  if (stderr.isTTY) stderr.write(`\r\x1b[K${activity.slice(0, (stderr.columns || 80) - 1)}`)
}
