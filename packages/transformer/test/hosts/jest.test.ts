import { stripVTControlCharacters } from 'node:util'
import { plugin, project, read, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { documented } from './documented.js'
import {
  area,
  broken,
  expectLoweringError,
  positionOf,
  sources,
  thrownAt,
  triangle,
} from './program.js'
import { jestTools } from './toolsets.js'

const library = Object.fromEntries(
  Object.entries(sources).filter(([name]) => name !== 'src/main.ts'),
)

const tests = {
  'src/jest.d.ts': 'declare const test: any, expect: any, jest: any\n',
  'src/area.test.ts': `import { area } from './area.js'
import { Shape } from './shape.js'
test('a square', () => expect(area(Shape.square)).toBe(4))
test('a trace', () => area(Shape.circle(-1)))
`,
}

const hoisting = {
  'src/mock.test.ts': `import { scale } from './size.js'
variant Box { case of(number) }
test('jest.mock is hoisted', () => expect(switch (Box.of(scale)) { case of(n): n }).toBe(9))
jest.mock('./size.js', () => ({ scale: 9 }))
`,
}

function jestProject(files, { type = 'commonjs', ...options } = {}) {
  const module = type === 'module' ? 'esnext' : 'commonjs'
  const config = tsconfig({ module, moduleResolution: 'bundler', ...options })
  return project({ ...config, ...library, ...tests, ...files, 'package.json': { type } }, jestTools)
}

/** Runs Jest, and gives the failure of each test file by its name: empty if it passed. */
function jest(folder, flags = '', env = {}) {
  const command = `jest --runInBand --json --cacheDirectory node_modules/.cache ${flags}`
  const { stdout, stderr } = run(command, folder, { env })
  if (!stdout.startsWith('{')) throw new Error(stdout + stderr)
  return Object.fromEntries(
    JSON.parse(stdout).testResults.map(({ name, message }) => [
      /(\w+)\.test\.ts$/.exec(name)[1],
      stripVTControlCharacters(message),
    ]),
  )
}

/** Only the test that throws from an arm failed, and at the user's position. */
function expectTrace(failure) {
  expect(failure.match(/● .*/g) ?? failure).toEqual(['● a trace'])
  expect(failure).toContain(`at area (src/${thrownAt})`)
}

const ours = '@casework/transformer/jest'
const importsBroken = { ...broken, 'src/broken.test.ts': "import './broken.js'" }
const atSwitch = `src/area.ts:${positionOf(area, 'switch').join(':')} - error TS880301`

describe('CommonJS', () => {
  let folder, results
  beforeAll(() => {
    const files = {
      ...hoisting,
      ...importsBroken,
      'src/types.test.ts': `import { Shape } from './shape.js'
const name: string = switch (Shape.square) { case circle(r): r.length; default: '' }`,
      // The variant is four imports away, and only its type is used.
      'src/one.ts': "export type { Shape } from './two.js'",
      'src/two.ts': "import type { model } from './three.js'\nexport type Shape = model.Shape",
      'src/three.ts': "export * as model from './shape.js'",
      'src/far.test.ts': `import type { Shape } from './one.js'
const corners = (shape: Shape) => switch (shape) { case point: case circle: 0; case rect: 4 }
test('far', () => expect(corners({ case: 'rect', p: [1, 1] })).toBe(4))`,
    }
    folder = jestProject({ ...documented('Jest'), ...files })
    results = jest(folder, '--coverage --coverageReporters json')
  })

  test('runs tests, with traces in the source', () => {
    expectTrace(results.area)
    expect(results).toMatchObject({ mock: '', far: '' })
  })

  test('fails a file on a type error or a lowering error', () => {
    expect(results.types).toContain('src/types.test.ts:2:64 - error TS2339')
    expect(results.types).toContain('case circle(r): r.length')
    expectLoweringError(results.broken)
  })

  test("reports coverage on the user's lines", () => {
    const report = JSON.parse(read(folder, 'coverage/coverage-final.json'))
    const { statementMap, s: counts } = report[`${folder}/src/area.ts`]
    const countAt = (text) => {
      const [line, column] = positionOf(area, text)
      const isThere = ([, { start }]) => start.line === line && start.column === column - 1
      return counts[Object.entries(statementMap).find(isThere)?.[0]]
    }
    expect(['return 0', 'throw new', 'return 3', 'return width'].map(countAt)).toEqual([0, 1, 0, 1])
  })

  test('does not let a warm cache hide a case added in another file', () => {
    write(folder, triangle)
    const { area, far } = jest(folder, 'area far --coverage --coverageReporters json')
    expect(area).toContain(atSwitch)
    expect(far).toMatch(/TS880301: .*triangle/)
  })
})

test('ES modules run, and a missing case fails them', () => {
  const partial = `import { Shape } from './shape.js'
switch (Shape.square) { case point: case circle: }`
  const folder = jestProject(
    { ...documented('Jest with ES modules'), 'src/partial.test.ts': partial },
    { type: 'module' },
  )
  const results = jest(folder, '', { NODE_OPTIONS: '--experimental-vm-modules' })
  expectTrace(results.area)
  expect(results.partial).toMatch(/src\/partial\.test\.ts:2:1 - error TS880301: .*rect/)
})

test("isolatedModules lowers without checking, and takes ts-jest's options and Casework's", () => {
  const jestConfig = {
    transform: { '\\.ts$': [ours, { diagnostics: false, globals: ['answer'] }] },
    moduleNameMapper: { '^(\\./.*)\\.js$': '$1' },
    globals: { answer: 42 },
  }
  const files = {
    ...hoisting,
    ...importsBroken,
    ...triangle,
    'jest.config.json': jestConfig,
    'src/globals.test.ts': `export {}
test('a global', () => { switch (1) { case answer: throw new Error('taken for a pattern'); default: } })`,
  }
  const options = { isolatedModules: true, module: 'nodenext', moduleResolution: 'nodenext' }
  const folder = jestProject(files, options)
  const results = jest(folder)
  expectTrace(results.area)
  expect(results).toMatchObject({ mock: '', globals: '' })
  expectLoweringError(results.broken)
})

test('as an astTransformers entry of ts-jest', () => {
  const files = { ...documented('In ts-jest'), ...hoisting, ...importsBroken }
  const folder = jestProject(files, { isolatedModules: true })
  const results = jest(folder)
  expectTrace(results.area)
  expect(results.mock).toBe('')
  expectLoweringError(results.broken)
})

test('a transformer that lives on, as under --watch, sees a case added in another file', () => {
  const script = `const fs = require('node:fs')
    const transformer = require('${ours}').createTransformer()
    const config = { cwd: __dirname, rootDir: __dirname, testMatch: [], testRegex: [] }
    const file = __dirname + '/src/area.ts'
    function compile() {
      const args = [fs.readFileSync(file, 'utf8'), file, { config, cacheFS: new Map() }]
      const key = transformer.getCacheKey(...args)
      try { transformer.process(...args); return { key } } catch (error) { return { key, codes: error.diagnosticCodes } }
    }
    const results = [compile(), compile()]
    fs.writeFileSync('src/shape.ts', ${JSON.stringify(triangle['src/shape.ts'])})
    console.log(JSON.stringify([...results, compile()]))`
  const folder = jestProject({ 'watch.js': script })
  const [first, unchanged, changed] = JSON.parse(run('node watch.js', folder).output)
  expect(unchanged).toEqual({ key: first.key })
  expect(changed).toEqual({ key: expect.not.stringMatching(first.key), codes: [880301] })
})

test('a warning is printed and fails no test, until strict is on', () => {
  const own = {
    'src/area.test.ts':
      "test('one', () => { switch (Date.now()) { case 404 | 410: throw new Error() } })\nexport {}\n",
  }
  const folder = jestProject({ ...documented('Jest'), ...own })
  const warned = run('jest --runInBand --cacheDirectory node_modules/.cache', folder)
  expect([warned.status, warned.stderr.match(/warning TS880604/g)?.length]).toEqual([0, 1])
  write(
    folder,
    tsconfig({
      module: 'commonjs',
      moduleResolution: 'bundler',
      plugins: [{ ...plugin, strict: true }],
    }),
  )
  expect(jest(folder).area).toContain('TS880604')
})
