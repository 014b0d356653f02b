// `casework build -b`
import fs from 'node:fs'
import path from 'node:path'
import { must, project, read, run, write } from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'
import { engines, typescript7 } from './engines.js'
import { area, caches, config, filesIn, outputs, ownCaches, shape, solution } from './solution.js'
import { watch } from './watcher.js'

const missing = [{ file: 'app/src/area.ts', line: 2, code: 880301 }]
const builtBy = (output) =>
  [...output.matchAll(/(?:Building|would build) project '(\w+)/g)].map(([, name]) => name)

describe.each(engines)('on the $engine engine', ({ packages }) => {
  const create = (files) => project({ ...solution, ...ownCaches, ...files }, packages)

  test('it builds in order, skips what is up to date, forces and cleans', () => {
    const folder = create()
    const built = (flags = '') => builtBy(must(`casework build -b -v ${flags}`, folder))
    expect(built()).toEqual(['lib', 'app'])
    const first = filesIn(folder, /dist\/|tsbuildinfo$/)
    expect(Object.keys(first)).toContain('lib/tsconfig.tsbuildinfo')
    expect(built()).toEqual([])

    // Its declarations stay the same.
    write(folder, { 'lib/src/shape.ts': `${shape()}// More.\n` })
    expect(built()).toEqual(['lib'])
    write(folder, { 'lib/src/shape.ts': shape() })
    expect(built('--force')).toEqual(['lib', 'app'])

    expect(must('casework build -b --clean --dry', folder)).toContain(' * app/dist/area.js.map')
    const moved = `${folder}-moved`
    expect(filesIn(folder, /dist\/|tsbuildinfo$/)).toEqual(first)
    expect(must('casework build -b app --clean', folder)).toBe('')
    expect({ ...filesIn(folder, outputs), ...filesIn(folder, caches) }).toEqual({})
    expect(read(folder, 'lib/src/shape.ts')).toBe(shape())

    // With no `-b`, a list of projects can mean nothing else. Its outputs name no folder.
    fs.renameSync(folder, moved)
    expect(must('casework build', moved)).toBe('')
    expect(filesIn(moved, /dist\/|tsbuildinfo$/)).toEqual(first)
  })

  test('a watch follows a new case, a new file and a new project', async () => {
    const folder = create()
    const { after } = watch(folder, '-b')
    const save = (files) => after(() => write(folder, files))
    expect(await after()).toEqual([])
    expect(await save({ 'lib/src/shape.ts': shape(', line') })).toEqual(['app/src/area.ts 880301'])
    expect(await save({ 'lib/src/deep/new.ts': 'export const n: number = ""' })).toEqual([
      'lib/src/deep/new.ts 2322',
      'app/src/area.ts 880301',
    ])
    write(folder, { 'more/tsconfig.json': config(), 'more/src/a.ts': 'export const a = b' })
    expect(await save({ 'tsconfig.json': { files: [], references: [{ path: 'more' }] } })).toEqual([
      'more/src/a.ts 2304',
    ])
  })

  test("it checks the projects of Vite's template, which emit nothing", () => {
    const options = { composite: undefined, declarationMap: undefined, noEmit: true }
    const folder = project(
      {
        ...ownCaches,
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
        'tsconfig.app.json': config({ ...options, tsBuildInfoFile: 'node_modules/.tmp/app' }),
        'src/shape.ts': `${shape()}export const a = (s: Shape) => switch (s) { case dot: 0 }`,
      },
      packages,
    )
    const { status, output } = run('casework build -b', folder)
    expect([status, parseErrors(output)]).toMatchObject([2, [{ code: 880301 }]])
    expect(filesIn(folder, /\.js$/)).toEqual({})
  })
})

describe('what is alike on both engines', () => {
  const create = (files) => project({ ...solution, ...ownCaches, ...files }, typescript7)

  test('an error stops the projects after it only if asked to, and a dry run writes nothing', () => {
    const folder = create({ 'lib/src/shape.ts': `${shape(', line')}export const n: 1 = 2` })
    expect(builtBy(must('casework build -b --dry', folder))).toEqual(['lib', 'app'])
    expect(filesIn(folder, outputs)).toEqual({})
    const errors = (flags) => parseErrors(run(`casework build -b ${flags}`, folder).output)
    expect(errors('--stopBuildOnErrors')).toMatchObject([{ code: 2322 }])
    expect(errors('')).toMatchObject([{ code: 2322 }, ...missing])
  })

  test('a file that an import now finds first makes a project out of date', () => {
    const folder = create({
      'app/tsconfig.json': config({ module: 'preserve', composite: undefined, declaration: true }),
      'app/src/area.ts': "import { size } from 'size'\nexport const n: number = size",
      'node_modules/size/index.d.ts': 'export const size: number',
    })
    must('casework build -b', folder)
    write(folder, { 'app/node_modules/size.d.ts': 'export const size: string' })
    fs.cpSync(
      path.join(folder, 'node_modules/.cache'),
      path.join(folder, 'app/node_modules/.cache'),
      { recursive: true },
    )
    expect(parseErrors(run('casework build -b', folder).output)).toMatchObject([{ code: 2322 }])
  })

  test('a link that leads to another folder of the program is followed', () => {
    const folder = project(
      {
        ...ownCaches,
        'tsconfig.json': config({ module: 'preserve' }),
        'src/old/index.ts': shape(),
        'src/new/index.ts': shape(', line'),
        'src/area.ts': area().replace('../../lib/dist/index.js', 'shapes'),
      },
      typescript7,
    )
    const buildWith = (name) =>
      run(`ln -sfn ../src/${name} node_modules/shapes && casework build`, folder).output
    expect([buildWith('old'), buildWith('new')]).toEqual(['', expect.stringContaining('TS880301')])
  })

  test('--onlyPatterns leaves type errors out', () => {
    const folder = create({ 'lib/src/wrong.ts': 'export const n: 1 = 2' })
    expect(must('casework build -b --onlyPatterns', folder)).toBe('')
    const { status, output } = run(
      'casework build -b --onlyPatterns',
      write(folder, { 'lib/src/shape.ts': shape(', line') }),
    )
    expect([status, parseErrors(output)]).toMatchObject([2, missing])
  })

  test.each([
    ['', { 'lib/tsconfig.json': config({}, ['../app']) }, 4, /TS6202.*app.* -> lib.* -> app/],
    ['', { 'app/tsconfig.json': config({}, ['../gone']) }, 1, /TS5083.*gone\/tsconfig.json/],
    ['--outDir out', {}, 1, /TS880501.*'outDir'/],
    ['--noEmit', {}, 1, /TS880501.*'lib\/tsconfig.json' is read from its declarations/],
    ['--clean --watch', {}, 2, /'--clean' and '--watch' cannot be combined/],
    ['nowhere', {}, 1, /There is no file 'nowhere'/],
  ])('case %#: -b %s builds nothing, and says why', (flags, files, status, words) => {
    const folder = create(files)
    expect(run(`casework build -b ${flags}`, folder)).toMatchObject({
      status,
      output: expect.stringMatching(words),
    })
    expect(filesIn(folder, outputs)).toEqual({})
  })
})
