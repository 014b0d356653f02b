// Lowered text needs no plugin, and no error of it is excused.
import ts from 'typescript'
import { must, project, read, run, tsconfig, write } from '../../../test/support/consumer.js'
import { parseErrors, readSamples, sampleOptions } from '../../../test/support/samples.js'
import { lower } from '../dist/index.js'
import { tsc7 } from './migrate/support.js'

test('stock tsc checks the lowered samples of typing under the strictest options', () => {
  const shared = 'declarations/shared.ts'
  const samples = { ...readSamples('typing'), [shared]: readSamples('declarations')[shared] }
  const files = Object.entries(samples).map(([fileName, text]) => [
    `src/${fileName}`,
    lower(text, { fileName, typescript: ts }).code,
  ])
  const folder = project({
    ...tsconfig({ ...sampleOptions, plugins: undefined }),
    ...Object.fromEntries(files),
  })
  const errors = parseErrors(run('tsc --noEmit --pretty false', folder).output)
  // The two comparisons that docs/patterns.md says TypeScript takes to be impossible.
  expect(errors.map(({ file, code }) => [file, code])).toEqual([
    ['src/typing/loops.ts', 2367],
    ['src/typing/mixed.ts', 2367],
  ])
})

test('stock tsc 6 and 7 read the declarations of tagged variants', () => {
  const samples = readSamples('declarations')
  const names = ['shared.ts', 'tagged.ts']
  const folder = project({
    ...tsconfig({ declaration: true }),
    ...Object.fromEntries(names.map((name) => [`src/${name}`, samples[`declarations/${name}`]])),
  })
  must('tspc', folder)
  expect(read(folder, 'dist/tagged.d.ts')).toMatch(/Where it begins\. \*\/\s+readonly at: number/)
  write(folder, {
    'user/tsconfig.json': {
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: 'nodenext',
        lib: ['es2023'],
        types: [],
      },
    },
    'user/main.ts': `import { Box, Expr, Order } from '../dist/tagged.js'
      const all: Order[] = [Order.paid(5), { type: 'shipped', carrier: 'post' }]
      export const sizes: number[] = [Box.full('a').size(), Expr.hole({ at: 1 }).at, ...all.map((each) => (each.type === 'paid' ? each.cents : 0))]
      export const wrong: Order = { type: 'paid' }
      Expr.hole()`,
  })
  for (const compiler of ['tsc', tsc7]) {
    const errors = parseErrors(run(`${compiler} -p user --pretty false`, folder).output)
    expect(errors.map(({ file, line, code }) => [file, line, code])).toEqual([
      ['user/main.ts', 4, 2322],
      ['user/main.ts', 5, 2554],
    ])
  }
})
