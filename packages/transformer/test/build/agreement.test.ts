// The two engines read types through different code. On random switches and on every sample of an
// error, they must say and emit the same. SEED and SWITCHES in the environment explore further.
import fc from 'fast-check'
import { serialize } from 'node:v8'
import { must, project, run, tsconfig } from '../../../../test/support/consumer.js'
import { parseErrors, readSamples, sampleOptions } from '../../../../test/support/samples.js'
import { interpret, printSwitch, support, switches } from '../random/switches.js'
import { engines } from './engines.js'

const { SEED = 7, SWITCHES = 100 } = process.env
const all = fc.sample(switches, { seed: +SEED, numRuns: +SWITCHES, unbiased: true })

const files = {
  ...tsconfig({ ...sampleOptions, declaration: false, plugins: undefined }),
  ...Object.fromEntries([
    ...all.map((each, index) => [`src/${index}.ts`, printSwitch(each).text]),
    ...Object.entries(readSamples('declarations', 'errors')).map(([name, text]) => [
      `src/${name}`,
      text,
    ]),
  ]),
  'src/support.ts': support,
  values: serialize(all.map(({ values }) => values)),
  'run.mjs': `
    import fs from 'node:fs'
    import { revive } from './dist/support.js'
    import { deserialize } from 'node:v8'
    for (const [index, values] of deserialize(fs.readFileSync('values')).entries()) {
      const { run } = await import('./dist/' + index + '.js')
      const outcome = (value) => { try { return run(revive(value)) } catch (error) { return error.name } }
      console.log(JSON.stringify(values.map(outcome)))
    }`,
}

let native, js
beforeAll(() => {
  ;[native, js] = engines.map(({ packages }) => {
    const folder = project(files, packages)
    const errors = parseErrors(run('casework build', folder).output)
    return { errors, results: must('node run.mjs', folder).trimEnd().split('\n') }
  })
})

test("Casework's errors have the same codes, words and positions, and TypeScript's the same places", () => {
  const comparable = ({ errors }) =>
    errors.map(
      ({ file, line, column, code, message }) =>
        `${file}:${line}:${column} ${code} ${code > 880000 ? message : ''}`,
    )
  expect(native.errors.length).toBeGreaterThan(all.length / 2)
  expect(comparable(native)).toEqual(comparable(js))
})

test('what each emits picks the arm and the bindings that the interpreter picks', () => {
  const expected = all.map((each) =>
    JSON.stringify(each.values.map((value) => interpret(each, value))),
  )
  expect(native.results).toEqual(expected)
  expect(js.results).toEqual(expected)
})
