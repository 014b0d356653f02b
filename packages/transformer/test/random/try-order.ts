import fc from 'fast-check'
import { must, project, run, tsconfig } from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'
import { differs, expectNoFault } from './building.js'
import { interpret, print, programs, runner, support } from './tries.js'

/** Builds random functions with `try`, which must have no error and do what the interpreter does. */
export function expectOrderKept({ command, packages }, count) {
  const { SEED = 26, TRIES = count } = process.env
  const all = fc
    .sample(programs, { seed: +SEED, numRuns: +TRIES, unbiased: true })
    .map((each) => ({ ...each, text: print(each) }))
  const folder = project(
    {
      ...tsconfig({ lib: ['es2023', 'esnext.disposable'] }),
      ...Object.fromEntries(all.map(({ text }, index) => [`src/${index}.ts`, text])),
      'src/support.ts': support,
      'run.mjs': runner(all.length),
    },
    packages,
  )
  const errors = parseErrors(run(`${command} --pretty false`, folder).output)
  expectNoFault(all, (each) =>
    differs(
      errors.filter(({ file }) => file === `src/${all.indexOf(each)}.ts`),
      [],
    ),
  )
  const outcomes = JSON.parse(must('node run.mjs', folder))
  expectNoFault(all, (each) => differs(outcomes[all.indexOf(each)], interpret(each)))
  const failures = outcomes.filter(({ result }) => result.case === 'err')
  expect(failures.length / all.length).toBeGreaterThan(0.2)
  expect(failures.length / all.length).toBeLessThan(0.8)
}
