// Each wrong program of docs/errors.md gets just its own error, and each right one none.
import fs from 'node:fs'
import path from 'node:path'
import { catalogue } from '../packages/transformer/src/diagnostics/catalogue.js'
import { engines } from '../packages/transformer/test/build/engines.js'
import { project, run, tsconfig } from './support/consumer.js'
import { entries, prelude } from './support/errors-page.js'
import { parseErrors } from './support/samples.js'

const inLanguage = (wanted) => entries.filter(({ language }) => language === wanted)

test('the page has every code of the catalogue, and no other', () => {
  const codes = Object.values(catalogue).map(({ code }) => code)
  expect(entries.map(({ code }) => code)).toEqual(codes.sort())
  // The tests of Next run that one.
  expect(inLanguage('tsx fragment').map(({ code }) => code)).toEqual([880402])
  expect(inLanguage('ts').length + inLanguage('json').length + 1).toBe(entries.length)
})

describe.each(engines)('on the $engine engine', ({ engine, packages }) => {
  const errors = []
  beforeAll(() => {
    const files = inLanguage('ts').flatMap((entry) =>
      ['wrong', 'right'].map((kind) => [`src/${entry.code}-${kind}.ts`, prelude + entry[kind]]),
    )
    const folder = project(
      {
        ...tsconfig({ noEmit: true }),
        ...Object.fromEntries(files),
        'src/globals.d.ts': 'declare const buildNumber: number',
      },
      packages,
    )
    // A syntax error hides every other, so the files that have been reported go, until none is.
    for (let isDone = false; !isDone;) {
      const found = parseErrors(
        run(`casework build --engine ${engine} --pretty false`, folder).output,
      )
      errors.push(...found)
      for (const { file } of found) fs.rmSync(path.join(folder, file), { force: true })
      isDone = found.length === 0
    }
  })

  test.each(inLanguage('ts'))('TS$code', ({ code, wrong }) => {
    const [, severity, words] = /\/\/ (error|warning): (.*)/.exec(wrong)
    const own = errors.filter(({ file }) => file.startsWith(`src/${code}`))
    expect(own).toMatchObject([
      { file: `src/${code}-wrong.ts`, code, severity, message: expect.stringContaining(words) },
    ])
  })
})

test.each(inLanguage('json'))('TS$code, of a configuration', ({ code, wrong, right }) => {
  const [failed, passed] = [wrong, right].map((text) => {
    const folder = project({
      ...tsconfig({ noEmit: true, plugins: undefined, ...JSON.parse(text) }),
      'src/a.ts': 'export {}',
    })
    return run(code === 880401 ? 'tspc' : 'casework build', folder)
  })
  expect(failed.output).toContain(`TS${code}`)
  expect(passed).toMatchObject({ status: 0, output: '' })
})
