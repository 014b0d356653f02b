// The two engines read types through different code. On random switches and on every sample of an
// error, they must say the same. SEED and SWITCHES in the environment explore further.
import fc from 'fast-check'
import { project, run, tsconfig } from '../../../../test/support/consumer.js'
import { parseErrors, readSamples, sampleOptions } from '../../../../test/support/samples.js'
import { printSwitch, support, switches } from '../random/switches.js'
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
}

let native, js
beforeAll(() => {
  ;[native, js] = engines.map(({ packages }) =>
    parseErrors(run('casework build --noEmit', project(files, packages)).output),
  )
})

test("Casework's errors have the same codes, words and positions, and TypeScript's the same places", () => {
  const comparable = (errors) =>
    errors.map(
      ({ file, line, column, code, message }) =>
        `${file}:${line}:${column} ${code} ${code > 880000 ? message : ''}`,
    )
  expect(native.length).toBeGreaterThan(all.length / 2)
  expect(comparable(native)).toEqual(comparable(js))
})
