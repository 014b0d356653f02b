import fs from 'node:fs'
import path from 'node:path'
import { must, read, repository, run, write } from '../../../../test/support/consumer.js'
import { filesIn } from '../build/solution.js'
import { addCasework, newFolder } from './support.js'

test('under Turborepo, a second run hits, in any folder, and a new case misses and fails', () => {
  const folder = newFolder()
  fs.cpSync(path.join(repository, 'examples/workspace'), folder, { recursive: true })
  must('git init --quiet', folder)
  addCasework(folder)
  const hits = (cwd, flags = '') =>
    /Cached: +(\d) cached/.exec(must(`npm run build ${flags}`, cwd))[1]
  const outputs = (cwd) => filesIn(path.join(cwd, 'packages'), /dist\//)
  expect([hits(folder), hits(folder)]).toEqual(['0', '2'])
  const built = outputs(folder)
  expect(Object.keys(built)).toContain('shapes/dist/.tsbuildinfo')

  const moved = `${folder}-moved`
  fs.renameSync(folder, moved)
  const removeOutputs = () => must('rm -r packages/*/dist', moved)
  removeOutputs()
  expect(hits(moved)).toBe('2')
  expect(must('npm start --silent', moved)).toBe(read(moved, 'expected-output.txt'))
  removeOutputs()
  expect(hits(moved, '-- --force')).toBe('0')
  expect(outputs(moved)).toEqual(built)

  const file = 'packages/shapes/src/shape.ts'
  write(moved, { [file]: read(moved, file).replace('{', '{\n  case point') })
  const { status, output } = run('npm run build', moved)
  expect(output).toMatch(/example-shapes:build: cache miss[^]*example-report:build: cache miss/)
  expect(output).toContain('src/main.ts(3,44): error TS880301')
  expect(status).not.toBe(0)
})
