import path from 'node:path'
import { must, project, read, repository } from '../../../../test/support/consumer.js'
import { readTree, tsc7, within } from './support.js'

const example = path.join(repository, 'examples/migration')

test("the example's two programs print the same, and the command makes the one of the other", () => {
  const root = project({
    ...within('before', readTree(path.join(example, 'before'))),
    'tsconfig.json': read(example, 'tsconfig.json'),
  })
  const { before, migrate } = JSON.parse(read(example, 'package.json')).scripts
  expect(must(`${tsc7} -p before && ${before}`, root)).toBe(read(example, 'expected-output.txt'))
  expect(must(`${migrate} --write`, root)).toMatch(/skipped Order .*: it is serialized/)
  expect(readTree(path.join(root, 'before'))).toEqual({
    ...readTree(path.join(example, 'after')),
    'tsconfig.json': read(example, 'before/tsconfig.json'),
  })
})
