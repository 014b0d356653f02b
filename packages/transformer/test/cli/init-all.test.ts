// `casework init --all`, where it has nothing to install. The stacks' tests run it on real projects.
import fs from 'node:fs'
import path from 'node:path'
import { must, project, read, run, write } from '../../../../test/support/consumer.js'
import { filesIn } from '../build/solution.js'

const devDependencies = { typescript: '6.0.3', 'ts-patch': '3.3.0' }
const create = (files, manifest = {}) =>
  project({ 'tsconfig.json': '{}\n', 'package.json': { devDependencies, ...manifest }, ...files })
const everything = (folder) => filesIn(folder, /^(?!node_modules|\.git\/)/)

const vite = "import casework from '@casework/transformer/vite'"
const transform = '@casework/transformer/jest'
/** Each file, with what is inserted between « and », and what is removed between ‹ and ›. */
const configurations = {
  'vite.config.ts': `\uFEFFimport react from 'react-plugin' // why\r\n«${vite}\r\n»\r\nexport default defineConfig(({ mode }) => ({\r\n\tplugins: [ // all\r\n«\t\tcasework(),\r\n»\t\treact(),\r\n\t],\r\n}))\r\n`,
  'vitest.config.mts': `«${vite}\n\n»/** @type {Config} */\nconst config = {\n«    plugins: [casework()],\n»    test: {},\n} satisfies Config\nexport default config\n`,
  'vitest.e2e.config.ts': "import base from './vite.config'\nexport default mergeConfig(base, {})",
  'rollup.config.mjs': `// Two builds.\n«import casework from "@casework/transformer/rollup"\n\n»export default [{ «plugins: [casework()], »input: "a" }, { plugins: [«casework()»] }]`,
  'webpack.config.cjs': `'use strict';\nconst path = require('path');\n«const casework = require('@casework/transformer/webpack');\n»module.exports = function (env) {\n  return { ...env, plugins: [«casework(), »new Other()] };\n};\n`,
  'tsup.config.ts': `import { defineConfig } from 'tsup'\n«import casework from '@casework/transformer/esbuild'\n»export default defineConfig({« esbuildPlugins: [casework()] »})`,
  'next.config.js': `«const withCasework = require('@casework/transformer/next')\n\n»module.exports = «withCasework(»withOther(make())«)»`,
  '.babelrc': '// Mine.\n{\n«  "plugins": ["@casework/transformer/babel"],\n»  "presets": []\n}',
  'jest.config.js': `module.exports = { «transform: { '\\\\.[cm]?tsx?$': ['${transform}', { useESM: true }] }, »preset: 'ts-jest/presets/default-esm' }`,
  'test/jest-e2e.json': `{ "transform": { "ts$": ["‹ts-jest›«${transform}»", {}] } }`,
  'config/webpack.prod.js': `«const casework = require('@casework/transformer/webpack')\n\n»module.exports = merge(common, { «plugins: [casework()], »mode: 'production' })`,
  'config/unit.js': `module.exports = { transform: { ts: [require.resolve('‹ts-jest›«${transform}»'), { tsconfig: {} }] } }`,
  '.prettierrc': "# Mine.\nsemi: false\n«plugins: ['@casework/transformer/prettier']\n»",
  'prettier.config.js': `export default { plugins: ['other'«, '@casework/transformer/prettier'»] }`,
  'eslint.config.mjs': `import ts from 'typescript-eslint'\n«import casework from '@casework/transformer/eslint'\n»export default ts.config(\n  ts.configs.strict«,» // all\n«  casework.configs.recommended\n»)`,
  'eslint.config.js': `import ts from 'typescript-eslint'\n«import casework from '@casework/transformer/eslint'\n»const all = defineConfig([\n  ...ts.configs.strict,\n«  casework.configs.recommended,\n»])\nexport default all`,
  '.vscode/extensions.json': '{ "recommendations": ["other"«, "casework.casework"»] }',
  'bunfig.toml':
    '«preload = ["@casework/transformer/bun"]\n»[test]\n«preload = ["@casework/transformer/bun"]\n»coverage = true\n',
}
const versionOf = (files, dropped) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      text.replace(dropped, '').replace(/[«»‹›]/g, ''),
    ]),
  )

test('it inserts into each configuration; the dry run is that patch; a second run changes nothing', () => {
  const manifest = {
    scripts: {
      unit: 'bun test && jest -c config/unit.js',
      pack: 'webpack --config=config/webpack.prod.js',
    },
  }
  const [folder, patched] = [1, 2].map(() =>
    create(versionOf(configurations, /«[^]*?»/g), manifest),
  )
  const before = everything(patched)
  const patch = must('casework init --all --dry-run', patched)
  expect(everything(patched)).toEqual(before)
  must('git init --quiet && git -c core.whitespace=cr-at-eol apply', patched, { input: patch })

  expect(must('casework init --all', folder)).toContain(
    'vite.config.ts\n  uses @casework/transformer/vite\n',
  )
  expect(everything(folder)).toMatchObject(versionOf(configurations, /‹[^]*?›/g))
  expect(everything(patched)).toEqual(everything(folder))
  expect(must('casework init --all', folder)).toBe('Nothing to change.\n')
})

