import { buildSync } from 'esbuild'
import { spawnSync } from 'node:child_process'
import { gzipSync } from 'node:zlib'
import { createProject, packageRoot } from './project.js'

const project = createProject()
afterAll(project.remove)

test.each(['publint --strict --pack npm', 'attw --pack .'])('the package passes %s', (command) => {
  const options = { cwd: packageRoot, shell: true, encoding: 'utf8' }
  const { status, stdout, stderr } = spawnSync(`npx --no -- ${command}`, options)
  expect(status === 0 ? 'passed' : stdout + stderr).toBe('passed')
})

test('an ESM and a CommonJS copy agree, and neither makes code from strings', () => {
  const script = project.write(
    'both.mjs',
    `import { createRequire } from 'node:module'
     const load = async (entry) => [await import(entry), createRequire(import.meta.url)(entry)]
     const [esm, cjs] = await load('@casework/runtime')
     const [latest, required] = await load('@casework/runtime/algebraic')
     const [older] = await load('@casework/runtime/algebraic/v0.4')
     const schemas = await load('@casework/runtime/schema')
     const results = await load('@casework/runtime/result')
     const keys = (module) => Object.keys(module).sort().join()
     class Impl extends required.EnumImpl { field = 1 }
     const facts = {
       twoCopies: esm.MatchError !== cjs.MatchError,
       exports: keys(esm) === keys(cjs) && keys(latest) === keys(required) && keys(latest) === keys(older),
       unit: esm.makeEnum().none().p === cjs.unit,
       cases: cjs.makeEnum()[esm.cases].none === 'none',
       errors: new esm.MatchError(1) instanceof cjs.MatchError && new cjs.MatchError(1) instanceof esm.MatchError,
       stack: new esm.MatchError(null).stack.startsWith('MatchError: No pattern matches null'),
       equals: esm.equals(cjs.makeEnum().some([1]), esm.makeEnum().some([1])),
       schemaErrors: new schemas[0].SchemaError([]) instanceof schemas[1].SchemaError,
       results: results[0].Result.ok(1).andThen(results[1].Result.err).case === 'err' && keys(results[0]) === keys(results[1]),
       enumClass: latest.toCase(new Impl({ Done: 1 })).case === 'Done',
     }
     console.log('untrue:', Object.keys(facts).filter((name) => !facts[name]))`,
  )
  const flags = ['--disallow-code-generation-from-strings']
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, script], { encoding: 'utf8' })
  expect(stdout + stderr).toBe('untrue: []\n')
})

describe('a bundle', () => {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: project.root },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      logLevel: 'silent',
    }).outputFiles[0].text

  test.each(['', '/algebraic', '/algebraic/v0.4', '/schema', '/result'])(
    'keeps nothing of an unused runtime%s',
    (entry) => {
      expect(bundle(`import * as unused from '@casework/runtime${entry}'`)).toBe('')
    },
  )

  test('of the main entry holds nothing of the algebraic one', () => {
    expect(bundle(`export * from '@casework/runtime'`)).not.toContain('Enum.mutate')
    expect(bundle(`export * from '@casework/runtime/algebraic'`)).toContain('Enum.mutate')
  })

  test('of Result holds no Option, and that of the main entry holds neither', () => {
    expect(bundle(`export { Result } from '@casework/runtime/result'`)).not.toContain('okOr')
    expect(bundle(`export { Option } from '@casework/runtime/result'`)).toContain('okOr')
    expect(bundle(`export * from '@casework/runtime'`)).not.toContain('unwrapOr')
  })

  test('of what every variant needs leaves room for the variant within 1 kB', () => {
    const folder = './node_modules/@casework/runtime/dist/esm'
    const files = ['symbols', 'case-path', 'match-error']
    const code = bundle(files.map((name) => `export * from '${folder}/${name}.js'`).join('\n'))
    expect(gzipSync(code).length).toBeLessThan(650)
  })
})
