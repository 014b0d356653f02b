// Which compiler a build takes, and what it says when there is none that will do.
import fs from 'node:fs'
import path from 'node:path'
import {
  installed,
  must,
  project,
  read,
  run,
  toolsets,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
import { sources } from '../hosts/program.js'
import { quick, typescript7 } from './engines.js'

const create = (packages) => project({ ...tsconfig(quick), ...sources }, packages)
const modules = (folder, name) => path.join(folder, 'node_modules', name)

/** Gives a project a package of another install, which is far quicker than installing again. */
function link(folder, name, packages, original = name) {
  fs.mkdirSync(path.dirname(modules(folder, name)), { recursive: true })
  fs.symlinkSync(modules(installed(packages), original), modules(folder, name), 'junction')
  return folder
}

/** The one line with which a build gives up. */
function failure(flags, folder) {
  const { status, stdout, stderr } = run(`casework build ${flags}`, folder)
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringMatching(/^casework build: .*\n$/)])
  return stderr
}

test('beside TypeScript 6, @typescript/native is taken unless --engine says otherwise', () => {
  const folder = link(create(toolsets.typescript6), '@typescript/native', typescript7, 'typescript')
  expect(run('casework build --singleThreaded', folder).output).toContain("TypeScript 7's API")
  expect(run('casework build', folder)).toMatchObject({ status: 0, output: '' })
  const flags = '--engine js --incremental --tsBuildInfoFile info'
  expect(run(`casework build ${flags}`, folder)).toMatchObject({ status: 0, output: '' })
  expect(fs.existsSync(path.join(folder, 'info'))).toBe(true)
})

test('TypeScript 5 builds too', () => {
  const folder = create(toolsets.typescript5)
  expect(run('casework build', folder)).toMatchObject({ status: 0, output: '' })
  expect(run('node dist/main.js', folder).stdout).toBe('4 3 false\n')
})

test('an engine whose compiler the project lacks says what to install', () => {
  expect(failure('--engine native', create(toolsets.typescript6))).toMatch(
    /needs TypeScript 7\.1 or later.* has typescript 6\.0\.3.* @typescript\/native@npm:typescript@7/,
  )
  expect(failure('--engine js', create(typescript7))).toMatch(
    /needs TypeScript 5 or 6.* has typescript 7\.1\.2/,
  )
})

describe('in a project with no other tools', () => {
  test('a missing compiler is named', () => {
    expect(failure('', create(''))).toMatch(/has no TypeScript.* typescript@7/)
  })

  test('so is one that is too old', () => {
    const folder = create('')
    // It has no API at all, so its executable is not needed.
    must(
      'npm install --no-audit --no-fund --prefer-offline --omit=optional typescript@7.0.2',
      folder,
    )
    expect(failure('', folder)).toMatch(/needs TypeScript 5, 6, or 7\.1.* has typescript 7\.0\.2/)
  })

  test('so is the parser that TypeScript 7 lacks', () => {
    const folder = link(create(''), 'typescript', typescript7)
    expect(failure('', folder)).toMatch(/'casework init', or: .* @ts-morph\/common/)
  })

  /** TypeScript 7.1 as a later version might be. */
  function withLater(change) {
    const folder = link(create(''), '@ts-morph/common', typescript7)
    const copy = modules(link(folder, '@typescript', typescript7), 'typescript')
    fs.cpSync(modules(installed(typescript7), 'typescript'), copy, { recursive: true })
    const edit = (name, from, to) => write(copy, { [name]: read(copy, name).replace(from, to) })
    edit('package.json', '"version": "7.1.2"', '"version": "7.3.0"')
    change?.(edit)
    return run('casework build', folder)
  }

  test('a newer TypeScript than those tested builds, with one line of warning', () => {
    expect(withLater()).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^casework build: warning: TypeScript 7.3.0 is newer .*\n$/),
    })
  })

  test.each([
    ['dist/api/sync/api.js', /get emitToString\(/, 'get other(', "'Program.emitToString'"],
    ['package.json', '"./sync"', '"./other"', "'typescript/sync'"],
  ])('one whose API has changed in %s says what it lacks', (name, from, to, words) => {
    const { status, output } = withLater((edit) => edit(name, from, to))
    expect([status, output]).toEqual([1, expect.stringContaining(`7.3.0 lacks ${words}`)])
    expect(output).toContain('typescript@7.1')
  })

  test('a TypeScript 7 that was installed without its executable is named', () => {
    const folder = link(create(''), '@ts-morph/common', typescript7)
    const original = modules(installed(typescript7), 'typescript')
    fs.cpSync(original, modules(folder, 'typescript'), { recursive: true })
    expect(failure('', folder)).toMatch(/7\.1\.2's compiler failed.* its optional dependencies/)
  })
})
