import ts from 'typescript'
import { compile, readSamples } from './compile.js'
import { createProject } from './project.js'

const project = createProject()
afterAll(project.remove)

const exporters = readSamples('exported').flatMap(({ name, text }) =>
  ['.cts', '.mts'].map((extension) => {
    const renamed = name.replace(/\.ts$/, extension)
    return { name: renamed, file: project.write(renamed, text) }
  }),
)

const mixed = project.write(
  'mixed.mts',
  `import { cases, unit, type Case, type CasesOf } from '@casework/runtime'
   import required = require('@casework/runtime')
   type Light = Case<'on'> | Case<'off'>
   const Light = required.makeEnum<Light>()
   const literal: required.Case<'on'> = { case: 'on', p: unit }
   const name: CasesOf<typeof Light> = Light[cases].off
   const wrong: Light = { case: 'on', p: cases }`,
)

const compiled = compile(ts, [...exporters.map(({ file }) => file), mixed])

test.each(exporters)('$name emits declarations that use public entries only', ({ name, file }) => {
  const { text, errors } = compiled.declarations(file)
  expect([...compiled.errors(file), ...errors]).toEqual([])
  expect(text).not.toMatch(/\bany\b|\/dist\/|node_modules/)

  const emitted = project.write(`emitted/${name.replace(/\.(.ts)$/, '.d.$1')}`, text)
  expect(compile(ts, [emitted]).errors(emitted)).toEqual([])
})

test('import and require give the same types', () => {
  expect(compiled.errors(mixed)).toEqual([
    { line: 7, code: 2322, message: expect.stringMatching(/cases' is not assignable/) },
  ])
})
