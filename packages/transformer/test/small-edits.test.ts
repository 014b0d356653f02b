// No small edit may change what an untouched arm matches or binds and get no message, but for those that
// docs/safe-edits.md lists. SEED and EDITS in the environment explore further.
import fc from 'fast-check'
import { isDeepStrictEqual } from 'node:util'
import { must, project, run, tsconfig } from '../../../test/support/consumer.js'
import { parseErrors } from '../../../test/support/samples.js'
import { builds } from './build/engines.js'
import { editedPrograms, importedModule, printProgram } from './random/small-edits.js'

const pairs = fc.sample(editedPrograms, {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.EDITS ?? 400),
})

/** The untouched arms whose part in some input's result has changed. */
function changedArms({ before, touched }, old, now) {
  const ids = Object.keys(old)
    .filter((input) => input in now && !isDeepStrictEqual(old[input], now[input]))
    .map((input) => [old[input], now[input]].map((ran) => ran.map(([id]) => id)))
    .filter(
      ([one, other]) => one.length !== other.length || ![one[0], other[0]].includes(touched.arm),
    )
    .map(([one, other]) => (one[0] === 'default' || other[0] < one[0] ? other[0] : one[0]))
  return [...new Set(ids)].map((id) => before.arms.find((arm) => arm.id === id) ?? { label: id })
}

const hasOwnName = ({ parts }) => parts.some((part) => /^(own\d|1)$/.test(part))
const listed = {
  'one field becomes several': ({ touched }, arm) =>
    !!arm.of &&
    arm.of === touched.changed?.id &&
    arm.parts.length === 1 &&
    !arm.hasRest &&
    hasOwnName(arm),
  'a field before a rest moves': ({ touched, edit }, arm) =>
    !!arm.of &&
    arm.of === touched.changed?.id &&
    arm.hasRest &&
    (hasOwnName(arm) || edit === 'drop a field'),
  'flags are joined': (_, arm) => arm.label.startsWith('Bit'),
}

test('a small edit changes no other arm in silence', () => {
  const { command, packages } = builds.at(-1)
  const sources = pairs.flatMap((pair, index) =>
    ['before', 'after'].map((side) => [`src/${index}-${side}.ts`, printProgram(pair[side])]),
  )
  const main = `const all = []
for (let at = 0; at < ${pairs.length}; at++) for (const side of ['before', 'after'])
  all.push(await import(\`./dist/\${at}-\${side}.js\`).then((module) => module.default, () => null))
console.log(JSON.stringify(all))`
  const folder = project(
    {
      ...tsconfig({ noFallthroughCasesInSwitch: true }),
      ...Object.fromEntries(sources),
      'src/imported.ts': importedModule,
      'main.mjs': main,
    },
    packages,
  )
  const reported = new Set(
    parseErrors(run(`${command} --pretty false`, folder).output).map(({ file }) => file),
  )
  const results = JSON.parse(must('node main.mjs', folder))
  const isQuiet = (index, side) => !reported.has(`src/${index}-${side}.ts`)
  const valid = [...pairs.keys()].filter((index) => isQuiet(index, 'before'))
  const quiet = valid.filter((index) => isQuiet(index, 'after'))
  const silent = quiet.flatMap((index) =>
    changedArms(pairs[index], results[2 * index], results[2 * index + 1])
      .filter((arm) => !Object.values(listed).some((isListed) => isListed(pairs[index], arm)))
      .map(({ label }) =>
        [pairs[index].edit, label, sources[2 * index][1], sources[2 * index + 1][1]].join('\n\n'),
      ),
  )
  expect(silent).toEqual([])
  expect(quiet.length).toBeGreaterThan(100)
  expect(new Set(valid.map((index) => pairs[index].edit)).size).toBe(12)
  expect(valid.length - quiet.length).toBeGreaterThan(20)
})
