// What a bundler publishes, as a consumer on stock tsc sees it.
import { must, project, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { parseErrors } from '../../../../test/support/samples.js'
import { documented, documentedCommands } from '../hosts/documented.js'
import { sources } from '../hosts/program.js'
import { stacks } from '../hosts/toolsets.js'

const create = (section) =>
  project(
    {
      ...documented(section),
      ...sources,
      ...tsconfig({ ignoreDeprecations: '6.0' }),
      'package.json': { type: 'module', dependencies: { '@casework/runtime': '*' } },
      'src/kind.ts': 'export variant Kind<T> { case some(T), none }',
      'src/index.ts': `import type { Kind } from './kind.js'
        import { Shape } from './shape.js'
        export * from './area.js'
        export { Shape }
        export const inferred = switch (Shape.square) { case rect(w, _): ({ w }); default: undefined }
        export const unwrap = <T,>(kind: Kind<T>) => (kind is some(value) ? value : undefined)`,
    },
    stacks.libraries,
  )

const consumer = (from) => `import { area, inferred, Shape, unwrap } from '${from}'
const shape: Shape = Shape.rect(2, 3)
const fields: [number, number] | undefined = shape.case === 'rect' ? shape.p : undefined
const text: string | undefined = unwrap({ case: 'some', p: 'text' })
console.log(area(shape), fields, inferred?.w.toFixed(), text)
export const wrong = () => [Shape.circle('1'), Shape.oval, inferred?.h]`

test.each([
  ['tsdown', 'tsdown', '.mjs'],
  ['tsup', documentedCommands('tsup')[0], '.js'],
])('%s publishes declarations that stock tsc reads rightly', (section, command, extension) => {
  const folder = create(section)
  expect(run(command, folder)).toMatchObject({
    status: 0,
    output: expect.not.stringContaining('wrong'),
  })
  write(folder, {
    'user/tsconfig.json': { compilerOptions: { module: 'nodenext', strict: true, types: [] } },
    'user/a.mts': consumer(`../dist/index${extension}`),
    'user/b.cts': consumer('../dist/index.cjs'),
  })
  const errors = parseErrors(run('tsc -p user', folder).output)
  expect(errors.map(({ line, code }) => `${line} ${code}`)).toEqual(
    [1, 2].flatMap(() => ['6 2345', '6 2339', '6 2339']),
  )
  expect(must('node user/a.mjs && node user/b.cjs', folder)).toBe('6 [ 2, 3 ] 2 text\n'.repeat(2))
})

test('plain tsup is warned that its declarations are wrong', () => {
  expect(run('tsup', create('tsup')).output).toContain("Run it as 'casework exec tsup'.")
})
