import { must, plugin, project, run, tsconfig } from '../../../../test/support/consumer.js'
import { documented, documentedCommands } from '../hosts/documented.js'
import { broken, expectLoweringError, expectRun, sources, thrownAt } from '../hosts/program.js'
import { stacks } from '../hosts/toolsets.js'
import { expectMissingCase, withoutExtensions } from './support.js'
// Node's newer hooks are held to all that its older ones are.
import '../hosts/register.test.js'

const create = (files) =>
  project({ ...tsconfig(), ...sources, ...broken, ...documented('Bun'), ...files }, stacks.runtimes)
const importsBroken = { 'src/main.ts': "import './broken.js'" }
const commonJs = { 'package.json': { type: 'commonjs' } }

describe.each([
  ['tsx', documentedCommands('tsx')[0], {}],
  ['tsx on CommonJS', documentedCommands('tsx')[0], commonJs],
  ['Deno', documentedCommands('Deno')[0], {}],
  ['Bun', 'bun run src/main.ts', {}],
])('%s', (name, command, files) => {
  test('runs a program whose traces lead to the source', () => {
    const { output } = run(command, create(files))
    // Bun takes no map from a plugin, so only the line is right.
    expectRun(name === 'Bun' ? output.replace(/area\.ts:6:\d+/, thrownAt) : output)
  })

  test('fails on a lowering error', () => {
    const { status, output } = run(command, create({ ...files, ...importsBroken }))
    expect(status).toBe(1)
    expectLoweringError(output)
  })
})

test("under tsx, a file with nothing to lower keeps tsx's rules", () => {
  const main =
    "import { Shape } from './shape.js'\nconsole.log(Shape.point.case, typeof __dirname, typeof import.meta.url)"
  const folder = create({ 'package.json': {}, 'src/main.ts': main })
  expect(must(documentedCommands('tsx')[0], folder)).toBe('point string string\n')
})

test('ts-node runs a program, and fails on a missing case', () => {
  const [command] = documentedCommands('ts-node')
  const folder = create({
    ...commonJs,
    ...withoutExtensions(sources),
    ...tsconfig({ lib: ['es2023', 'dom'] }),
  })
  expectRun(run(command, folder).output)
  expectMissingCase(command, folder)
})

test("bun test reads the tsconfig's options, and leaves CommonJS as it is", () => {
  const folder = create({
    ...tsconfig({ plugins: [{ ...plugin, globals: ['answer'] }] }),
    'src/old.cts': 'const old: number = 4\nmodule.exports = { old }',
    'src/area.test.ts': `import { expect, test } from 'bun:test'
      import { area } from './area.js'
      import { Shape } from './shape.js'
      Object.assign(globalThis, { answer: require('./old.cts').old })
      function isRight(n: number) { switch (n) { case answer: return true } }
      test('a square', () => expect(Shape.square is rect(2, _) && isRight(area(Shape.square))).toBe(true))`,
  })
  expect(run('bun test', folder).output).toMatch(/1 pass\n 0 fail/)
})

test('Bun.build builds it with a map, and fails on a lowering error', () => {
  const files = { ...documented('Bun.build'), 'bunfig.toml': '' }
  const folder = create(files)
  must('bun build.mjs', folder)
  expectRun(run('node --enable-source-maps dist/main.js', folder).output)
  const { status, output } = run('bun build.mjs', create({ ...files, ...importsBroken }))
  expect(status).toBe(1)
  expectLoweringError(output)
})
