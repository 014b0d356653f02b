// `casework build --watch`, and the life of the native compiler's process.
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { must, project, read, tsconfig, write } from '../../../../test/support/consumer.js'
import { area, sources, triangle } from '../hosts/program.js'
import { engines, quick, typescript7 } from './engines.js'
import { watch as watchIn } from './watcher.js'

function watch(packages, files = {}) {
  const folder = project({ ...tsconfig(quick), ...sources, ...files }, packages)
  return { folder, ...watchIn(folder) }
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
  fs.mkdirSync(path.join(folder, 'src/later'))
  await setTimeout(500)
  expect(await save({ 'src/later/a.ts': 'a' })).toEqual([missing, 'src/later/a.ts 2304'])
  expect(await after(() => fs.rmSync(path.join(folder, 'src/later/a.ts')))).toEqual([missing])
  const fixed = area.replace('case point:', 'case point: case triangle:')
  expect(await save({ 'src/area.ts': fixed })).toEqual([])
  expect(read(folder, 'dist/area.js')).toContain('"triangle"')

  const configure = (options) =>
    save({ 'tsconfig.json': tsconfig({ ...quick, ...options })['tsconfig.json'] })
  expect(await configure({ listFiles: true })).toEqual(['undefined 880501'])
  expect(await configure({ outDir: 'out' })).toEqual([])
  expect(read(folder, 'out/area.js')).toContain('"triangle"')
})

describe('the native engine', () => {
  test('polls where watchOptions ask for that', async () => {
    const config = tsconfig(quick)['tsconfig.json']
    const { folder, after } = watch(typescript7, {
      'tsconfig.json': { ...config, watchOptions: { watchFile: 'fixedPollingInterval' } },
    })
    expect(await after()).toEqual([])
    expect(await after(() => write(folder, triangle))).toEqual(['src/area.ts 880301'])
  })

  test('says so when its compiler dies, and ends', async () => {
    const { folder, after, ended, child } = watch(typescript7)
    await after()
    process.kill(Number(must(`pgrep -P ${child.pid} tsc`, folder)), 'SIGKILL')
    write(folder, triangle)
    const { status, printed } = await ended
    expect(printed).toMatch(
      /^casework build: TypeScript 7\.1\.\d+'s compiler process ended before the build did.*\n$/,
    )
    expect(status).toBe(1)
  })

  test.each(['SIGINT', 'SIGKILL'])('leaves no process behind after %s', async (signal) => {
    const { after, ended, child } = watch(typescript7)
    await after()
    child.kill(signal)
    expect(await ended).toEqual({ status: null, printed: '' })
  })
})
