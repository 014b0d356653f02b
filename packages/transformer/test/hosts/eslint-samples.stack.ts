import path from 'node:path'
import { read, repository } from '../../../../test/support/consumer.js'
import { readSamples } from '../../../../test/support/samples.js'
import { filesIn } from '../build/solution.js'
import { create, lint } from './linting.js'

test('on the samples and examples, each report is one that the same code by hand would get', () => {
  const examples = filesIn(
    path.join(repository, 'examples'),
    /^(maybe|simplifier|traffic-light)\/src\/|^migration\/after\//,
  )
  const files = Object.entries({
    ...readSamples('declarations', 'patterns', 'typing'),
    ...examples,
  })
  const folder = create(Object.fromEntries(files.map(([name, text]) => [`src/${name}`, text])), {
    // Samples print numbers all the time.
    '@typescript-eslint/restrict-template-expressions': [2, { allowNumber: true }],
  })
  const expected = read(__dirname, 'eslint-reports.txt')
    .split('\n')
    .filter((line) => /^\w/.test(line))
  expect(lint(folder).map((line) => line.replace(/:\d+/, ''))).toEqual(expected)
})
