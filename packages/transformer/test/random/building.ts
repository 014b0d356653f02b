// Builds and runs random switches.
import { serialize } from 'node:v8'
import { must, project, run, strictOptions, tsconfig } from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'
import { printSwitch, support } from './switches.js'

const runner = `
  import fs from 'node:fs'
  import { deserialize } from 'node:v8'
  import { revive } from './dist/support.js'
  const results = []
  for (const [index, values] of deserialize(fs.readFileSync('values')).entries()) {
    const { run } = await import('./dist/' + index + '.js')
    results.push(values.map((value) => { try { return run(revive(value)) } catch (error) { return error.name } }))
  }
  console.log(JSON.stringify(results))`

/** Each switch with its errors, and its result for every value. */
export function build(list, { command, packages }) {
  const printed = list.map((each) => ({ ...each, ...printSwitch(each, each.added) }))
  const folder = project(
    {
      ...tsconfig(strictOptions),
      ...Object.fromEntries(printed.map(({ text }, index) => [`src/${index}.ts`, text])),
      'src/support.ts': support,
      'run.mjs': runner,
      values: serialize(list.map((each) => each.values)),
    },
    packages,
  )
  const errors = parseErrors(run(`${command} --pretty false`, folder).output)
  expect(errors.filter(({ file }) => !/^src\/\d+\.ts$/.test(file))).toEqual([])
  const results = JSON.parse(must('node run.mjs', folder))
  return printed.map((each, index) => ({
    ...each,
    errors: errors.filter(({ file }) => file === `src/${index}.ts`),
    results: results[index],
  }))
}

/** Fails with the shortest few switches for which `fault` has something to say. */
export function expectNoFault(built, fault) {
  const faults = built.flatMap((each) => (fault(each) ? `${each.text}${fault(each)}\n` : []))
  const shortest = faults.sort((left, right) => left.length - right.length).slice(0, 5)
  if (faults.length > 0) throw new Error(`${faults.length} faults\n\n${shortest.join('\n')}`)
}

export const differs = (actual, expected) =>
  JSON.stringify(actual) !== JSON.stringify(expected) &&
  `${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`
