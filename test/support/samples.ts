// Runs folders of sample programs through a real compiler. In a sample, `// => text` is the next
// line that it prints, and `// error CODE at TEXT: words & words` is an error on that line, which
// starts where TEXT does and whose message holds the words. `@@` separates two errors, and
// `// warning` stands for `// error` where it is one.
import fs from 'node:fs'
import path from 'node:path'
import { project, repository, run, strictOptions, tsconfig } from './consumer.js'

const root = path.join(repository, 'packages/transformer/test/samples')

/** The text of each file in some folders of `samples`, by its path there. */
export const readSamples = (...folders) =>
  Object.fromEntries(
    folders.flatMap((folder) =>
      fs
        .readdirSync(path.join(root, folder))
        .map((name) => [
          `${folder}/${name}`,
          fs.readFileSync(path.join(root, folder, name), 'utf8'),
        ]),
    ),
  )

/** Every behaviour test and error test of the language. */
export const languageSamples = () =>
  readSamples('declarations', 'patterns', 'typing', 'errors', 'warnings')

/** The errors in the output of a compiler run without `--pretty`. */
export const parseErrors = (output) =>
  [...output.matchAll(/^(?:(.+)\((\d+),(\d+)\): )?(error|warning) TS(\d+): (.*(?:\n +.*)*)/gm)].map(
    ([, file, line, column, severity, code, message]) => ({
      file,
      severity,
      line: +line,
      column: +column,
      code: +code,
      message,
    }),
  )

function expectedErrors(text) {
  return text.split(/\r\n|\n/).flatMap((source, index) => {
    const [code, severity, markers] = source.split(/\/\/ (error|warning) (?=\d)/)
    return (markers?.split(' @@ ') ?? []).map((marker) => {
      const [, number, at, words = ''] = /^(\d+) at (.+?)(?:: (.*))?$/.exec(marker)
      const whole = new RegExp(`(?<![\\w$])${at.replace(/[^\w\s]/g, '\\$&')}`).exec(code)
      const column = (/^\w/.test(at) && whole ? whole.index : code.indexOf(at)) + 1
      return { line: index + 1, column, severity, code: +number, words: words.split(' & ') }
    })
  })
}

export const sampleOptions = {
  ...strictOptions,
  declaration: true,
  jsx: 'react',
  jsxFactory: 'element',
}

/** Declares one test a sample. `command` builds the project; `packages` are installed for it. */
export function testSamples(samples, command, packages, options = {}) {
  let folder, errors, printed
  const names = Object.keys(samples)
  const isProgram = (name) => samples[name].includes('// => ')

  beforeAll(() => {
    const sources = names.map((name) => [`src/${name}`, samples[name]])
    const programs = names.filter(isProgram).map((name) => [name, name.replace(/tsx?$/, 'js')])
    const runner = `
      const printed = {}
      const { format } = await import('node:util')
      for (const [name, file] of ${JSON.stringify(programs)}) {
        const lines = (printed[name] = [])
        console.log = (...values) => lines.push(format(...values))
        await import('./dist/' + file).catch((error) => lines.push(error.stack))
      }
      process.stdout.write(JSON.stringify(printed))`
    const config = tsconfig({ ...sampleOptions, ...options })
    folder = project({ ...config, ...Object.fromEntries(sources), 'run.mjs': runner }, packages)
    const { output } = run(command, folder)
    errors = parseErrors(output)
    expect(output.replace(/^(.*(error|warning) TS\d+: | +).*\n/gm, '')).toBe('')
    expect(errors.filter(({ file }) => !names.includes(file?.slice('src/'.length)))).toEqual([])
    printed = JSON.parse(run('node run.mjs', folder).stdout)
  })

  test.each(names)('%s', (name) => {
    const expected = expectedErrors(samples[name])
    const show = ({ line, column, severity, code }) => `${line}:${column} ${severity} TS${code}`
    const actual = errors.filter(({ file }) => file === `src/${name}`)
    const isExpected = (error) =>
      expected.some(
        (each) =>
          show(each) === show(error) && each.words.every((word) => error.message.includes(word)),
      )
    // A message is shown only where it is not as expected.
    expect(
      actual.map((error) => show(error) + (isExpected(error) ? '' : ` ${error.message}`)),
    ).toEqual(expected.map(show))
    expect(actual.filter(({ message }) => /\w\$(?!\{)/.test(message))).toEqual([])
    const lines = [...samples[name].matchAll(/\/\/ => (.*)/g)].map(([, line]) => line)
    expect(printed[name] ?? []).toEqual(lines)
  })
}
