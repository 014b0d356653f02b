// A warning is printed and fails nothing; with `strict` it is an error.
import fs from 'node:fs'
import path from 'node:path'
import {
  plugin,
  project,
  read,
  repository,
  run,
  tsconfig,
  write,
} from '../../../test/support/consumer.js'
import { parseErrors } from '../../../test/support/samples.js'
import { builds, engines } from './build/engines.js'

const files = {
  'src/hiding.ts': `export const same = (given: { id: number }, id: number) => switch (given) { case { id }: 1 }`,
  // This file has nothing to lower.
  'src/bitwise.ts': `export function f(code: number) { switch (code) { case 404 | 410: return } }`,
}
const config = (own, options) =>
  tsconfig({ noEmitOnError: true, plugins: [{ ...plugin, ...own }], ...options })

function build(command, folder) {
  const { status, stdout } = run(`${command} --pretty false`, folder)
  return [
    status === 0,
    ...parseErrors(stdout)
      .map(({ severity, code }) => `${severity} ${code}`)
      .sort(),
  ]
}

describe.each(builds)('$command', ({ command, packages }) => {
  test('prints warnings and emits; then, with strict, fails, though no file has changed', () => {
    const options = { incremental: !command.includes('native') }
    const folder = project({ ...config({}, options), ...files }, packages)
    expect(build(command, folder)).toEqual([true, 'warning 880601', 'warning 880604'])
    expect(read(folder, 'dist/bitwise.js')).toContain('404 | 410')
    write(folder, config({ strict: true }, options))
    expect(build(command, folder)).toEqual([false, 'error 880601', 'error 880604'])
  })

  test('a warning hides no error, and under strict one mistake is one error', () => {
    const folder = project({ ...config({}, { noUnusedLocals: true }), ...files }, packages)
    write(folder, { 'src/bitwise.ts': '' })
    expect(build(command, folder)).toEqual([false, 'error 6133', 'warning 880601'])
    write(folder, config({ strict: true }, { noUnusedLocals: true }))
    expect(build(command, folder)).toEqual([false, 'error 880601'])
  })
})

test('strict must be true or false', () => {
  const [{ packages }] = engines
  const { status, output } = run(
    'casework build',
    project({ ...config({ strict: 'yes' }), ...files }, packages),
  )
  expect([status, output]).toEqual([
    1,
    expect.stringContaining('"strict" option must be true or false'),
  ])
})

test('code that means what it says gets none: rxjs, and the source of Casework', () => {
  const [{ packages }] = engines
  const folder = project(config({}, { noEmit: true, lib: ['es2023', 'dom'] }), packages)
  const sources = {
    rxjs: path.join(path.dirname(require.resolve('rxjs/package.json')), 'src'),
    runtime: path.join(repository, 'packages/runtime/src'),
    transformer: path.join(repository, 'packages/transformer/src'),
  }
  for (const [name, source] of Object.entries(sources))
    fs.cpSync(source, path.join(folder, 'src', name), { recursive: true })
  // Their own dependencies are not here, so TypeScript has errors of its own. This one shows that the checks ran.
  write(folder, { 'src/bitwise.ts': files['src/bitwise.ts'], 'package.json': {} })
  const found = parseErrors(run('casework build --pretty false', folder).stdout).filter(
    ({ code }) => code > 880000,
  )
  expect(found.map(({ file }) => file)).toEqual(['src/bitwise.ts'])
})
