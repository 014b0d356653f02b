import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { must, project, read, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { migrateAll, readTree, within } from './support.js'

const union = (name, note = '') => `// ${note}
export type ${name} = { kind: 'on'; level: number } | { kind: 'off' }

export function level(value: ${name}): number {
  switch (value.kind) {
    case 'on':
      return value.level
    case 'off':
      return 0
  }
}
`
const variant = (name, note = '') => `// ${note}
export variant ${name} {
  case on({ level: number })
  case off()
}

export function level(value: ${name}): number {
  switch (value) {
    case on({ level }):
      return level
    case off:
      return 0
  }
}
`
const small = { ...tsconfig({ lib: ['es2015'] }), 'src/a.ts': union('A'), 'src/b.ts': union('B') }
const bytesIn = (folder) => readTree(folder, 'latin1')

describe('writing', () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
  const saved = {
    'marked.ts': (text) => Buffer.from(`\uFEFF${text}`),
    'windows.ts': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'little.ts': utf16,
    'big.ts': (text) => utf16(text).swap16(),
    'latin.ts': (text) => Buffer.from(text, 'latin1'),
    'tabs.ts': (text) => Buffer.from(`#!/usr/bin/env node\n${text.replaceAll('  ', '\t')}`),
  }

  test('keeps encodings, line ends, indentation, modes and links, with progress on a terminal', () => {
    const files = Object.entries(saved).map(([name, save]) => [name, save(union('Lamp', 'größe'))])
    const root = project({
      ...tsconfig({ lib: ['es2015'], plugins: [] }),
      ...within('src', Object.fromEntries(files)),
      'elsewhere/linked.txt': union('Linked'),
      'terminal.cjs': 'process.stderr.isTTY = true',
    })
    fs.chmodSync(path.join(root, 'src/tabs.ts'), 0o755)
    fs.symlinkSync('../elsewhere/linked.txt', path.join(root, 'src/linked.ts'))
    const env = { NODE_OPTIONS: '--require ./terminal.cjs' }
    const { stdout, stderr } = run('casework migrate --from unions --to variant --write', root, {
      env,
    })

    expect(stdout).toContain("Run 'casework init'")
    expect(stdout).toContain('Migrated 7 types and 7 switches in 7 files; skipped 0 types.\n')
    for (const [name, save] of Object.entries(saved)) {
      expect(bytesIn(root)[`src/${name}`]).toBe(save(variant('Lamp', 'größe')).toString('latin1'))
    }
    expect(fs.statSync(path.join(root, 'src/tabs.ts')).mode & 0o777).toBe(0o755)
    expect(read(root, 'elsewhere/linked.txt')).toBe(variant('Linked'))
    expect(fs.readdirSync(path.join(root, 'src'))).toHaveLength(8)
    expect(stderr).toContain('\r\x1b[KChecking the result: file 1 of 8')
    expect(stderr.endsWith('\r\x1b[K')).toBe(true)
  })

  test('without --write it touches nothing, and prints a diff that applies', () => {
    const root = project(small)
    const before = bytesIn(root)
    const { status, stdout, stderr } = run('casework migrate --from unions --to variant', root)
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    expect(bytesIn(root)).toEqual(before)
    expect(stdout).toMatch(/Would migrate 2 types and 2 switches in 2 files; .* Add --write/)
    expect(spawnSync('git', ['apply'], { cwd: root, input: stdout }).status).toBe(0)
    expect(read(root, 'src/a.ts')).toBe(variant('A'))
  })

  test('a failure after the first file is replaced puts that file back', () => {
    const root = project({
      ...small,
      'failing.cjs': `const fs = require('node:fs')
        const { renameSync } = fs
        fs.renameSync = (from, to) => renameSync(from, to.endsWith('b.ts') ? to + '/no' : to)`,
    })
    const before = bytesIn(root)
    const env = { NODE_OPTIONS: '--require ./failing.cjs' }
    const { status, output } = run('casework migrate --from unions --write', root, { env })
    expect(output).toMatch(/^casework migrate: Could not write: .*\nNo file was changed\.\n$/)
    expect(status).toBe(1)
    expect(bytesIn(root)).toEqual(before)
  })
})

