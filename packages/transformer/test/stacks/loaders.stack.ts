import { must, plugin, project, run, tsconfig } from '../../../../test/support/consumer.js'
import { documented } from '../hosts/documented.js'
import { broken, expectLoweringError, expectRun, sources } from '../hosts/program.js'
import { stacks } from '../hosts/toolsets.js'

const config = documented('The loader')['rspack.config.cjs']
const withPlugin = config
  .replace(", '@casework/transformer/loader'", '')
  .replace('mode:', "plugins: [require('@casework/transformer/webpack')()], mode:")

describe.each([
  ['Rspack', 'rspack build -c config.cjs', config],
  ["Rspack, by webpack's plugin", 'rspack build -c config.cjs', withPlugin],
  ['webpack, ahead of swc-loader', 'webpack -c config.cjs', config.replace('builtin:', '')],
])('%s', (_, command, text) => {
  const create = (files) =>
    project({ ...tsconfig(), ...sources, ...broken, 'config.cjs': text, ...files }, stacks.swc)

  test('builds a program whose traces lead to the source', () => {
    const folder = create()
    must(command, folder)
    expectRun(run('node --enable-source-maps dist/main.js', folder).output)
  })

  test('fails on a lowering error', () => {
    const { status, output } = run(command, create({ 'src/main.ts': "import './broken.js'" }))
    expect(status).toBe(1)
    expectLoweringError(output.replace(/^ *│ /gm, ''))
  })
})

test("a watch follows a change of the tsconfig's base, and so does the cache that it leaves", () => {
  const base = (runtime) => ({ compilerOptions: { plugins: [{ ...plugin, runtime }] } })
  const folder = project(
    {
      ...sources,
      'base.json': base('@casework/runtime'),
      'next.json': base('./other.cjs'),
      'tsconfig.json': { extends: './base.json' },
      'src/other.cjs':
        "console.log('the other runtime')\nmodule.exports = require('@casework/runtime')",
      'config.cjs': config
        .replace('builtin:', '')
        .replace(
          'mode:',
          "cache: { type: 'filesystem', cacheDirectory: __dirname + '/cache' }, mode:",
        ),
      'watch.cjs': `const fs = require('node:fs')
        const compiler = require('webpack')(require('./config.cjs'))
        let isEdited = false
        const watch = compiler.watch({}, () => {
          if (!isEdited) setTimeout(() => fs.copyFileSync('next.json', 'base.json'), 100)
          else if (compiler.modifiedFiles?.has(__dirname + '/base.json') && fs.readFileSync('base.json', 'utf8').includes('other'))
            watch.close(() => compiler.close(() => {}))
          isEdited = true
        })`,
    },
    stacks.swc,
  )
  for (const command of ['node watch.cjs', 'rm -r dist && webpack -c config.cjs']) {
    must(command, folder, { timeout: 60_000 })
    expect(run('node dist/main.js', folder).output).toContain('the other runtime')
  }
})
