// What `casework build` prints, writes and ends with.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import fs from 'node:fs'
import path from 'node:path'
import {
  must,
  plugin,
  project,
  read,
  run,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'
import { area, expectRun, positionOf, shape, sources, triangle } from '../hosts/program.js'
import { engines, quick, typescript7 } from './engines.js'

const missingTriangle =
  "src/area.ts(4,3): error TS880301: This switch is not exhaustive. Missing: triangle. Add a label for it, or a 'default'.\n"

const hasOutputs = (folder) => fs.existsSync(path.join(folder, 'dist'))
const runMain = (folder) => run('node --enable-source-maps dist/main.js', folder).output

/** The options that a build refused, which must have stopped it. */
function refused(flags, folder) {
  const { status, stdout } = run(`casework build ${flags}`, folder)
  expect([status, hasOutputs(folder)]).toEqual([1, false])
  const names = stdout.matchAll(/^error TS880501: 'casework build' cannot honour '(\w+)'/gm)
  return [...names].map(([, name]) => name).sort()
}

/** What a command prints, ends with and leaves in `dist`, which is then removed. */
function effects(command, folder) {
  const { status, output } = run(command, folder)
  const dist = path.join(folder, 'dist')
  const names = hasOutputs(folder) ? fs.readdirSync(dist, { recursive: true }) : []
  const files = Object.fromEntries(names.map((name) => [name, read(dist, name)]))
  fs.rmSync(dist, { recursive: true, force: true })
  return { status, output, files }
}

describe.each(engines)('on the $engine engine', ({ engine, packages }) => {
  const create = (options, files = sources) =>
    project({ ...tsconfig({ ...quick, ...options }), ...files }, packages)

  test('it writes JavaScript and declarations, whose maps lead to the text of the user', () => {
    const folder = create({ sourceMap: true, declaration: true, declarationMap: true })
    // The tsconfig is found from a folder below it.
    expect(must('casework build', path.join(folder, 'src'))).toBe('')
    expectRun(runMain(folder))
    const [line, column] = positionOf(read(folder, 'dist/shape.d.ts'), 'circle(')
    const map = new TraceMap(read(folder, 'dist/shape.d.ts.map'))
    const origin = originalPositionFor(map, { line, column: column - 1 })
    expect([origin.source, origin.line, origin.column + 1]).toEqual([
      '../src/shape.ts',
      ...positionOf(shape(), 'circle('),
    ])
  })

  test('with an error it ends with 2 and still emits, here with the map inline', () => {
    const folder = create({}, { ...sources, ...triangle })
    const { status, output } = run('casework build --inlineSourceMap --inlineSources', folder)
    expect([status, output]).toEqual([2, missingTriangle])
    expectRun(runMain(folder))
    const [, encoded] = /base64,(.*)/.exec(read(folder, 'dist/area.js'))
    expect(JSON.parse(Buffer.from(encoded, 'base64').toString()).sourcesContent).toEqual([area])
  })

  test.each([
    ['--noEmit', 2],
    ['--noEmitOnError --pretty false', 1],
  ])('with %s, an error that only Casework finds leaves nothing written', (flags, status) => {
    // Stock tsc has no objection to an unreachable label.
    const twice = area.replace('case point:', 'case point: case point:')
    const folder = create({ pretty: status === 1 }, { ...sources, 'src/area.ts': twice })
    const outcome = effects(`casework build ${flags}`, folder)
    expect(outcome).toMatchObject({ status })
    expect(parseErrors(outcome.output)).toMatchObject([{ line: 5, code: 880302 }])
    expect(outcome.files).toEqual({})
  })

  test('on plain TypeScript and a faulty tsconfig, it does what tsc does, byte for byte', () => {
    const folder = create(
      { declaration: true, sourceMap: true, emitBOM: true, strct: true, allowJs: true },
      {
        'src/a.ts': "import { b } from './b.js'\nexport const a: (x: string) => void = b",
        'src/b.js': '/** @param {number} x */\nexport const b = (x) => x',
      },
    )
    write(folder, { 'tsconfig.json': read(folder, 'tsconfig.json').slice(0, -1) })
    const expected = effects('tsc --newLine crlf', folder)
    expect(parseErrors(expected.output).map(({ code }) => code)).toEqual([2322, 5025, 1005])
    expect(effects('casework build --newLine crlf', folder)).toEqual(expected)
  })

  test('it matches on a variant of a referenced project, through its declarations', () => {
    const library = { 'src/size.ts': sources['src/size.ts'], ...triangle }
    const folder = create({}, { 'src/area.ts': area.replace('./shape', '../lib/dist/shape') })
    write(path.join(folder, 'lib'), { ...tsconfig({ ...quick, composite: true }), ...library })
    const config = JSON.parse(read(folder, 'tsconfig.json'))
    write(folder, { 'tsconfig.json': { ...config, references: [{ path: 'lib' }] } })
    expect(must('casework build -p lib', folder)).toBe('')
    expect(run('casework build --project=tsconfig.json', folder).output).toBe(missingTriangle)
  })

  test("it takes Casework's options from a plugin entry", () => {
    const plugins = [{ name: '@casework/transformer/editor', runtime: './own.js' }]
    const folder = create(
      { plugins },
      { ...sources, 'src/own.ts': "export * from '@casework/runtime'" },
    )
    expect(must('casework build', folder)).toBe('')
    expect(read(folder, 'dist/shape.js')).toContain('./own.js')
  })

  test('it refuses, by name, every option that it cannot honour', () => {
    const switches = 'all diagnostics explainFiles extendedDiagnostics init listEmittedFiles'
      .concat(' listFiles listFilesOnly showConfig ignoreConfig')
      .concat(engine === 'native' ? ' singleThreaded traceResolution quiet' : '')
      .concat(engine === 'native' ? ' runExternalCode' : '')
      .split(' ')
    const valued = {
      generateCpuProfile: 'profile',
      generateTrace: 'trace',
      locale: 'de',
      ...(engine === 'native' && { checkers: 2, pprofDir: 'profile' }),
    }
    const flags = [...switches, ...Object.entries(valued).map((pair) => pair.join(' '))]
    const folder = create({ plugins: [{ ...plugin, globals: 1 }, { transform: 'other' }] })
    expect(refused(`--${flags.join(' --')} '-?'`, folder)).toEqual(
      [...switches, ...Object.keys(valued), 'help', 'plugins'].sort(),
    )
  })

  test('it reports a wrong flag as tsc does, and a wrong option of the plugin', () => {
    const folder = create({ plugins: [{ ...plugin, globals: 1 }] })
    expect(run('casework build --bogus', folder)).toMatchObject({
      status: 1,
      output: "error TS5023: Unknown compiler option '--bogus'.\n",
    })
    expect(run('casework build', folder)).toMatchObject({
      status: 1,
      output: expect.stringMatching(/^error TS880502: .*globals/),
    })
  })
})

describe('what is alike on both engines, or only on the native one', () => {
  const create = (files) => project({ ...tsconfig(quick), ...sources, ...files }, typescript7)

  test('content mappers are refused', () => {
    const folder = create({ 'tsconfig.json': { include: ['src'], contentMappers: [] } })
    expect(refused('', folder)).toEqual(['contentMappers'])
  })

  test('an error in the options points into the tsconfig, and one in its base into that', () => {
    const folder = create({
      'tsconfig.json':
        '{ "extends": "./base.json",\n  "compilerOptions": { "baseUrl": ".", "noEmit": true } }',
      'base.json': '{ "compilerOptions": { "lib": ["es5"] }',
    })
    expect(parseErrors(run('casework build', folder).output)).toMatchObject([
      { file: 'base.json', code: 1005 },
      { file: 'tsconfig.json', line: 2, column: 24, code: 5102 },
    ])
  })

  test('a flag decides what "include" finds, and an output never replaces a source', () => {
    const text = 'export const kept   = 1'
    const folder = create({ 'src/kept.js': text })
    const { output } = run('casework build --allowJs --outDir null', folder)
    expect(parseErrors(output)).toMatchObject([{ code: 5055 }])
    expect(read(folder, 'src/kept.js')).toBe(text)
  })

  test('an output that cannot be written is an error', () => {
    const { status, output } = run('casework build', create({ 'dist/main.js/folder': '' }))
    expect(output).toMatch(
      /^error TS5033: Could not write file '.*dist\/main\.js': .*directory.*\n$/,
    )
    expect(status).toBe(2)
  })

  test.each([
    ['--engine go', 2, "'--engine' must be 'native' or 'js'"],
    ['-p', 2, "'-p' needs the path of a tsconfig"],
    ['-p nowhere.json', 1, "There is no file 'nowhere.json'"],
    ['src/main.ts', 1, "builds a whole project, not 'src/main.ts'"],
  ])('casework build %s ends with %i', (flags, status, words) => {
    expect(run(`casework build ${flags}`, create())).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(words),
    })
  })
})
