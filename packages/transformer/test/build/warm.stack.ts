// After any edits, a warm build says and writes what a cold one does. SEED and EDITS in the
// environment explore further.
import fc from 'fast-check'
import fs from 'node:fs'
import path from 'node:path'
import { project, run, write } from '../../../../test/support/consumer.js'
import { engines } from './engines.js'
import { area, caches, config, filesIn, outputs, ownCaches, shape, solution } from './solution.js'
import { watch } from './watcher.js'

const strict = [{ name: '@casework/transformer/editor', strict: true }]
const imports = (names, from) => `import { ${names} } from './${from}.js'\n`

/** What each file may hold, the first at the start. Null takes it away. */
const versions = {
  'lib/src/shape.ts': [shape(), shape(', line'), `${shape()}// Same.`, shape(', line(')],
  'lib/src/index.ts': [solution['lib/src/index.ts'], 'export type Shape = { case: "dot" }'],
  'lib/tsconfig.json': [
    config(),
    config({ noEmitOnError: true }),
    config({ removeComments: true }),
  ],
  'app/src/area.ts': [area(), area(' case line: 1;'), area().replace('r * r', '`${r}`')],
  'app/src/light.ts': [
    'export variant Light { case red, green }\nexport const enum Wait { long = 9 }',
    'export variant Light { case red, green, amber }\nexport const enum Wait { long = 9 }',
    'export variant Light { case red, green }\nexport const enum Wait { long = 60 }',
    null,
  ],
  'app/src/first.ts': [
    `${imports('Light', 'light')}export const first = () => Light.red\nexport { Wait } from './light.js'`,
    `export const first = () => 1\nexport const enum Wait { long = 1 }`,
    `${imports('Light', 'light')}export const first = () => [Light.green][0]!\nexport { Wait } from './light.js'`,
  ],
  'app/src/next.ts': [
    `${imports('first, Wait', 'first')}export const next = switch (first()) { case red: Wait.long; case green: limit }`,
    `${imports('first', 'first')}const n = 1\nexport const next = switch ([first(), n]) { case [red(), n]: 1; default: limit }`,
    `export function next() { using held = null; return held }`,
    `export const next = new (class { private hidden = 1 })()`,
  ],
  'app/src/main.ts': [
    `${imports('area', 'area')}export const main: number = area(null!) + limit`,
    `export const main = import(/* later */ './later.js').then(({ later }) => later * 2)`,
  ],
  'app/src/later.ts': [
    null,
    'export const later = 1',
    'export const later = "1"',
    'export {}\ndeclare /* all */ global { var limit: string }',
  ],
  'app/src/globals.d.ts': ['declare var limit: number', 'declare var limit: "none"', null],
  'app/package.json': [null, { type: 'commonjs' }],
  'app/tsconfig.json': [{}, { plugins: strict }, { noEmit: true }, { noUnusedLocals: true }].map(
    (options) => config(options, ['../lib']),
  ),
}

/** What may befall the files that a build leaves. */
const mishaps = {
  remove: (file) => fs.rmSync(file),
  truncate: (file) => fs.truncateSync(file, fs.statSync(file).size >> 1),
  garble: (file) => fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/true|1/, '0')),
}

const { SEED = 3, EDITS = 6 } = process.env
const names = Object.keys(versions)
const steps = fc.sample(
  fc.record({
    name: fc.constantFrom(...names, ...names.filter((each) => each.endsWith('.ts'))),
    skip: fc.nat(),
    fixes: fc.boolean(),
    mishap: fc.option(fc.constantFrom(...Object.keys(mishaps)), { freq: 2 }),
  }),
  { seed: +SEED, numRuns: +EDITS, unbiased: true },
)

function put(folder, name, content) {
  if (content === null) fs.rmSync(path.join(folder, name), { force: true })
  else write(folder, { [name]: content })
}

test.each(engines)(
  'the $engine engine, run again and in a watch',
  async ({ packages }) => {
    const state = Object.fromEntries(names.map((name) => [name, 0]))
    const create = (files) => {
      const folder = project({ ...solution, ...ownCaches, ...files }, packages)
      for (const name of names) put(folder, name, versions[name][state[name]])
      return folder
    }
    const said = (output, folder) =>
      output
        .replaceAll(folder, '.')
        .split('\n')
        .filter((line) => line && !/^\d+:\d+:\d+ /.test(line))
    const build = (folder) => {
      const { status, output } = run('casework build -b', folder)
      return { status, said: said(output, folder) }
    }

    const [warm, watched] = [create(), create()]
    const { round } = watch(watched, '-b')
    expect(build(warm)).toEqual({ status: 0, said: [] })
    await round()
    for (const { skip, fixes, mishap, ...step } of steps) {
      // Errors hide one another, so half the edits take one away.
      const altered = names.filter((each) => state[each] > 0)
      const name = (fixes && altered[skip % altered.length]) || step.name
      const { length } = versions[name]
      state[name] = name === step.name ? (state[name] + 1 + (skip % (length - 1))) % length : 0
      const content = versions[name][state[name]]
      const inWatch = await round(() => put(watched, name, content))
      put(warm, name, content)
      const left = Object.keys({ ...filesIn(warm, caches), ...filesIn(warm, outputs) })
      // Declarations that `noEmitOnError` holds back are those of an earlier build.
      const isHeldBack = state['lib/tsconfig.json'] === 1
      const held = isHeldBack ? filesIn(watched, /^lib\/dist\//) : {}
      if (mishap && !isHeldBack) mishaps[mishap](path.join(warm, left[skip % left.length]))

      const cold = create(held)
      const expected = { state, ...build(cold), files: filesIn(cold, outputs) }
      expect({ state, ...build(warm), files: filesIn(warm, outputs) }).toMatchObject(expected)
      const { said: lines, files } = expected
      expect({
        state,
        lines: said(inWatch, watched),
        files: filesIn(watched, outputs),
      }).toMatchObject({ lines, files })
    }
  },
  180_000 + EDITS * 10_000,
)
