import { must, plugin, project, read, run, tsconfig } from '../../../../test/support/consumer.js'
import { documented } from '../hosts/documented.js'
import { broken, expectLoweringError, expectRun, sources, thrownAt } from '../hosts/program.js'
import { bundlerTools } from '../hosts/toolsets.js'

const bundlerProject = (files) =>
  project(
    {
      ...tsconfig({ module: 'esnext', moduleResolution: 'bundler', sourceMap: true }),
      ...sources,
      ...broken,
      ...files,
    },
    bundlerTools,
  )

const viteConfig = documented('Vite and Vitest')

describe.each([
  ['Vite and Vitest', 'vite build --ssr src/main.ts --sourcemap'],
  ['Rollup', 'rollup --config'],
  ['esbuild', 'node build.mjs'],
  ['webpack', 'webpack'],
  ['In ts-loader', 'webpack'],
])('%s: %s', (section, command) => {
  test('builds a program whose traces lead to the source', () => {
    const folder = bundlerProject(documented(section))
    must(command, folder)
    expectRun(run('node --enable-source-maps dist/main.js', folder).output)
  })

  test('fails on a lowering error', () => {
    const files = { ...documented(section), 'src/main.ts': "import './broken.js'" }
    const { status, output } = run(command, bundlerProject(files))
    expect(status).toBe(1)
    expectLoweringError(output)
  })
})

test("Vite's dev server finds dependencies, and serves lowered modules and errors", () => {
  const script = `import { createServer } from 'vite'
    const server = await createServer({ cacheDir: '.cache', logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } })
    await server.listen()
    const { depsOptimizer } = server.environments.client
    await depsOptimizer.scanProcessing
    const { discovered, optimized } = depsOptimizer.metadata
    console.log('found', Object.keys({ ...discovered, ...optimized }).join())
    for (const name of ['area', 'broken']) {
      const response = await fetch(server.resolvedUrls.local[0] + 'src/' + name + '.ts')
      console.log(name, response.status, /case "circle"/.test(await response.text()))
    }
    await server.ssrLoadModule('/src/main.ts', { fixStacktrace: true }).catch((error) => console.log(error.stack))
    await server.close()`
  const page = '<script type="module" src="/src/main.ts"></script>'
  const folder = bundlerProject({ ...viteConfig, 'serve.js': script, 'index.html': page })
  const { stdout, stderr } = run('node serve.js', folder)
  expect(stdout).toContain('found @casework/runtime\narea 200 true\nbroken 500 false\n')
  expectRun(stdout)
  expectLoweringError(stderr)
})

test('Vite lowers workers, with the options of the referenced tsconfig that holds the file', () => {
  const folder = bundlerProject({
    ...viteConfig,
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
    'tsconfig.app.json': {
      include: ['src'],
      compilerOptions: { plugins: [{ ...plugin, globals: ['answer'] }] },
    },
    'index.html': `<script type="module">new Worker(new URL('./src/work.ts', import.meta.url), { type: 'module' })</script>`,
    'src/work.ts': `import { area } from './area.js'\nswitch (area(self.shape)) { case answer: postMessage('right') }`,
  })
  must('vite build --minify false', folder)
  const worker = read(folder, must('ls dist/assets/work-*.js', folder).trim())
  expect(worker).toContain('negative radius')
  expect(worker).toContain('case answer:')
})

test('Vitest runs tests, with traces in the source', () => {
  const folder = bundlerProject({
    ...viteConfig,
    'src/area.test.ts': `import { expect, test } from 'vitest'
      import { area } from './area.js'
      import { Shape } from './shape.js'
      test('a square', () => expect(switch (Shape.square) { case rect(w, _): w; default: 0 }).toBe(2))
      test('a trace', () => area(Shape.circle(-1)))`,
    'src/broken.test.ts': "import './broken.js'",
  })
  const { status, output } = run('vitest run', folder)
  expect(status).toBe(1)
  expect(output).toContain('1 failed | 1 passed')
  expect(output).toContain(`area src/${thrownAt}`)
  expectLoweringError(output)
})

test('Rollup refuses a plugin that would compile the files unlowered', () => {
  const folder = bundlerProject({
    'rollup.config.js': `import casework from '@casework/transformer/rollup'
      import typescript from '@rollup/plugin-typescript'
      export default { input: 'src/main.ts', output: { dir: 'dist' }, plugins: [casework(), typescript()] }`,
  })
  const { status, output } = run('rollup --config', folder)
  expect(status).toBe(1)
  expect(output).toContain('@rollup/plugin-typescript reads files before Casework can lower them')
})

test("esbuild's plugin leaves another plugin's modules to it", () => {
  const other = `{ name: 'other', setup(build) {
    build.onResolve({ filter: /^one/ }, ({ path }) => ({ path, namespace: 'other' }))
    build.onResolve({ filter: /^two/ }, ({ path }) => ({ path: '/nowhere/' + path }))
    build.onLoad({ filter: /(one|two|size)\\.ts$/ }, ({ path }) => ({ contents: 'console.log("' + path.slice(-6) + '")' }))
  } }`
  const folder = bundlerProject({
    'build.mjs': documented('esbuild')['build.mjs'].replace('casework()', `$&, ${other}`),
    'src/main.ts': "import 'one.ts'\nimport 'two.ts'\nimport './size.js'",
  })
  expect(must('node build.mjs && node dist/main.js', folder)).toBe('one.ts\ntwo.ts\nize.ts\n')
})
