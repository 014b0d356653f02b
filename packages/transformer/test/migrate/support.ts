import fs from 'node:fs'
import path from 'node:path'
import { must, repository, write } from '../../../../test/support/consumer.js'

/** Stock TypeScript 7, which loads no plugin. */
export const tsc7 = `node "${path.join(repository, 'packages/transformer/node_modules/@typescript/native/bin/tsc')}"`

/** The text of each file below a folder, by its path there. */
export const readTree = (folder, encoding = 'utf8') =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .sort()
      .map((name) => [name, fs.readFileSync(path.join(folder, name), encoding)]),
  )

/** Runs every module in some folders, and gives what each folder printed. */
export function printedIn(root, folders) {
  const runner = `
    import { readdirSync } from 'node:fs'
    import { format } from 'node:util'
    const printed = {}
    for (const folder of ${JSON.stringify(folders)}) {
      const lines = (printed[folder] = [])
      console.log = (...values) => lines.push(format(...values))
      const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'))
      for (const name of names.sort()) await import('./' + folder + '/' + name)
    }
    process.stdout.write(JSON.stringify(printed))`
  return JSON.parse(must('node run.mjs', write(root, { 'run.mjs': runner })))
}

/**
 * Runs the installed command for each job, in one thread: a cold compiler takes longer than a
 * migration. A job copies the folder `from` to `to`, and runs there. Gives what each printed.
 */
export function migrateAll(root, jobs) {
  const runner = `
    const fs = require('node:fs')
    const path = require('node:path')
    const home = path.dirname(require.resolve('@casework/transformer/package.json'))
    const { migrateCommand } = require(path.join(home, 'dist/cli/migrate.js'))
    const { workOut } = require(path.join(home, 'dist/cli/migrate-job.js'))
    async function runAll() {
      const printed = {}
      for (const { from, to, args } of ${JSON.stringify(jobs)}) {
        process.chdir(__dirname)
        fs.cpSync(from, to, { recursive: true })
        process.chdir(to)
        console.log = (text) => (printed[to] = text)
        try {
          await migrateCommand(args.split(' ').filter(Boolean), async (job) => workOut(job, () => {}))
        } catch (error) {
          printed[to] = 'Error: ' + error.message
        }
      }
      process.stdout.write(JSON.stringify(printed))
    }
    runAll()`
  return JSON.parse(must('node jobs.cjs', write(root, { 'jobs.cjs': runner })))
}

/** The same files, in a folder. */
export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))
