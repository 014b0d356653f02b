// `casework build --watch`, and the life of the native compiler's process.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import {
  environment,
  must,
  project,
  read,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'
import { area, sources, triangle } from '../hosts/program.js'
import { engines, quick, typescript7 } from './engines.js'

let child
afterEach(() => child.kill())

function watch(packages, files = {}) {
  const folder = project({ ...tsconfig(quick), ...sources, ...files }, packages)
  const own = (child = spawn('casework', ['build', '-w'], {
    cwd: folder,
    env: environment(folder),
    timeout: 170_000,
  }))
  let printed = ''
  for (const stream of [own.stdout, own.stderr]) stream.on('data', (data) => (printed += data))
  return {
    folder,
    /** The compiler's process shares the command's stderr, which closes only when both are gone. */
    ended: once(own, 'close').then(([status]) => ({ status, printed })),
    /** Makes a change, and gives the errors of the build that follows. */
    async after(change = () => {}) {
      change()
      while (!/Watching for file changes\.\s*$/.test(printed) || printed.includes('TS6053')) {
        // TypeScript 6 reports a removed file as missing, before it reads the folder again.
        printed = printed.replace(/^[^]*TS6053[^]*?Watching for file changes\./, '')
        if (own.killed || own.exitCode !== null) throw new Error(`The watch ended:\n${printed}`)
        await setTimeout(50)
      }
      const errors = parseErrors(printed)
      expect(printed).toContain(`Found ${errors.length} error`)
      printed = ''
      // TypeScript 6 says that it is watching a moment before it is.
      await setTimeout(300)
      return errors.map(({ file, code }) => `${file} ${code}`)
    },
  }
}

test.each(engines)('the $engine engine follows sources and the tsconfig', async ({ packages }) => {
  const { folder, after } = watch(packages)
  const save = (files) => after(() => write(folder, files))
  const missing = 'src/area.ts 880301'
  expect(await after()).toEqual([])
  expect(await save(triangle)).toEqual([missing])
  expect(await save({ 'src/new.ts': 'export variant Twice { case a, a }' })).toEqual([
    missing,
    'src/new.ts 880108',
  ])
  expect(await after(() => fs.rmSync(path.join(folder, 'src/new.ts')))).toEqual([missing])
  const mended = area.replace('case point:', 'case point: case triangle:')
  expect(await save({ 'src/area.ts': mended })).toEqual([])
  expect(read(folder, 'dist/area.js')).toContain('"triangle"')

  const configure = (options) =>
    save({ 'tsconfig.json': tsconfig({ ...quick, ...options })['tsconfig.json'] })
  expect(await configure({ listFiles: true })).toEqual(['undefined 880501'])
  expect(await configure({ outDir: 'out' })).toEqual([])
  expect(read(folder, 'out/area.js')).toContain('"triangle"')
})

describe('the native engine', () => {
  test('refuses watchOptions', async () => {
    const { after } = watch(typescript7, {
      'tsconfig.json': { watchOptions: { watchFile: 'useFsEvents' } },
    })
    expect(await after()).toEqual(['undefined 880501'])
  })

  test('says so when its compiler dies, and ends', async () => {
    const { folder, after, ended } = watch(typescript7)
    await after()
    process.kill(Number(must(`pgrep -P ${child.pid}`, folder)), 'SIGKILL')
    write(folder, triangle)
    const { status, printed } = await ended
    expect(printed).toMatch(
      /^casework build: TypeScript 7\.1\.\d+'s compiler process ended before the build did.*\n$/,
    )
    expect(status).toBe(1)
  })

  test.each(['SIGINT', 'SIGKILL'])('leaves no process behind after %s', async (signal) => {
    const { after, ended } = watch(typescript7)
    await after()
    child.kill(signal)
    expect(await ended).toEqual({ status: null, printed: '' })
  })
})
