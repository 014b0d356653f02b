// The JavaScript that ships. After a change to it, `UPDATE_SAMPLES=1 npm test -- shipped` writes the
// files in samples/shipped-js again, to be read in review.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { must, project, read, repository, tsconfig, write } from '../../../test/support/consumer.js'
import { readSamples } from '../../../test/support/samples.js'
import casework, { lower } from '../dist/index.js'
import { builds } from './build/engines.js'
import { printSwitch, singles, switches } from './random/switches.js'

const samples = Object.entries(readSamples('shipped')).map(([name, text]) => [
  path.basename(name, '.ts'),
  text,
])
const pinned = path.join(__dirname, 'samples/shipped-js')
const minified = (code, loader = 'js') => transformSync(code, { loader, minify: true }).code
/** Without the layout, the comments and the parentheses that mean nothing. */
const bare = (code) =>
  transformSync(code, {
    loader: 'jsx',
    jsx: 'preserve',
    minifyWhitespace: true,
    legalComments: 'none',
  }).code
const byHand = minified(read(repository, 'bench/size/rules-by-hand.ts'), 'ts').length
const forChecker = /\b(bypass|assume|typeAs|spreadable|Boolean)\b|void 0,|\|\| true/

const debugged = `import { Session } from 'node:inspector'
import { Reply, summary, clash } from './dist/expressions.js'
import { describe } from './dist/rules.js'
const session = new Session()
const seen = []
session.connect()
session.post('Debugger.enable')
session.on('Debugger.paused', ({ params: { callFrames: [, frame] } }) => {
  for (const { object } of frame.scopeChain.filter(({ type }) => type === 'local'))
    session.post('Runtime.getProperties', object, (_, { result }) =>
      seen.push(Object.fromEntries(result.map(({ name, value }) => [name, value?.value ?? null]))))
  session.post('Debugger.resume')
})
const pausing = { toString() { debugger; return '' }, trim() { debugger } }
describe(Object.defineProperty(new Error(), 'message', { get() { debugger } }))
describe({ status: 'done', rows: Object.assign(['first row'], { slice: () => ({ length: pausing }) }) })
summary(Reply.code(pausing))
clash(Reply.text(pausing), 'outer')
console.log(JSON.stringify(seen))`

describe.each(builds)('$command', ({ command, packages }) => {
  let folder
  beforeAll(() => {
    const sources = Object.fromEntries(samples.map(([name, text]) => [`src/${name}.ts`, text]))
    folder = project(
      { ...tsconfig({ sourceMap: true }), ...sources, 'debugged.mjs': debugged },
      packages,
    )
    must(command, folder)
  })
  const output = (name) => read(folder, `dist/${name}.js`).replace(/^\/\/# .*/m, '')

  test.each(samples)('%s becomes the JavaScript that is checked in', (name) => {
    if (process.env.UPDATE_SAMPLES && command === 'tspc')
      write(pinned, { [`${name}.js`]: output(name) })
    const expected = read(pinned, `${name}.js`)
    if (command === 'tspc') expect(output(name)).toBe(expected)
    expect(bare(output(name))).toBe(bare(expected))
    expect(output(name)).not.toMatch(forChecker)
  })

  test('minified, the rules are within 1.5 times those written by hand', () => {
    expect(minified(output('rules')).length / byHand).toBeLessThanOrEqual(1.5)
  })

  test("a debugger shows a binding by its name, or the map has the user's", () => {
    const [error, rows, code, clash] = JSON.parse(must('node debugged.mjs', folder))
    expect(Object.keys(error)).toEqual(expect.arrayContaining(['reply', 'error']))
    expect(rows).toMatchObject({ first: 'first row' })
    expect(Object.keys(code)).toEqual(['reply', 'words', 'last', 'number'])
    expect(clash.words).toBe('outer')
    const renamed = Object.keys(clash).find((name) => name.startsWith('words$'))
    expect(
      namesAt(
        read(folder, 'dist/expressions.js'),
        read(folder, 'dist/expressions.js.map'),
        `${renamed}.trim`,
      ),
    ).toBe('words')
  })
})

function namesAt(code, map, text) {
  const lines = code.slice(0, code.indexOf(text)).split('\n')
  return originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length })
    .name
}

describe('a host that strips types', () => {
  const running = (text, fileName) => lower(text, { typescript: ts, fileName, run: true })

  test.each(samples)('gets the same JavaScript for %s', (name, text) => {
    const { code } = transformSync(running(text).code, { loader: 'ts' })
    expect(bare(code)).toBe(bare(read(pinned, `${name}.js`)))
  })

  test("gets a map with the user's name for a binding that clashes", () => {
    const { code, map } = running(read(__dirname, 'samples/shipped/expressions.ts'))
    expect(namesAt(code, map, /words\$\w+\.trim/.exec(code)[0])).toBe('words')
  })

  test('leaves out of the text just what a compiler leaves out of the tree', () => {
    const random = [switches, singles].flatMap((each) =>
      fc.sample(each, { seed: 2026, numRuns: 100, unbiased: true }),
    )
    const all = [
      ...Object.entries(readSamples('declarations', 'patterns', 'typing')),
      ...random.map((each) => ['random.ts', printSwitch(each).text]),
    ]
    for (const [index, [fileName, text]] of all.entries()) {
      const noImplicitAny = index % 4 > 0 || text.includes('super.')
      const compilerOptions = {
        target: ts.ScriptTarget.ESNext,
        module: ts.ModuleKind.ESNext,
        jsx: ts.JsxEmit.Preserve,
        noImplicitAny,
      }
      const transpiled = (code, before) =>
        ts.transpileModule(code, { fileName, compilerOptions, transformers: { before } }).outputText
      const fromText = transpiled(
        lower(text, { typescript: ts, fileName, noImplicitAny, run: true }).code,
        [],
      )
      // To a compiler that checked the whole text, the decorator's import is in use.
      const fromTree = transpiled(text, [casework(undefined, {}, { ts })]).replace(
        /^import { variant } .*|, variant(?= } from)/m,
        '',
      )
      expect(bare(fromTree)).toBe(bare(fromText))
      expect(fromText).not.toMatch(/\b(bypass|assume|typeAs|spreadable)\$/)
    }
  })
})

test('the samples do the same with the code for the checker left in', () => {
  const all = Object.entries(readSamples('declarations', 'patterns', 'typing'))
  const files = all.map(([fileName, text]) => [
    fileName.replace(/tsx?$/, 'js'),
    transformSync(lower(text, { typescript: ts, fileName }).code, {
      loader: fileName.endsWith('x') ? 'tsx' : 'ts',
      jsxFactory: 'element',
      target: 'es2022',
    }).code,
  ])
  const main = files.map(([name]) => `await import('./${name}')`).join('\n')
  const printed = must('node main.js', project({ ...Object.fromEntries(files), 'main.js': main }))
  const expected = all.flatMap(([, text]) =>
    [...text.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line),
  )
  expect(printed.trimEnd().split('\n')).toEqual(expected)
})

test('every sample has its JavaScript', () => {
  expect(fs.readdirSync(pinned).sort()).toEqual(samples.map(([name]) => `${name}.js`).sort())
})
