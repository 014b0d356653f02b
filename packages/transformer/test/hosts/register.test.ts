import { must, plugin, project, run, tsconfig } from '../../../../test/support/consumer.js'
import { broken, expectLoweringError, expectRun, sources } from './program.js'

const node = (file, folder) => run(`node --import @casework/transformer/register ${file}`, folder)

describe.each(['module', 'commonjs'])('in a package of type %s', (type) => {
  const manifest = { 'package.json': { type } }

  test('a program runs, and x.js means x.ts even beside an old x.js', () => {
    const folder = project({ ...manifest, ...sources, 'src/area.js': 'throw new Error("old")' })
    expectRun(node('src/main.ts', folder).output)
  })

  test('a lowering error ends it', () => {
    const folder = project({ ...manifest, ...broken, 'app.ts': "import './src/broken.js'" })
    const { status, output } = node('app.ts', folder)
    expect(status).toBe(1)
    expectLoweringError(output)
  })
})

test('it reads tsconfig.json, and mixes formats, JSX, encodings and subpath imports', () => {
  const plugins = [{ ...plugin, globals: ['answer'] }]
  const folder = project({
    ...tsconfig({ jsx: 'react', jsxFactory: 'element', plugins }),
    'package.json': { type: 'module', imports: { '#*': './src/*.js' } },
    'src/coin.cts': `import { name } from './name.cjs'\nexport variant Coin { case heads, tails }\nexport const owner = name`,
    'src/name.cts': Buffer.from('\uFEFFexport const name: string = "Zoë"', 'utf16le'),
    'src/view/index.tsx': 'const element = (tag: string) => tag\nexport const view = <b />',
    'src/late.ts': 'export default await Promise.resolve(7 as number)',
    'src/app.ts': `#!/usr/bin/env node
      import { Coin, owner } from './coin.cjs'
      import { view } from './view'
      import late from '#late'
      Object.assign(globalThis, { answer: 7 })
      switch (late) { case answer: console.log(Coin.heads.case, owner, view) }`,
  })
  expect(node('src/app.ts', folder).output).toBe('heads Zoë b\n')
})

test('an else that completes throws MatchError, at its line', () => {
  const folder = project({
    'app.ts':
      "const none: number[] = []\nconst [n] = none else console.log('empty')\nconsole.log(n)\nexport {}",
  })
  expect(node('app.ts', folder).output).toMatch(/^empty\n[^]*MatchError.*\n.*app\.ts:2:/)
})

test('a syntax error in a plain file, and a broken tsconfig.json, are told plainly', () => {
  const manifest = { 'package.json': { type: 'commonjs' } }
  const folder = project({
    ...manifest,
    'a.ts': 'const a = (1',
    'b/b.ts': '',
    'b/tsconfig.json': '{,',
  })
  expect(node('a.ts', folder).output).toContain("a.ts:1:13 - error TS1005: ')' expected.")
  expect(node('b/b.ts', folder).output).toMatch(/Casework cannot read .*b\/tsconfig\.json/)
})

describe("by Node's own rules", () => {
  const state =
    "export const state: object = {}\nconsole.log('evaluated', import.meta.url.slice(-8))"

  test('an ES module is evaluated once, be it imported or required first', () => {
    const compare = "console.log(state === (await import('./required.cjs')).default.state)"
    const folder = project({
      'state.ts': state,
      'required.cjs': "module.exports = require('./state.ts')",
      'first.ts': `import { state } from './state.js'\n${compare}`,
      'last.ts': `import './required.cjs'\nconst { state } = await import('./state.js')\n${compare}`,
      'only.cts': "console.log(require('./state.ts').state)",
    })
    expect(['first.ts', 'last.ts', 'only.cts'].map((file) => node(file, folder).output)).toEqual(
      ['true', 'true', '{}'].map((last) => `evaluated state.ts\n${last}\n`),
    )
  })

  test('a required ES module loads its own imports, or is refused clearly', () => {
    const folder = project({
      'state.ts': state,
      'outer.ts': "export * from './state.js'",
      'app.cts': "console.log(require('./outer.ts').state)",
    })
    const hasHooks =
      must(`node -p "'registerHooks' in require('node:module')"`, folder) === 'true\n'
    expect(node('app.cts', folder).output).toMatch(
      hasHooks
        ? /^evaluated state.ts\n\{\}\n$/
        : /^evaluated state.ts\n\{\}\n$|cannot require .*outer\.ts.*Node 22\.15/,
    )
  })

  test('CommonJS that is imported has the whole of require, and its named exports', () => {
    const folder = project({
      'plain.mjs': 'export const one = 1',
      'lib.cts':
        "export const seen: unknown[] = [typeof require.cache, require('./plain.mjs').one, require.main === module]\nconsole.log('once')",
      'app.ts': "import { seen } from './lib.cjs'\nconsole.log(seen)",
      'main.cts': 'console.log(require.main === module)',
    })
    expect(node('app.ts', folder).output).toBe("once\n[ 'object', 1, false ]\n")
    expect(node('main.cts', folder).output).toBe('true\n')
  })

  test("a package's imports and exports lead to sources in CommonJS too", () => {
    const folder = project({
      'package.json': {
        name: 'own',
        type: 'commonjs',
        imports: { '#a': './a.js' },
        exports: './b.js',
      },
      'a.ts': 'export const a = 1',
      'b.ts': 'export const b = 2',
      'app.ts': "import { a } from '#a'\nimport { b } from 'own'\nconsole.log(a, b)",
    })
    expect(node('app.ts', folder).output).toBe('1 2\n')
  })

  test('with no type, a program is CommonJS unless it needs to be made of ES modules', () => {
    const folder = project({
      'package.json': {},
      'kind.ts':
        '// await\nexport default typeof require\nexport const later = async () => await 1',
      'old.ts': "import kind from './kind.js'\nconsole.log(kind, typeof __dirname)",
      'meta.ts': "import kind from './kind.js'\nconsole.log(kind, import.meta.url.slice(-7))",
      'waits.ts': 'console.log(switch ([1]) { case [n]: await (n); default: 0 })',
      'outer.ts': "import './waits.js'",
    })
    expect(['old.ts', 'meta.ts', 'outer.ts'].map((file) => node(file, folder).output)).toEqual([
      'function string\n',
      'undefined meta.ts\n',
      '1\n',
    ])
  })
})
