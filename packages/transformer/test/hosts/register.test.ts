import { plugin, project, run, tsconfig } from '../../../../test/support/consumer.js'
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
