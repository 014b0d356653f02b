import fs from 'node:fs'
import path from 'node:path'
import { plugin, project, toolsets, tsconfig } from '../../../../test/support/consumer.js'
import { typescript7 } from '../build/engines.js'
import { LspServer } from './lsp-server.js'
import { TsServer } from './tsserver.js'

export const editorPlugin = { name: '@casework/transformer/editor' }

const samples = path.join(__dirname, 'samples')

/** The files of `samples`, as the sources of a project that has both plugins. */
const sampleProject = (packages, files = {}) =>
  project(
    {
      ...tsconfig({ jsx: 'preserve', plugins: [plugin, editorPlugin] }),
      ...Object.fromEntries(
        fs
          .readdirSync(samples)
          .map((name) => [`src/${name}`, fs.readFileSync(path.join(samples, name), 'utf8')]),
      ),
      ...files,
    },
    packages,
  )

/**
 * Declares tests for each of these servers, on the project of `samples` and an empty `draft.ts`.
 * They share one process, and each starts from the files on disk.
 */
export function withEachServer(toolsetNames, declare) {
  describe.each(toolsetNames)('%s', (toolset) => {
    const names = [...fs.readdirSync(samples), 'draft.ts']
    const context = {
      packages: { ...toolsets, typescript7 }[toolset],
      names,
      isLsp: toolset === 'typescript7',
    }
    beforeAll(() => {
      const folder = sampleProject(context.packages, { 'src/draft.ts': '' })
      context.server = new (context.isLsp ? LspServer : TsServer)(folder)
    })
    beforeEach(() => context.server.revert(...names))
    afterEach(() => expect(context.server.newFailures()).toEqual([]))
    afterAll(() => context.server.stop())
    declare(context)
  })
}
