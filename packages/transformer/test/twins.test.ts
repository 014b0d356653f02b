// A switch compiles exactly when the same tests by hand do, and has the same type. SEED and TWINS in
// the environment explore further.
import fc from 'fast-check'
import { project, run, tsconfig } from '../../../test/support/consumer.js'
import { parseErrors } from '../../../test/support/samples.js'
import { engines } from './build/engines.js'
import { prelude, printTwins, twins } from './random/twins.js'

const { SEED = 2026, TWINS = 500 } = process.env
const all = fc.sample(twins, { seed: +SEED, numRuns: +TWINS, unbiased: true }).map(printTwins)
const firstLine = prelude.split('\n').length

describe.each(engines)('on the $engine engine', ({ engine, packages }) => {
  let outcomes
  beforeAll(() => {
    const config = tsconfig({ noEmit: true, noPropertyAccessFromIndexSignature: true })
    const folder = project({ ...config, 'src/twins.ts': prelude + all.flat().join('\n') }, packages)
    const errors = parseErrors(
      run(`casework build --engine ${engine} --pretty false`, folder).output,
    )
    expect(errors.filter(({ line }) => !(line >= firstLine))).toEqual([])
    const at = (wanted) =>
      errors.filter(({ line }) => line === wanted).map(({ message }) => message)
    outcomes = all.map((lines, index) => {
      const [ours, twin, type] = [0, 1, 2].map((offset) => at(firstLine + 3 * index + offset))
      return { lines: lines.slice(0, 2), ours, twin, type }
    })
  })

  test('the sample has twins that compile, and twins that do not', () => {
    const share = outcomes.filter(({ twin }) => twin.length === 0).length / outcomes.length
    expect(share).toBeGreaterThan(0.5)
    expect(share).toBeLessThan(0.9)
  })

  test('both compile, or neither', () => {
    const faults = outcomes.filter(({ ours, twin }) => ours.length > 0 !== twin.length > 0)
    expect(faults.slice(0, 5)).toEqual([])
  })

  test('their results have one type', () => {
    const faults = outcomes.filter(({ twin, type }) => twin.length === 0 && type.length > 0)
    expect(faults.slice(0, 5)).toEqual([])
  })
})
