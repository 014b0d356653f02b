import fs from 'node:fs'
import path from 'node:path'
import {
  installed,
  must,
  plugin,
  project,
  read,
  run,
  toolsets,
  write,
} from '../../../../test/support/consumer.js'

const compiler =
  '{ "transform": "@casework/transformer", "transformProgram": true, "strict": true }'
const editor = '{ "name": "@casework/transformer/editor" }'
const both = [JSON.parse(compiler), JSON.parse(editor)]
const pluginsOf = (folder, name) => JSON.parse(read(folder, name)).compilerOptions?.plugins

test.each([
  [
    'comments, tabs, a trailing comma, a BOM and CRLF',
    '\uFEFF// mine\r\n{\r\n\t"compilerOptions": {\r\n\t\t"strict": true, // why\r\n\t},\r\n}\r\n',
    `\uFEFF// mine\r\n{\r\n\t"compilerOptions": {\r\n\t\t"strict": true, // why\r\n\t\t"plugins": [\r\n\t\t\t${compiler},\r\n\t\t\t${editor}\r\n\t\t],\r\n\t},\r\n}\r\n`,
  ],
  [
    'a comment beside the last member',
    '{\n    "include": ["src"] // all\n}\n',
    `{\n    "include": ["src"], // all\n    "compilerOptions": {\n        "plugins": [\n            ${compiler},\n            ${editor}\n        ]\n    }\n}\n`,
  ],
  [
    'other plugins, on one line',
    '{ "compilerOptions": { "plugins": [{ "name": "css" }] } }',
    `{ "compilerOptions": { "plugins": [{ "name": "css" }, ${compiler}, ${editor}] } }`,
  ],
  [
    'the options of an entry that lacks transformProgram',
    `{ "compilerOptions": { "plugins": [${editor}, { "transform": "@casework/transformer", "globals": ["a"] }] } }`,
    `{ "compilerOptions": { "plugins": [${editor}, { "transform": "@casework/transformer", "globals": ["a"], "transformProgram": true }] } }`,
  ],
])('it keeps %s, and a second run changes nothing', (_, before, after) => {
  const folder = project({ 'tsconfig.json': before })
  expect(must('casework init', folder)).toContain('Added the plugins to tsconfig.json.')
  const written = read(folder, 'tsconfig.json')
  expect(written.replace(/,\s+"noFallthroughCasesInSwitch": true/, '')).toBe(after)
  expect(must('casework init', folder)).toContain('tsconfig.json has the plugins.')
  expect(read(folder, 'tsconfig.json')).toBe(written)
})

describe('noFallthroughCasesInSwitch', () => {
  const falling =
    'export function f(n: number) {\n  switch (n) {\n    case 1: n++\n    default: n--\n  }\n}'
  const pattern = falling.replace('case 1', 'case 1 if n > 0')
  test.each([
    [
      'is set where only a pattern switch has no break',
      { 'a.ts': pattern },
      {},
      true,
      'sets "noFall',
    ],
    ['stays off where an arm falls through', { 'a.ts': falling }, {}, undefined, 'a.ts:3 may fall'],
    [
      'stays off for a file that is only imported',
      { 'a.ts': `import './b.js'`, 'b.ts': falling },
      {},
      undefined,
      'b.ts:3',
    ],
    [
      'stays off for a tsconfig that extends this one',
      {
        'a.ts': '',
        'b.ts': falling,
        'tsconfig.test.json': { extends: './tsconfig.json', files: ['b.ts'] },
      },
      {},
      undefined,
      'b.ts:3',
    ],
    [
      'is left as the user set it',
      { 'a.ts': '' },
      { noFallthroughCasesInSwitch: false },
      false,
      'Added the plugins',
    ],
  ])('%s', (_, files, compilerOptions, value, words) => {
    const folder = project({ ...files, 'tsconfig.json': { compilerOptions, files: ['a.ts'] } })
    expect(must('casework init', folder)).toContain(words)
    expect(
      JSON.parse(read(folder, 'tsconfig.json')).compilerOptions.noFallthroughCasesInSwitch,
    ).toBe(value)
    must('casework build --noEmit', folder)
  })
})

