import fs from 'node:fs'
import path from 'node:path'
import {
  must,
  read,
  repository,
  run,
  tarballs,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
import { installing, originUrl } from '../../../../test/support/origin.js'
import { expectRun, sources } from './program.js'

const manifest = (folder) => JSON.parse(read(path.join(repository, folder), 'package.json'))

// The runtime has these tools, and its own test of the same.
test.each(['publint --strict', 'attw'])('the tarball passes %s', (command) => {
  const tarball = tarballs().find((file) => file.includes('casework-transformer'))
  const cwd = path.join(repository, 'packages/runtime')
  const { status, output } = run(`npx --no -- ${command} "${tarball}"`, cwd)
  expect(status === 0 ? 'passed' : output).toBe('passed')
})

test('the root repeats what the transformer depends on, since npm reads only that from git', () => {
  expect(manifest('.').dependencies).toMatchObject(manifest('packages/transformer').dependencies)
})

test('an install from a git URL gives both packages and the command', () => {
  const folder = write(fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'from-git-')), {
    'package.json': { type: 'module', scripts: { build: 'tsc' } },
    ...tsconfig({ plugins: undefined, sourceMap: true, declaration: true }),
    ...sources,
  })
  must(`npm install ${originUrl()}`, folder, installing)
  must('npx casework init --all', folder, installing)
  must('npm run build', folder)
  expectRun(run('node --enable-source-maps dist/main.js', folder).output)
  expect(read(folder, 'dist/shape.d.ts')).not.toContain('packages/')
  expect(fs.existsSync(`${folder}/node_modules/@casework/transformer/editor/package.json`)).toBe(
    true,
  )
  expect(fs.readdirSync(`${folder}/node_modules/casework/packages`)).toEqual([
    'runtime',
    'transformer',
  ])
}, 500_000)
