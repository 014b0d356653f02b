// What may befall a build costs time, and nothing else.
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { must, project, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'
import { engines, quick, typescript7 } from './engines.js'
import { caches, filesIn, outputs, ownCaches, shape, solution } from './solution.js'
import { start } from './watcher.js'

const errorsOf = (output) => parseErrors(output).map(({ file, code }) => `${file} ${code}`)
const newCase = { 'lib/src/shape.ts': shape(', line') }
const missing = ['app/src/area.ts 880301']

describe.each(engines)('on the $engine engine', ({ packages }) => {
  test('two builds share their caches; an error comes again; a build cut short is made good', async () => {
    const folder = project({ ...solution, ...ownCaches }, packages)
    const both = await Promise.all([start(['-b'], folder).ended, start(['-b'], folder).ended])
    expect(both).toEqual([1, 2].map(() => ({ status: 0, printed: '' })))
    const [built, cached] = [filesIn(folder, outputs), filesIn(folder, caches)]

    write(folder, newCase)
    const errors = () => errorsOf(run('casework build -b', folder).output)
    expect([errors(), errors()]).toEqual([missing, missing])

    // As if that build had been stopped after its outputs, and the edit then undone.
    write(folder, { ...cached, 'lib/src/shape.ts': shape() })
    expect(must('casework build -b', folder)).toBe('')
    expect(filesIn(folder, outputs)).toEqual(built)
  })

  test('caches that cannot be written are done without', () => {
    // Permissions do not stop the superuser, but a file where a folder must be does.
    const blocked = { 'node_modules/.cache': '', 'lib/tsconfig.tsbuildinfo/folder': '' }
    const folder = project({ ...solution, ...blocked, ...newCase }, packages)
    expect(errorsOf(run('casework build -b', folder).output)).toEqual(missing)
    expect(fs.readdirSync(path.join(folder, 'lib')).filter((name) => /tmp$/.test(name))).toEqual([])
  })
})

test('another version of Casework builds afresh', () => {
  const folder = project({ ...solution, ...ownCaches }, typescript7)
  must('casework build -b', folder)
  const copy = path.join(folder, 'node_modules/newer')
  fs.cpSync(path.join(folder, '../node_modules/@casework/transformer'), copy, { recursive: true })
  const manifest = JSON.parse(fs.readFileSync(path.join(copy, 'package.json'), 'utf8'))
  write(copy, { 'package.json': { ...manifest, version: '99.0.0' } })
  const before = filesIn(folder, /tsbuildinfo$/)
  expect(must(`node ${copy}/bin/casework.js build -b -v`, folder)).toMatch(/Building[^]*Building/)
  expect(filesIn(folder, /tsbuildinfo$/)).not.toEqual(before)
})

test('the native compiler ends with the command, even in the middle of a check', async () => {
  const slow = (index) =>
    `type D${index} = '${index}' | 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i'\n` +
    `export const v${index}: \`${`\${D${index}}`.repeat(4)}\${0 | 1 | 2 | 3 | 4}\` = 'aaaa0'\n`
  const text = Array.from({ length: 600 }, (_, index) => slow(index)).join('')
  const folder = project({ ...tsconfig(quick), 'src/slow.ts': text }, typescript7)
  const { child, ended } = start([], folder)
  const secondsUsed = () => run(`ps -o times= --ppid ${child.pid} --sort -times`, folder).stdout
  while (!(parseInt(secondsUsed()) >= 1) && child.exitCode === null) await setTimeout(50)
  child.kill('SIGKILL')
  expect(await ended).toEqual({ status: null, printed: '' })
  expect(filesIn(folder, outputs)).toEqual({})
})