describe('extends', () => {
  const withPlugins = (...plugins) => ({ compilerOptions: { plugins } })

  test('inherited plugins are repeated, since a list of its own would hide them', () => {
    const folder = project({
      'node_modules/preset/package.json': { name: 'preset' },
      'node_modules/preset/tsconfig.json': withPlugins({ name: 'css' }),
      'first.json': withPlugins({ name: 'hidden' }),
      'tsconfig.json': { extends: ['./first', 'preset'] },
    })
    must('casework init', folder)
    expect(pluginsOf(folder, 'tsconfig.json')).toEqual([{ name: 'css' }, ...both])
  })

  test('entries in a base are enough', () => {
    const text = '{ "extends": "../base.json" }'
    const folder = project({ 'base.json': withPlugins(...both), 'app/tsconfig.json': text })
    must('casework init -p app', folder)
    expect(read(folder, 'app/tsconfig.json')).toBe(text)
  })

  test('a project that extends another of the same run inherits its entries', () => {
    const text = '{ "extends": "../tsconfig.json" }'
    const folder = project({
      'tsconfig.json': { include: ['src'], references: [{ path: './lib' }] },
      'lib/tsconfig.json': text,
    })
    must('casework init', folder)
    expect(pluginsOf(folder, 'tsconfig.json')).toEqual(both)
    expect(read(folder, 'lib/tsconfig.json')).toBe(text)
  })
})

test('it edits the projects that a solution refers to, from a folder below', () => {
  const folder = project({
    'tsconfig.json': { files: [], references: [{ path: './lib' }, { path: './app.json' }] },
    'lib/tsconfig.json': {},
    'app.json': { compilerOptions: { plugins: [plugin] } },
    'src/main.ts': '',
  })
  expect(must('casework init', path.join(folder, 'src'))).toMatch(/npx tspc -b\n$/)
  const names = ['tsconfig.json', 'lib/tsconfig.json', 'app.json']
  expect(names.map((name) => pluginsOf(folder, name))).toEqual([
    undefined,
    both,
    [plugin, JSON.parse(editor)],
  ])
})

test.each([
  ['{\n  "a": 1 "b": 2 }', 'bad.json:2:10 is not valid JSON: comma expected.'],
  ['{ "extends": "./bad.json" }', 'bad.json extends itself.'],
  ['{ "extends": "absent" }', "bad.json extends 'absent', which was not found. Install"],
  ['{ "compilerOptions": { "plugins": {} } }', '"plugins" must be a list.'],
])('%j among the projects stops it before any write', (text, words) => {
  const root = '{ "references": [{ "path": "./bad.json" }] }'
  const folder = project({ 'tsconfig.json': root, 'bad.json': text })
  const { status, stderr } = run('casework init', folder)
  expect([status, read(folder, 'tsconfig.json')]).toEqual([1, root])
  expect(stderr).toContain(words)
})

test('it says what a project lacks, in the words of its package manager', () => {
  const folder = fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'bare-'))
  const casework = path.join(installed(toolsets.typescript6), 'node_modules/.bin/casework')
  expect(run(`"${casework}" init`, folder).stderr).toContain('There is no tsconfig.json')
  write(folder, { 'tsconfig.json': '', 'pnpm-lock.yaml': '' })
  expect(must(`"${casework}" init`, folder)).toContain(
    'pnpm add @casework/runtime\n  pnpm add --save-dev @casework/transformer typescript@6 ts-patch@3\n',
  )
  expect(pluginsOf(folder, 'tsconfig.json')).toEqual(both)
})

test.each([
  [{ 'yarn.lock': '' }, 'yarn add -W --dev'],
  [{ 'yarn.lock': '', '.yarnrc.yml': '' }, 'yarn add --dev'],
  [{ 'pnpm-workspace.yaml': '' }, 'pnpm add -w --save-dev'],
])('at the root of a workspace with %j, it advises %s', (files, command) => {
  const folder = fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'root-'))
  const casework = path.join(installed(toolsets.typescript6), 'node_modules/.bin/casework')
  write(folder, { 'tsconfig.json': '', 'package.json': { workspaces: ['*'] }, ...files })
  expect(must(`"${casework}" init`, folder)).toContain(command)
})