describe('choosing and refusing', () => {
  const tsEnums = "import { type Case, makeEnum } from '@technicated/ts-enums'\n"
  const published = { type: 'module', exports: { '.': { default: './dist/esm/a.js' } } }
  // What each run is given beside the small project, its arguments, and what it must print.
  const runs = {
    'a path': [{}, 'src/b.ts --from unions', /^--- a\/src\/b\.ts[^]*1 type in 1 file/],
    'a name': [{}, '--from unions --type A', /^--- a\/src\/a\.ts[^]*1 type in 1 file/],
    'another tsconfig': [
      { 'other.json': { extends: './tsconfig.json', include: ['src/b.ts'] } },
      '-p other.json --from unions',
      /^--- a\/src\/b\.ts[^]*1 type in 1 file/,
    ],
    'no --from': [
      {
        'src/c.ts': variant('C'),
        'src/d.ts': tsEnums,
        'src/e.ts': `import { Enum } from 'https://deno.land/x/algebraic_enum/src/mod.ts'
          export type E = Enum<{ On: number; Off: null }>`,
      },
      '',
      /^unions: 2 types\n[^]*\$ casework migrate --from unions --to variant\n\nswitches: 2 switches\n[^]*\nts-enums: 1 import\n[^]*\nalgebraic-enum: 1 type\n {2}src\/e\.ts:2: E\n[^]*\nvariant: 1 type and 1 switch\n/,
    ],
    'an export of the package': [
      { 'package.json': published },
      '--from unions',
      /src\/a\.ts:2: skipped A: it is exported by the package[^]*1 type in 1 file; skipped 1 type/,
    ],
    'an export that is named': [
      { 'package.json': published },
      '--from unions --type A',
      /1 type in 1 file; skipped 0/,
    ],
    'a test of the built files': [
      { 'test/a.js': "import { level } from '../dist/a.js'" },
      '--from unions',
      /skipped A .*used by test\/a\.js, which the tsconfig leaves out/,
    ],
    'symbols of ts-enums in a test': [
      { 'src/d.ts': tsEnums, 'test/d.ts': "import { cases } from '@technicated/ts-enums'" },
      '--from ts-enums',
      /^src\/d\.ts:1: skipped the imports .* used by test\/d\.ts/,
    ],
    'a module that would begin to be loaded': [
      {
        'src/a.ts': `${union('A')}console.log('loaded')\n`,
        'src/all.ts': "export { A } from './a.js'",
      },
      '--from unions --type A --to variant',
      /^src\/a\.ts:2: skipped A: .* would begin to load its module/,
    ],
    'a file that is not checked': [
      { 'src/a.ts': union('A', '@ts-nocheck') },
      '--from unions --type A',
      /skipped A.* marked '@ts-nocheck'/,
    ],
    'a result that would not compile': [
      {
        'src/a.ts': `${union('A')}\nexport type Level = Pick<Extract<A, { kind: 'on' }>, 'level'>\n`,
      },
      '--from unions',
      /^--- a\/src\/b\.ts[^]*src\/a\.ts:13: skipped A .* would not compile[^]*1 type in 1 file/,
    ],
    'an error that was there before': [
      { 'src/a.ts': `${union('A')}export const wrong: number = ''\n` },
      '--from unions',
      /2 types in 2 files; skipped 0/,
    ],
    'an error that was there before, in other words': [
      {
        'src/a.ts': `${union('A')}type On = Extract<A, { kind: 'on' }>\nexport const wrong = (on: On): string => on\n`,
      },
      '--from unions',
      /2 types in 2 files; skipped 0/,
    ],
    'a variant whose keys are listed': [
      { 'src/c.ts': 'export variant C { case on }\nObject.keys(C)' },
      '--from variant',
      /^src\/c\.ts:2: skipped C \(src\/c\.ts:1\): its keys are inspected/,
    ],
    'a syntax error': [
      { 'src/c.ts': '\nlet = = 1' },
      '--from unions',
      /^Error: src\/c\.ts:2 has a syntax error/,
    ],
    'an unknown name': [
      {},
      '--from unions --type Z',
      /^Error: .* no type named Z here\. The project has A, B\./,
    ],
    'a missing path': [{}, 'lost --from unions', /^Error: There is no file 'lost'/],
    'a read-only file': [
      {},
      '--from unions --write',
      /^Error: .*b\.ts is read-only\nNo file was changed/,
    ],
  }
  let root, reports

  beforeAll(() => {
    root = project({})
    for (const [name, [files]] of Object.entries(runs))
      write(root, within(`given/${name}`, { ...small, ...files }))
    fs.chmodSync(path.join(root, 'given/a read-only file/src/b.ts'), 0o444)
    const jobs = Object.entries(runs).map(([name, [, args]]) => ({
      from: `given/${name}`,
      to: name,
      args,
    }))
    reports = migrateAll(root, jobs)
  })

  test.each(Object.keys(runs))('%s', (name) => {
    expect(reports[name]).toMatch(runs[name][2])
    expect(bytesIn(path.join(root, name))).toEqual(bytesIn(path.join(root, 'given', name)))
  })

  test.each([
    ['--from enums', 'one of ts-enums, algebraic-enum, unions, variant'],
    ['--write', "needs '--from'"],
    ['--from variant --to variant', "only '--to runtime'"],
    ['--from unions --style class', "needs '--to variant'"],
    ['--from ts-enums --to tagged', "needs '--from unions'"],
    ['--from unions --force', "needs '--type'"],
    ['--quick', 'Unknown option'],
  ])('%s is a wrong call', (args, words) => {
    const { status, stderr } = run(`casework migrate ${args}`, root)
    expect(stderr).toContain(words)
    expect(status).toBe(2)
  })

  test('--help names every dialect', () => {
    expect(must('casework migrate --help', root)).toMatch(
      /ts-enums[^]*algebraic-enum[^]*unions[^]*variant/,
    )
  })
})
