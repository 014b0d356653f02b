import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import {
  environment,
  must,
  plugin,
  project,
  read,
  run,
  toolsets,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'
import { documented } from './documented.js'
import {
  area,
  broken,
  expectLoweringError,
  expectRun,
  positionOf,
  sources,
  triangle,
} from './program.js'

const [line, column] = positionOf(area, 'switch')
const atSwitch = { file: expect.stringMatching(/src\/area\.ts$/), line, column, code: 880301 }
const exists = (folder, name) => fs.existsSync(path.join(folder, name))
const runMain = (folder) => run('node --enable-source-maps dist/main.js', folder).output

test('--noEmit and noEmitOnError report a missing case, and write nothing', () => {
  const folder = project({ ...documented('tspc'), ...sources, ...triangle, ...broken })
  const checked = run('tspc --noEmit --pretty', folder)
  expectLoweringError(checked.output)
  expect(checked.output).toMatch(/TS880301.*triangle/)
  const built = run('tspc --noEmitOnError', folder)
  expect(parseErrors(built.output)).toMatchObject([atSwitch, { code: 880108 }])
  expect([checked.status, built.status, exists(folder, 'dist')]).toEqual([2, 1, false])
})

test('without transformProgram, that is the one error', () => {
  const folder = project({
    ...tsconfig({ plugins: [{ transform: plugin.transform }] }),
    ...sources,
  })
  const { status, output } = run('tspc --noEmit', folder)
  expect(status).toBe(2)
  expect(output).toMatch(/^error TS880401: .*add "transformProgram": true.*\n$/)
})

test('--incremental emits again when only an option of the plugin changed', () => {
  const folder = project({ ...tsconfig({ incremental: true }), ...sources })
  must('tspc', folder)
  write(folder, {
    ...tsconfig({ incremental: true, plugins: [{ ...plugin, runtime: './runtime.js' }] }),
    'src/runtime.ts': "export * from '@casework/runtime'",
  })
  must('tspc', folder)
  expect(read(folder, 'dist/area.js')).toContain('./runtime.js')
})

/** Runs `steps` beside a watching build. `after` saves files, and gives the errors of that build. */
async function watching(flags, folder, steps) {
  const args = [...flags, '--watch', '--preserveWatchOutput']
  const child = spawn('tspc', args, { cwd: folder, env: environment(folder), timeout: 170_000 })
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (printed += data))
  const after = async (files) => {
    while (!/Watching for file changes\.\s*$/.test(printed)) {
      if (child.killed || child.exitCode !== null) throw new Error(`tspc ended:\n${printed}`)
      // It says that it is watching a moment before it is, so a save may have to be repeated.
      if (printed === '') write(folder, files)
      await setTimeout(600)
    }
    const errors = parseErrors(printed)
    printed = ''
    return errors
  }
  try {
    expect(await after({})).toEqual([])
    await steps(after)
  } finally {
    child.kill()
  }
}

test('--watch follows edits to a variant and to a switch', async () => {
  const folder = project({ ...tsconfig({ sourceMap: true }), ...sources })
  await watching([], folder, async (after) => {
    expect(await after(triangle)).toMatchObject([atSwitch])
    expect(await after({ 'src/other.ts': 'export {}' })).toMatchObject([atSwitch])
    const fixed = area.replace('case point:', 'case point: case triangle:')
    expect(await after({ 'src/area.ts': fixed })).toEqual([])
  })
  expect(read(folder, 'dist/area.js')).toContain('"triangle"')
  expectRun(runMain(folder))
})

describe('-b, with the variant in one project and the switch in another', () => {
  const within = (name, files) =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, text]))
  const solution = () => {
    const {
      'src/area.ts': area,
      'src/main.ts': main,
      'src/first.ts': first,
      'src/last.ts': last,
      ...library
    } = sources
    const linked = (text) => text.replace('./shape.js', '../../lib/dist/shape.js')
    const config = tsconfig({ composite: true, sourceMap: true })
    return project({
      ...within('lib', { ...config, ...library }),
      ...within('app', {
        ...config,
        'tsconfig.json': { ...config['tsconfig.json'], references: [{ path: '../lib' }] },
        'src/area.ts': linked(area),
        'src/main.ts': linked(main),
        'src/first.ts': first,
        'src/last.ts': last,
      }),
    })
  }

  test('builds, and reports an added case each time', () => {
    const folder = solution()
    expect(must('tspc -b app', folder)).toBe('')
    expectRun(runMain(path.join(folder, 'app')))
    write(folder, within('lib', triangle))
    const fresh = run('tspc -b app', folder)
    expect(parseErrors(fresh.output)).toMatchObject([atSwitch])
    expect(run('tspc -b app', folder).output).toBe(fresh.output)
  })

  test('reports it when watching too', () =>
    watching(['-b', 'app'], solution(), async (after) => {
      expect(await after(within('lib', triangle))).toMatchObject([atSwitch])
    }))
})

test('it composes with other transformers, before and after it', () => {
  const files = {
    // Changes a string that stands in an arm.
    'shout.cjs': `module.exports = (program, config, { ts }) => (context) => (file) => {
      const visit = (node) => ts.isStringLiteral(node) && node.text === 'quiet'
        ? ts.factory.createStringLiteral('LOUD') : ts.visitEachChild(node, visit, context)
      return visit(file)
    }`,
    // Makes a new program, with one more file.
    'add.cjs': `module.exports = (program, host, { file }, { ts }) => ts.createProgram(
      [...program.getRootFileNames(), require('path').resolve(file)], program.getCompilerOptions(), host, program)`,
    'src/extra/first.ts': `import { Shape } from '../shape.js'
      switch (Shape.point as Shape) { case circle(_): break; case _: console.log('quiet') }`,
    'src/extra/second.ts': 'export variant Second { case only }',
  }
  const adding = (file) => ({ transform: './add.cjs', transformProgram: true, file })
  const plugins = [
    adding('src/extra/first.ts'),
    plugin,
    adding('src/extra/second.ts'),
    { transform: './shout.cjs' },
  ]
  const config = tsconfig({ plugins, sourceMap: true })
  config['tsconfig.json'].exclude = ['src/extra']
  const folder = project({ ...config, ...sources, ...triangle, ...files }, toolsets.typescript5)
  expect(parseErrors(run('tspc', folder).output)).toMatchObject([atSwitch])
  expect(must('node dist/extra/first.js && node dist/extra/second.js', folder)).toBe('LOUD\n')
  expectRun(runMain(folder))
})

test('loading the plugin loads no compiler, bundler or Jest', () => {
  const script = `require('@casework/transformer'); console.log(Object.keys(require.cache).join('\\n'))`
  const loaded = must('node load.cjs', project({ 'load.cjs': script }))
  expect(loaded).toContain('lower-program.js')
  expect(loaded).not.toMatch(
    /node_modules\/(typescript|unplugin|ts-jest|jsonc-parser)\/|\/(cli|jest|bundlers)\//,
  )
})
