import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  must,
  read,
  repository,
  run,
  tarballs,
  tsconfig,
  write,
} from '../../../../test/support/consumer.js'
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
  // A repository of the files as they stand, committed or not.
  const origin = fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'origin-'))
  const filter = (file) => !['.git', 'node_modules', 'dist'].includes(path.basename(file))
  fs.cpSync(repository, origin, { recursive: true, filter })
  const settings = '-c user.name=Test -c user.email=test@example.com -c commit.gpgSign=false'
  must(`git init --quiet && git add . && git ${settings} commit --quiet -m Test`, origin)

  const folder = write(fs.mkdtempSync(path.join(process.env.CASEWORK_SCRATCH, 'from-git-')), {
    'package.json': { type: 'module', scripts: { build: 'tsc' } },
    ...tsconfig({ plugins: undefined, sourceMap: true, declaration: true }),
    ...sources,
  })
  // The environment also reaches the install that npm makes in its clone.
  const env = { npm_config_prefer_offline: 'true', npm_config_audit: 'false' }
  must(`npm install git+${pathToFileURL(origin)}`, folder, { env, timeout: 400_000 })
  must('npx casework init --all', folder, { env })
  must('npm run build', folder)
  expectRun(run('node --enable-source-maps dist/main.js', folder).output)
  expect(read(folder, 'dist/shape.d.ts')).not.toContain('packages/')
  expect(fs.existsSync(`${folder}/node_modules/@casework/transformer/editor/package.json`)).toBe(
    true,
  )
}, 500_000)
