import { must, project, run, tsconfig } from '../../../../test/support/consumer.js'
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