test('it rewrites scripts, and has build, dev and test look for missing cases', () => {
  const register = '--import @casework/transformer/register'
  const scripts = {
    build: '«casework build --noEmit --onlyPatterns && »npm run clean && npm run bundle',
    bundle: 'NODE_ENV=production vite build',
    test: '«casework build --noEmit --onlyPatterns && »vitest run',
    types: 'npx ‹tsc›«casework build» -p tsconfig.json --noEmit;‹tsc›«casework build»',
    both: 'concurrently "‹tsc›«casework build» -w" vite',
    other: 'tsc-alias && echo tsc && tsc --version && nest generate',
    dev: `«casework build --noEmit --onlyPatterns && »tsx watch «${register} »src/main.ts`,
    start: `node «${register} »--watch src/main.ts && node dist/main.js`,
    quoted: 'prettier "*.(ts|tsx)" && echo "tsc done" && concurrently -n "tsc" "echo 1"',
    tsc: 'node_modules/.bin/other',
    named: 'yarn tsc',
    nodemon: `nodemon -e tsx --exec tsx «${register} »a.ts & dotenv -e .env -- node «${register} »"a.ts"`,
    script: 'ts-node «-C ts-patch/compiler »tool.ts',
    nest: '«casework exec »nest start --watch',
  }
  const folder = create({}, { scripts: versionOf(scripts, /«.*?»/g) })
  must('casework init --all', folder)
  expect(JSON.parse(read(folder, 'package.json')).scripts).toEqual(versionOf(scripts, /‹.*?›/g))
  expect(read(folder, 'vite.config.mjs')).toBe(
    `${vite}\n\nexport default { plugins: [casework()] }\n`,
  )
  expect(must('casework init --all', folder)).toBe('Nothing to change.\n')
})

test('what it cannot edit safely it leaves, and prints the lines to add', () => {
  const files = {
    'vite.config.ts': 'export default { plugins: [], ...shared }',
    'rollup.config.js': 'export default makeConfig()',
    'rspack.config.js': 'const config = {}\nconfig.plugins = []\nexport default config',
    'tsdown.config.ts': 'export default { plugins: all }',
    'webpack.config.js': 'export default {',
    'jest.config.js': "export default { transform: { ts: '@swc/jest' } }",
  }
  const folder = create(
    { ...files, 'vitest.config.ts': 'export default { test: { projects: [] } }' },
    {
      scripts: {
        one: 'tsc src/one.ts',
        dev: 'node -r ts-node/register a.ts',
        pack: 'rolldown a.ts',
      },
    },
  )
  const left = must('casework init --all', folder).split('Left for you to do:')[1]
  expect(everything(folder)).toMatchObject(files)
  for (const name of Object.keys(files)) expect(left).toContain(`${name}: left alone, since`)
  expect(left).toContain(`may come from a spread. Add:\n  ${vite}\n  plugins: [casework()]`)
  expect(left).toContain('the script "dev" runs TypeScript through')
  expect(left).toContain('rolldown has no configuration')
  expect(left).toContain("Vitest's projects do not inherit")
  expect(left).toContain('the script "one" runs tsc on single files')
})

test('it leaves a script whose flags or options the build would refuse, and names them', () => {
  const flags = ['--checkers 2', '--singleThreaded', '--locale de', '-listFiles', '--builders 2']
  const scripts = {
    ...Object.fromEntries(flags.map((flag, index) => [`s${index}`, `tsc -b ${flag}`])),
    listing: 'tsc -p listing',
  }
  const files = {
    'base.json': { compilerOptions: { listEmittedFiles: true } },
    'listing/tsconfig.json': { extends: '../base.json' },
  }
  const folder = create(files, { scripts })
  const left = must('casework init --all', folder).split('Left for you to do:')[1]
  expect(JSON.parse(read(folder, 'package.json')).scripts).toEqual(scripts)
  for (const flag of flags) expect(left).toContain(`runs tsc with ${flag.split(' ')[0]}, which`)
  expect(left).toContain('on a tsconfig with "listEmittedFiles"')
  expect(run('casework build -b --builders 2', folder).output).toContain('one project at a time')
})

test('from the root of a workspace it takes the members, and from a member that alone', () => {
  const member = (name) => ({
    [`${name}/package.json`]: { scripts: { build: 'tsc' } },
    [`${name}/tsconfig.json`]: '{}',
  })
  const names = ['apps/a', 'libs/deep/b', 'apps/skipped']
  const folder = create(Object.assign({}, ...names.map(member)), {
    workspaces: ['apps/*', 'libs/**', '!apps/skipped'],
  })
  const builds = () =>
    names.map((name) => JSON.parse(read(folder, `${name}/package.json`)).scripts.build)
  must('casework init --all', path.join(folder, 'apps/a'))
  expect(builds()).toEqual(['casework build', 'tsc', 'tsc'])
  must('casework init --all', folder)
  expect(builds()).toEqual(['casework build', 'casework build', 'tsc'])
})

describe('the project is as it was', () => {
  const manifest = { scripts: { build: 'tsc && vite build' }, devDependencies: {} }

  test('if the install fails', () => {
    const folder = create({}, { ...manifest, dependencies: { absent: 'file:absent.tgz' } })
    const before = everything(folder)
    const { status, stderr } = run('casework init --all', folder, {
      env: { npm_config_offline: 'true' },
    })
    expect([status, everything(folder)]).toEqual([1, before])
    expect(stderr).toContain("The install failed. The project's files are as they were.")
  })

  test('if a write fails', () => {
    const folder = create({}, manifest)
    fs.chmodSync(path.join(folder, 'package.json'), 0o444)
    const before = everything(folder)
    const { status, stderr } = run('casework init --all', folder)
    expect([status, everything(folder)]).toEqual([1, before])
    expect(stderr).toContain('package.json is read-only')
  })

  test('if a file is faulty', () => {
    const folder = write(create({}, manifest), { 'tsconfig.test.json': '{ "a" }' })
    const before = everything(folder)
    expect(run('casework init --all', folder).stderr).toContain(
      'tsconfig.test.json:1:7 is not valid JSON',
    )
    expect(everything(folder)).toEqual(before)
  })
})
