import { FlattenMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { must, plugin, project, read, run, tsconfig } from '../../../../test/support/consumer.js'
import { documented } from '../hosts/documented.js'
import { broken, expectLoweringError, expectRun, sources, thrownAt } from '../hosts/program.js'
import { stacks } from '../hosts/toolsets.js'
import { withoutExtensions } from './support.js'

const config = documented('Babel')
const compile = `import { transformFileAsync } from '@babel/core'
  import fs from 'node:fs'
  for (const name of process.argv.slice(2)) {
    const { code } = await transformFileAsync(name, { sourceMaps: 'inline' })
    fs.writeFileSync(name.replace(/ts$/, 'js'), code)
  }`

test.each(['babel7', 'babel8'])(
  '%s keeps traces and errors in the source, and reads the tsconfig',
  (version) => {
    const folder = project(
      {
        ...config,
        ...sources,
        ...broken,
        ...tsconfig({ plugins: [{ ...plugin, globals: ['answer'] }] }),
        'src/kept.ts': 'export const f = (n: number) => { switch (n) { case answer: return 1 } }',
        'compile.js': compile,
      },
      stacks[version],
    )
    must(`node compile.js src/kept.ts ${Object.keys(sources).join(' ')}`, folder)
    expectRun(run('node --enable-source-maps src/main.js', folder).output)
    expect(read(folder, 'src/kept.js')).toContain('case answer:')
    expect(read(folder, 'src/area.js')).not.toContain('istanbul')
    expectLoweringError(run('node compile.js src/broken.ts', folder).output)
  },
)

const bare = withoutExtensions(sources)

test("babel-jest's coverage counts the user's arms, and no generated code", () => {
  const folder = project(
    {
      ...bare,
      'package.json': { jest: { coverageReporters: ['json', 'json-summary'] } },
      'babel.config.cjs': config['babel.config.cjs'].replace(
        'plugins: [',
        "$&'@babel/plugin-transform-modules-commonjs', ",
      ),
      'src/area.test.ts': `import { area, isRound } from './area'
        import { Shape } from './shape'
        test('most', () => expect([Shape.square, Shape.circle(1)].map((each) => [area(each), isRound(each)])).toEqual([[4, false], [3, true]]))
        test('a trace', () => area(Shape.circle(-1)))`,
      'src/point.test.ts': `import { area } from './area'
        import { Shape } from './shape'
        test('the rest', () => expect(area(Shape.point)).toBe(0))`,
    },
    stacks.babel7,
  )
  const report = (name) => JSON.parse(read(folder, `coverage/coverage-${name}.json`))
  expect(run('jest --coverage area.test', folder).output).toContain(thrownAt)
  const { s: counts, statementMap } = report('final')[`${folder}/src/area.ts`]
  const missed = Object.keys(counts).filter((key) => counts[key] === 0)
  expect(missed.map((key) => statementMap[key].start)).toEqual([{ line: 5, column: 16 }])

  run('jest --coverage', folder)
  const all = { pct: 100 }
  expect(report('summary').total).toMatchObject({ statements: all, functions: all, branches: all })
})

test("Metro bundles it, under React Native's preset", () => {
  const folder = project(
    {
      ...bare,
      'package.json': { name: 'app' },
      'babel.config.js': config['babel.config.cjs'].replace(
        '@babel/preset-typescript',
        'module:@react-native/babel-preset',
      ),
      'metro.config.js': `module.exports = {
        watchFolders: [require('node:path').dirname(__dirname) + '/node_modules'],
        cacheStores: [], maxWorkers: 1, resolver: { useWatchman: false },
      }`,
    },
    stacks.babel7,
  )
  must(
    'metro build src/main.ts --out main.js --source-map --source-map-url main.map --minify false',
    folder,
  )
  const { output } = run('node main.js', folder)
  expect(output).toContain('4 3 false\n')
  const [, line, column] = /at area .*:(\d+):(\d+)/.exec(output)
  const origin = originalPositionFor(new FlattenMap(read(folder, 'main.map')), {
    line: +line,
    column: column - 1,
  })
  expect(`${origin.source}:${origin.line}:${origin.column + 1}`).toContain(thrownAt)
})
