// The samples of the pattern language, taken back to plain TypeScript under the strictest options.
import fc from 'fast-check'
import path from 'node:path'
import { must, project, tsconfig } from '../../../../test/support/consumer.js'
import { readSamples, sampleOptions } from '../../../../test/support/samples.js'
import { build, differs, expectNoFault } from '../random/building.js'
import { interpret, interpretSingle, singles, switches } from '../random/switches.js'
import { expectOrderKept } from '../random/try-order.js'
import { printedIn, readTree, tsc7, within } from './support.js'

const samples = {
  ...readSamples('patterns', 'typing'),
  'declarations/shared.ts': readSamples('declarations')['declarations/shared.ts'],
  'declarations/tagged.ts': readSamples('declarations')['declarations/tagged.ts'],
  ...within('own', readTree(path.join(__dirname, 'samples/variant'))),
}

let root, report, source

beforeAll(() => {
  root = project({ ...tsconfig(sampleOptions), ...within('src', samples) })
  report = must('casework migrate --from variant --write', root)
  source = readTree(path.join(root, 'src'))
})

test('leaves nothing behind', () => {
  expect(report).toMatch(
    /Migrated \d+ types, \d\d+ switches and \d\d+ statements with 'try' in \d+ files; skipped 0 types\.\n$/,
  )
})

test.each([
  ['6', 'tsc'],
  ['7', tsc7],
])('stock tsc %s builds it, and it prints the same', (version, compiler) => {
  must(`${compiler} --outDir dist${version}`, root)
  const expected = Object.keys(samples)
    .sort()
    .flatMap((name) => [...samples[name].matchAll(/\/\/ => (.*)/g)].map(([, line]) => line))
  expect(printedIn(root, [`dist${version}`])[`dist${version}`]).toEqual(expected)
})

test('writes what one would write by hand', () => {
  const text = source['own/shape.ts']
  expect(text).toContain("case 'rect': {\n        const [w, h] = self.p\n        return w * h\n")
  expect(text).toContain('return match(this, {\n      on: () => Toggle.off(),\n')
  expect(text).toContain("\n      if (list.p[0].case === 'rect') {\n")
  expect(text).toContain('const Toggle = makeEnum<Toggle, ToggleType>(')
  expect(text).toContain('const Coin = makeEnum<Coin>()')
  expect(text).toContain('\nconst subject2 = heads()\n')
  expect(source['own/absent.ts']).toContain(
    'each != null && each.name != null && `Hello, ${each.name}`',
  )
  expect(text).toContain('  let found: number\n')
  expect(source['patterns/const-else.ts']).toContain("  if (m?.case !== 'some') return 'none'\n")
  expect(source['patterns/is.tsx']).toContain("if (m?.case === 'some' && m.p.name !== undefined)")
  expect(text).toContain("    // the only one here\n    console.log('heads')")
})

test('keeps the comments, and no generated name', () => {
  for (const [name, text] of Object.entries(samples)) {
    for (const [, words] of text.matchAll(/\/\/ (.*)/g)) expect(source[name]).toContain(words)
    expect(source[name].match(/\w+\$(?!\{)/g)).toEqual(text.match(/\w+\$(?!\{)/g))
  }
})

test.each([
  ['switches', switches, interpret],
  ['tests of one pattern', singles, interpretSingle],
])('random %s do what the interpreter does', (_, arbitrary, expected) => {
  const { SEED = 2026, SWITCHES = 120 } = process.env
  const sample = fc.sample(arbitrary, { seed: +SEED, numRuns: +SWITCHES, unbiased: true })
  const built = build(sample, { command: 'casework migrate --from variant --write >&2 && tsc' })
  expectNoFault(built, (each) =>
    each.values
      .map((value, index) => differs(each.results[index], expected(each, value)))
      .find(Boolean),
  )
})

test('random functions with `try` keep their order of evaluation', () =>
  expectOrderKept({ command: 'casework migrate --from variant --write >&2 && tsc' }, 60))
