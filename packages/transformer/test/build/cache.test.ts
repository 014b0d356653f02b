// The native engine's cache of its parser.
import fs from 'node:fs'
import path from 'node:path'
import { installed, must, project, tsconfig } from '../../../../test/support/consumer.js'
import { sources } from '../hosts/program.js'
import { quick, typescript7 } from './engines.js'

// An install of its own, in which no other test builds.
const packages = typescript7.split(' ').reverse().join(' ')
const casework = '../node_modules/@casework/transformer/bin/casework.js'

let folder, cache
const build = (flags = '') => must(`node ${flags} ${casework} build --noEmit 2>&1`, folder)
const cached = () => fs.readdirSync(cache).map((name) => path.join(cache, name))

beforeEach(() => {
  folder = project({ ...tsconfig(quick), ...sources }, packages)
  cache = path.join(installed(packages), 'node_modules/.cache/casework')
  fs.rmSync(cache, { recursive: true, force: true })
  expect(build()).toBe('')
})

test('a damaged one is replaced', () => {
  const [file] = cached()
  const damaged = fs.readFileSync(file).fill(0, 1000, 2000)
  fs.writeFileSync(file, damaged)
  expect(build()).toBe('')
  expect(fs.readFileSync(file).equals(damaged)).toBe(false)
  expect(fs.statSync(file).size).toBeGreaterThan(10_000)
})

test('it is used again, even after a run with other flags of V8', () => {
  const [file] = cached()
  const written = fs.statSync(file).mtimeMs
  expect(build('--no-opt') + build()).toBe('')
  expect(cached()).toHaveLength(2)
  expect(fs.statSync(file).mtimeMs).toBe(written)
})
