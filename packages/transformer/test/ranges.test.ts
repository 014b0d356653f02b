// Ranges against brute force: what runs, and what the checks say. SEED in the environment explores further.
import fc from 'fast-check'
import { project, run, tsconfig } from '../../../test/support/consumer.js'
import { parseErrors } from '../../../test/support/samples.js'
import { builds } from './build/engines.js'

const count = (length, make) => Array.from({ length }, (_, index) => make(index))
const letter = (index) => ['a', 'b', 'c', 'e', '\uffff', '😀', '😁'][index]

/** `ends` may stand in a pattern. `values` has one of each piece that those can cut, and `type` has them all. */
const domains = [
  {
    type: 'number',
    ends: count(6, (at) => at - 2),
    values: [...count(15, (at) => at / 2 - 3), 'NaN'].map(Number),
  },
  { type: 'bigint', ends: [-2n, -1n, 0n, 2n, 5n], values: count(10, (at) => BigInt(at - 3)) },
  {
    type: 'string',
    ends: count(7, letter),
    values: [...count(7, letter), '!', 'd', 'z', '𐀀', '🚀', 'ab', ''],
  },
  { type: '1 | 2 | 3 | 5', ends: count(6, (at) => at), values: [1, 2, 3, 5] },
]
const spell = (value) =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : typeof value === 'bigint'
      ? `${value}n`
      : String(value)
const place = (value) =>
  typeof value !== 'string' ? value : [...value].length === 1 ? value.codePointAt(0) : NaN

function patternsOf({ ends, values }) {
  const all = ends
    .filter((end) => values.includes(end))
    .map((end) => ({ text: spell(end), holds: (value) => value === end }))
  for (const [from, low] of [undefined, ...ends].entries()) {
    const isAbove = (value) => low === undefined || place(value) >= place(low)
    const start = low === undefined ? '' : spell(low)
    if (start) all.push({ text: `${start}..`, holds: isAbove })
    for (const high of ends.slice(from)) {
      all.push({
        text: `${start}..=${spell(high)}`,
        holds: (value) => isAbove(value) && place(value) <= place(high),
      })
      all.push({
        text: `${start}..<${spell(high)}`,
        holds: (value) => isAbove(value) && place(value) < place(high),
      })
    }
  }
  return fc.constantFrom(...all)
}

/** Over one subject or two. */
const switches = fc
  .array(fc.constantFrom(...domains), { minLength: 1, maxLength: 2 })
  .chain((columns) =>
    fc
      .array(fc.tuple(...columns.map(patternsOf)), { minLength: 1, maxLength: 7 })
      .map((labels) => ({ columns, labels })),
  )
const programs = fc.sample(switches, { seed: Number(process.env.SEED ?? 1), numRuns: 150 })

function judge({ columns, labels }) {
  const inputs = columns.reduce(
    (rows, { values }) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]],
  )
  const arms = inputs.map((input) =>
    labels.findIndex((label) => label.every(({ holds }, at) => holds(input[at]))),
  )
  return { inputs, arms, dead: [...labels.keys()].filter((index) => !arms.includes(index)) }
}

function print(program) {
  const { columns, labels } = program
  const list = (texts) => (texts.length > 1 ? `[${texts.join(', ')}]` : texts[0])
  return [
    `const f = (${columns.map(({ type }, at) => `v${at}: ${type}`)}): number => switch (${list(columns.map((_, at) => `v${at}`))}) {`,
    ...labels.map((label, index) => `case ${list(label.map(({ text }) => text))}: ${index}`),
    'case _ satisfies never: -1 }',
    `export const arms = [${judge(program).inputs.map((input) => `f(${input.map(spell)})`)}]`,
  ].join('\n')
}

test.each(builds)(
  'with $command, ranges match and cover what brute force says',
  ({ command, packages }) => {
    const files = Object.fromEntries(
      programs.map((each, index) => [`src/${index}.ts`, print(each)]),
    )
    const main = `const all = []\nfor (let at = 0; at < ${programs.length}; at++) all.push((await import(\`./dist/\${at}.js\`)).arms)\nconsole.log(JSON.stringify(all))`
    const folder = project({ ...tsconfig(), ...files, 'main.mjs': main }, packages)
    const errors = parseErrors(run(`${command} --pretty false`, folder).output)
    const printed = JSON.parse(run('node main.mjs', folder).output)
    for (const [index, program] of programs.entries()) {
      const { arms, dead } = judge(program)
      const own = errors
        .filter(({ file }) => file === `src/${index}.ts`)
        .map(({ line, code }) => `${line} ${code}`)
      const expected = [
        ...(arms.includes(-1) ? ['1 880301'] : []),
        ...dead.map((at) => `${at + 2} 880302`),
      ]
      expect([print(program), own, printed[index]]).toEqual([print(program), expected, arms])
    }
    expect(programs.filter((each) => !judge(each).arms.includes(-1)).length).toBeGreaterThan(5)
  },
)
