import fs from 'node:fs'
import path from 'node:path'
import { must, project, read, repository, run } from './support/consumer.js'

const examples = path.join(repository, 'examples')
const programs = fs
  .readdirSync(examples)
  .filter((name) => fs.existsSync(path.join(examples, name, 'tsconfig.json')))

test.each(programs)('%s builds from the tarballs, and prints what it should', (name) => {
  const folder = project({})
  const filter = (file) => !['node_modules', 'dist'].includes(path.basename(file))
  fs.cpSync(path.join(examples, name), folder, { recursive: true, filter })
  const { build, start } = JSON.parse(read(folder, 'package.json')).scripts
  must(`${build} --skipLibCheck`, folder)
  expect(must(start, folder)).toBe(read(folder, 'expected-output.txt'))
})

test('the tour runs an example, and then shows a missing case', () => {
  const { status, output } = run('node scripts/tour.mjs', repository)
  expect(output).toContain(read(examples, 'maybe/expected-output.txt'))
  expect(output).toContain('This switch is not exhaustive. Missing: none.')
  expect(status).toBe(0)
})
