// A write of three files, with a real signal to the process at one of its steps.
import path from 'node:path'
import { project, read, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { readTree } from './support.js'

const union = "export type Lamp = { kind: 'on'; level: number } | { kind: 'off' }\n"

/** Runs the write, which sends itself `signal` before call number `count` of that function of `fs`. */
function signalled(signal, step, count) {
  const root = project({
    ...tsconfig({ lib: ['es2015'] }),
    'src/a.ts': union,
    'src/b.ts': union,
    'src/c.ts': union,
    'signal.cjs': `const fs = require('node:fs')
      const real = fs.${step}
      let calls = 0
      fs.${step} = (name, ...rest) => {
        if (/[.]casework-.*[.](new|old)$/.test(name) && ++calls === ${count}) process.kill(process.pid, '${signal}')
        return real(name, ...rest)
      }`,
  })
  const before = readTree(root)
  run('casework migrate --from unions --write', root, {
    env: { NODE_OPTIONS: '--require ./signal.cjs' },
  })
  return { root, before }
}
const migratedIn = (root) =>
  Object.values(readTree(path.join(root, 'src'))).filter((text) => text.includes('makeEnum')).length
const namesIn = (root) => Object.keys(readTree(root))

test('an interrupt lets it finish, with no stray file', () => {
  const { root, before } = signalled('SIGINT', 'renameSync', 2)
  expect([migratedIn(root), namesIn(root)]).toEqual([3, Object.keys(before)])
})

test.each([
  ['writeFileSync', 4, 'undone', 0],
  ['rmSync', 3, 'finished', 3],
])('after a kill at %s, call %i, the next run leaves it %s', (step, count, outcome, migrated) => {
  const { root, before } = signalled('SIGKILL', step, count)
  expect(namesIn(root)).not.toEqual(Object.keys(before))
  expect(run('casework migrate', root).stderr).toBe(
    `An earlier write was cut short. It is now ${outcome}.\n`,
  )
  expect([migratedIn(root), namesIn(root)]).toEqual([migrated, Object.keys(before)])
})

test('a half-done write is undone, but not over an edit made since', () => {
  const { root, before } = signalled('SIGKILL', 'renameSync', 3)
  const written = read(root, 'src/b.ts')
  write(root, { 'src/b.ts': `${written}// mine\n` })
  const half = readTree(root)
  expect(run('casework migrate', root)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/b\.ts has changed since/),
  })
  expect(readTree(root)).toEqual(half)

  write(root, { 'src/b.ts': written })
  expect(run('casework migrate', root).stderr).toContain('undone')
  expect(readTree(root)).toEqual(before)
})
