// Prettier and ESLint, as this repository has them, on the annotated-class example.
import fs from 'node:fs'
import path from 'node:path'
import { must, project, read, repository, run, write } from '../../../../test/support/consumer.js'
import { documented } from './documented.js'

const example = path.join(repository, 'examples/traffic-light')

function exampleProject() {
  const names = ['tsconfig.json', 'src/light.ts', 'src/main.ts']
  const folder = project(Object.fromEntries(names.map((name) => [name, read(example, name)])))
  for (const tool of ['prettier', 'eslint', '@eslint/js', 'typescript-eslint']) {
    const link = path.join(folder, 'node_modules', tool)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(path.join(repository, 'node_modules', tool), link, 'junction')
  }
  return folder
}

test('the example does the same after Prettier has laid it out afresh', () => {
  const folder = exampleProject()
  must('node node_modules/prettier/bin/prettier.cjs --print-width 30 --write src', folder)
  expect(read(folder, 'src/light.ts')).toContain('  tick;\n')
  must('tspc --skipLibCheck', folder)
  expect(must('node dist/main.js', folder)).toBe(read(example, 'expected-output.txt'))
})

test('ESLint passes it with the documented rules off, and each of them has to be', () => {
  const config = documented('Prettier and ESLint')
  const folder = write(exampleProject(), {
    ...config,
    'src/report.ts': `import type { Light } from './light.js'
export function report(light: Light): void {
  switch (light) {
    case red(ticks):
      const seconds = ticks * 5
      console.log(seconds)
    case _:
      console.log(light.label)
  }
}`,
  })
  const eslint = 'node node_modules/eslint/bin/eslint.js src'
  expect(must(eslint, folder)).toBe('')

  const text = config['eslint.config.mjs']
  write(folder, { 'eslint.config.mjs': text.replaceAll("'off'", "'error'") })
  const results = JSON.parse(run(`${eslint} --format json`, folder).stdout)
  const broken = results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))
  const listed = [...text.matchAll(/'(.*)': 'off'/g)].map(([, rule]) => rule)
  expect(new Set(broken)).toEqual(new Set(listed))
})
