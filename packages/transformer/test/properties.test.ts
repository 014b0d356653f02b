// Random switches, compiled together by each build. SEED and SWITCHES in the environment explore further.
import fc from 'fast-check'
import { builds } from './build/engines.js'
import { build, differs, expectNoFault } from './random/building.js'
import { matches } from './random/patterns.js'
import { interpret, interpretSingle, singles, switches } from './random/switches.js'

const { SEED = 2026, SWITCHES = 400 } = process.env
const all = fc.sample(switches, { seed: +SEED, numRuns: +SWITCHES, unbiased: true })
const allSingles = fc.sample(singles, { seed: +SEED, numRuns: SWITCHES / 4, unbiased: true })

const labelsOf = ({ arms }) => arms.flatMap((arm) => arm.labels)
const takes = ({ pattern }, value) => matches(pattern, value).length > 0
const isCovered = (labels, value) => labels.some((label) => !label.guard && takes(label, value))

/** Whether each label is hidden by those before it. A catch-all is never reported. */
const unreachable = (each) =>
  labelsOf(each).map(
    (label, index, labels) =>
      (label.guard || label.pattern.kind !== 'wildcard') &&
      each.values.every(
        (value) => !takes(label, value) || isCovered(labels.slice(0, index), value),
      ),
  )

/** The switch without its unreachable labels, and with its missing patterns pasted in. */
function fixed(each) {
  const hidden = unreachable(each)
  const arms = each.arms
    .map((arm) => ({ ...arm, labels: arm.labels.filter(() => !hidden.shift()) }))
    .filter((arm) => arm.labels.length > 0)
  const message = each.errors.find(({ code }) => code === 880301)?.message ?? ''
  const [, list = '', more] = /Missing: (.*?)(, and .* more)?\. Add/.exec(message) ?? []
  const added = []
  let depth = 0
  for (const piece of list ? list.split(', ') : []) {
    added.push(depth > 0 ? `${added.pop()}, ${piece}` : `case ${piece}`)
    depth += piece.split(/[([{]/).length - piece.split(/[)\]}]/).length
  }
  return { ...each, arms, added: more ? [...added, 'default'] : added }
}

describe.each(builds)('$command', (compiler) => {
  let built, rebuilt
  beforeAll(() => {
    built = build(all, compiler)
    rebuilt = build(built.map(fixed), compiler)
  })

  test('the sample has switches of every outcome', () => {
    const having = (code) => built.filter(({ errors }) => errors.some((each) => each.code === code))
    for (const code of [880301, 880302]) {
      expect(having(code).length / built.length).toBeGreaterThan(0.2)
      expect(having(code).length / built.length).toBeLessThan(0.8)
    }
  })

  test('lowered code picks the arm and the bindings that the interpreter picks', () => {
    expectNoFault(built, (each) =>
      each.values
        .map((value, index) => differs(each.results[index], interpret(each, value)))
        .find(Boolean),
    )
  })

  test('a switch is reported exactly when a value is missed, and a label when none reaches it', () => {
    expectNoFault(built, (each) => {
      const isExhaustive = each.values.every((value) => isCovered(labelsOf(each), value))
      const hidden = unreachable(each)
      return differs(
        each.errors.map(({ line, code, message }) => [line, code > 880000 ? code : message]),
        [
          ...(isExhaustive ? [] : [[each.switchLine, 880301]]),
          ...each.labelLines.filter((_, index) => hidden[index]).map((line) => [line, 880302]),
        ],
      )
    })
  })

  test('with its missing patterns pasted in, a switch compiles under the strictest options', () => {
    expectNoFault(rebuilt, ({ errors }) => differs(errors, []))
  })

  test('`is` and `const ... else` bind as the interpreter does, and are reported only if no value matches', () => {
    expectNoFault(build(allSingles, compiler), (each) => {
      const isPossible = each.values.some((value) => takes(labelsOf(each)[0], value))
      return (
        differs(
          each.errors.map(({ code, message }) => (code === 880315 ? code : message)),
          isPossible ? [] : [880315],
        ) ||
        differs(
          each.results,
          each.values.map((value) => interpretSingle(each, value)),
        )
      )
    })
  })

  test('the missing patterns match every value that was missed', () => {
    expectNoFault(
      rebuilt,
      ({ results }) => results.includes('MatchError') && 'a value is still missed',
    )
  })
})
