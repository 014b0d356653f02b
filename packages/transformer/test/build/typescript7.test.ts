// A project whose `typescript` is 7.1, set up from nothing as the manual says.
import fs from 'node:fs'
import path from 'node:path'
import { must, read, run, tarballs, tsconfig, write } from '../../../../test/support/consumer.js'
import { expectRun, sources } from '../hosts/program.js'
import { quick } from './engines.js'

const env = {
  npm_config_strict_peer_deps: 'true',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
}

let folder, installing, initialising
beforeAll(() => {
  folder = write(fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'seven-')), {
    'package.json': {
      private: true,
      type: 'module',
      devDependencies: { typescript: '7.1.2', esbuild: '0.28.2' },
    },
    ...tsconfig({ ...quick, sourceMap: true }),
    ...sources,
    'bundle.js': `import casework from '@casework/transformer/esbuild'
      import { build } from 'esbuild'
      await build({ entryPoints: ['src/main.ts'], outdir: 'bundle', bundle: true, sourcemap: true, plugins: [casework()] })`,
  })
  installing = run(`npm install "${tarballs().join('" "')}"`, folder, { env })
  initialising = run('casework init', folder, { env })
})

test('our packages install with no peer conflict', () => {
  expect(installing).toMatchObject({
    status: 0,
    output: expect.not.stringMatching(/ERESOLVE|peer/),
  })
})

test('casework init installs the parser once, and says how to build', () => {
  expect(initialising).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('npx casework build'),
  })
  expect(JSON.parse(read(folder, 'package.json')).devDependencies).toEqual({
    '@ts-morph/common': expect.any(String),
    esbuild: '0.28.2',
    typescript: '7.1.2',
  })
  expect(must('casework init', folder, { env })).not.toMatch(/install/i)
})

test("the project's tsc is still version 7", () => {
  expect(must('tsc --version', folder)).toBe('Version 7.1.2\n')
})

test.each([
  ['casework build', 'casework build && node --enable-source-maps dist/main.js'],
  ['a bundler', 'node bundle.js && node --enable-source-maps bundle/main.js'],
  ['register', 'node --import @casework/transformer/register src/main.ts'],
])('%s works', (_, command) => {
  expectRun(run(command, folder).output)
})
