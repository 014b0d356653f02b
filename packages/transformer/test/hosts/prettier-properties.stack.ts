// Prettier's plugin over every sample and the random switches, under several options. SEED and
// SWITCHES in the environment explore further.
import fc from 'fast-check'
import { serialize } from 'node:v8'
import { must, project, read, tsconfig } from '../../../../test/support/consumer.js'
import { languageSamples } from '../../../../test/support/samples.js'
import { printSwitch, singles, support, switches } from '../random/switches.js'
import { formatTools } from './toolsets.js'

const { SEED = 5, SWITCHES = 60 } = process.env
const random = fc.sample(fc.oneof(switches, singles), {
  seed: +SEED,
  numRuns: +SWITCHES,
  unbiased: true,
})
const samples = languageSamples()
const sources = {
  ...samples,
  ...Object.fromEntries(random.map((each, index) => [`${index}.ts`, printSwitch(each).text])),
  'support.ts': support,
}
const styles = {
  wide: { printWidth: 120, semi: false, singleQuote: true },
  usual: {},
  narrow: { printWidth: 24, semi: false, useTabs: true, experimentalOperatorPosition: 'start' },
}

/** Writes each source in each style, and reports what became of it. */
const formatter = `
  import fs from 'node:fs'
  import path from 'node:path'
  import { format } from 'prettier'
  import { lower } from '@casework/transformer'
  const report = {}
  const codes = (text, fileName) => lower(text, { fileName }).diagnostics.map(({ code }) => code).sort()
  for (const [name, text] of Object.entries(JSON.parse(fs.readFileSync('sources.json', 'utf8')))) {
    for (const [style, options] of Object.entries(${JSON.stringify({ before: null, ...styles })})) {
      const filepath = 'src/' + style + '/' + name
      const run = (input) => format(input, { ...options, filepath, plugins: ['@casework/transformer/prettier'] })
      const once = options ? await run(text).catch((error) => error) : text
      const twice = options && typeof once === 'string' ? await run(once).catch(String) : once
      const written = typeof once === 'string' ? once : text
      fs.mkdirSync(path.dirname(filepath), { recursive: true })
      fs.writeFileSync(filepath, written)
      ;(report[name] ??= {})[style] = { once: String(once), twice: String(twice), isLocated: !!once.loc, codes: codes(written, name) }
    }
  }
  fs.writeFileSync('report.json', JSON.stringify(report))`

const programs = Object.keys(samples).filter((name) => samples[name].includes('// => '))
const runner = `
  import fs from 'node:fs'
  import { format } from 'node:util'
  import { deserialize } from 'node:v8'
  const [style, printed] = [process.argv[2], {}]
  const load = (name) => import('./dist/' + style + '/' + name.replace(/tsx?$/, 'js'))
  for (const name of ${JSON.stringify(programs)}) {
    printed[name] = []
    console.log = (...values) => printed[name].push(format(...values))
    await load(name)
  }
  const { revive } = await load('support.ts')
  for (const [index, values] of deserialize(fs.readFileSync('values')).entries()) {
    const { run } = await load(index + '.ts')
    printed[index] = values.map((value) => { try { return run(revive(value)) } catch (error) { return error.name } })
  }
  process.stdout.write(JSON.stringify(printed))`

let folder, report
beforeAll(() => {
  folder = project(
    {
      ...tsconfig({ noCheck: true, jsx: 'react', jsxFactory: 'element' }),
      'sources.json': sources,
      'format.mjs': formatter,
      'run.mjs': runner,
      values: serialize(random.map(({ values }) => values)),
    },
    formatTools,
  )
  must('node format.mjs', folder, { timeout: 3_000_000 })
  report = JSON.parse(read(folder, 'report.json'))
})

const comments = (text) => text.match(/\/\/ .*\S/g)?.sort()

describe.each(Object.keys(styles))('in the %s style', (style) => {
  test('a second run changes nothing, and no comment or error comes or goes', () => {
    for (const [
      name,
      {
        before,
        [style]: { once, twice, isLocated, codes },
      },
    ] of Object.entries(report)) {
      // Only a file that does not compile may be refused.
      if (isLocated && name.startsWith('errors/')) continue
      expect([name, twice, codes]).toEqual([name, once, before.codes])
      expect([name, comments(once) ?? once.match(/^\w*Error.*/)]).toEqual([
        name,
        comments(before.once) ?? null,
      ])
    }
  })
})

test('in every style, each program prints the same', () => {
  must('casework build || true', folder)
  const expected = JSON.parse(must('node run.mjs before', folder))
  expect(Object.keys(expected)).toHaveLength(programs.length + random.length)
  for (const style of Object.keys(styles))
    expect(JSON.parse(must(`node run.mjs ${style}`, folder))).toEqual(expected)
})
