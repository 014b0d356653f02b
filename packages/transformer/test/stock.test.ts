// Lowered text needs no plugin, and no error of it is excused.
import ts from 'typescript'
import { project, run, tsconfig } from '../../../test/support/consumer.js'
import { parseErrors, readSamples, sampleOptions } from '../../../test/support/samples.js'
import { lower } from '../dist/index.js'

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
