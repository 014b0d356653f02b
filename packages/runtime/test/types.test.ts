import path from 'node:path'
import current from 'typescript'
import oldest from 'typescript-5.0'
import { compile, expectMarksToHold, readSamples } from './compile.js'
import { createProject } from './project.js'

const project = createProject()
afterAll(project.remove)

// The index of ts-enums omits names that its manual uses, so they are taken from its own files.
const published = path.dirname(require.resolve('@technicated/ts-enums')).replaceAll('\\', '/')
project.write(
  'theirs/library.ts',
  `export * from '${published}/index'
   export * from '${published}/lib/unit'
   export type { CasesOf } from '${published}/lib/make-enum-0/types'
   ${['', 1, 2, 3, 4, 5, 6].map((count) => `export type { EnumCtors as EnumConstructors${count} } from '${published}/lib/make-enum-${count || 0}/types'`).join('\n')}`,
)

const shared = readSamples('shared').map(({ name, text }) => ({
  name,
  text,
  file: project.write(`ours/${name}`, text),
  theirs: project.write(`theirs/${name}`, text.replaceAll('@casework/runtime', './library')),
}))
const own = readSamples('own').map((sample) => ({
  ...sample,
  file: project.write(`own/${sample.name}`, sample.text),
}))
const samples = [...shared, ...own]

describe.each([
  [current.version, current],
  [oldest.version, oldest],
])('TypeScript %s', (_, ts) => {
  const compiled = compile(ts, [
    ...samples.map(({ file }) => file),
    ...shared.map(({ theirs }) => theirs),
  ])

  test('reads the declarations without error', () => {
    expect(compiled.libraryErrors()).toEqual([])
  })

  test.each(samples)('$name has the errors and types that it marks', ({ file, text }) => {
    expectMarksToHold(compiled, file, text)
  })

  test.each(shared)('$name infers and rejects as with ts-enums', ({ file, theirs }) => {
    const lines = (name) => compiled.errors(name).map(({ line }) => line)
    expect(lines(file)).toEqual(lines(theirs))
    // The constructors, whose names are capitalized, print under each library's own aliases.
    const types = (name) => compiled.types(name).filter((type) => /^[a-z]/.test(type.name))
    expect(types(file).length).toBeGreaterThan(10)
    expect(types(file)).toEqual(types(theirs))
  })
})

test('every name that ts-enums exports is exported here', () => {
  const exportsOf = (file) => {
    const program = current.createProgram([file], { noLib: true, types: [] })
    const checker = program.getTypeChecker()
    const module = checker.getSymbolAtLocation(program.getSourceFile(file))
    return checker.getExportsOfModule(module).map(({ name }) => name)
  }
  const theirs = exportsOf(path.join(published, 'index.d.ts'))
  expect(theirs).toContain('Kind6')
  expect(exportsOf(path.join(__dirname, '../dist/cjs/index.d.ts'))).toEqual(
    expect.arrayContaining(theirs),
  )
})

test('match is exhaustive, and no more than that, without strict mode', () => {
  const text = `import { match, type Case } from '@casework/runtime'
    declare const light: Case<'on', number> | Case<'off'>
    const level = match(light, { on: (level) => level, off: () => 0 }) // type: number
    match(light, { on: (level) => level }) // error: 'off' is missing`
  const file = project.write('loose.ts', text)
  expectMarksToHold(compile(current, [file], { strict: false }), file, text)
})
