// Projects that are set up otherwise than the samples' one.
import path from 'node:path'
import { plugin, project, read, tsconfig, write } from '../../../../test/support/consumer.js'
import { askAboutFile, askAtCursor, refactorings } from './every-request.js'
import { editorPlugin } from './each-server.js'

const plain = `import { makeEnum, type Case } from '@casework/runtime'
/** Not a {@link Ink} variant. */
const variant = 'variant V { case a }', case$ = { subject$: 1 }
export const Ink = makeEnum<Case<'none'> | Case<'mix', number>>()
export function mix(ink = Ink.mix(case$.subject$)): string {
  switch (ink.case) {
    case 'mix':   return ink.p.toFixd()
    case variant: return wrong
  }
}
`

const bit = 'export variant Bit { case on, off }\n'

/** Listed before Casework's, it makes the service underneath fail. */
const faultyPlugin = `module.exports = () => ({
  create({ languageService }) {
    const fail = () => { throw new Error('Out of order') }
    return { ...languageService, getQuickInfoAtPosition: fail, getSemanticDiagnostics: fail }
  },
})`

export function testProjects(context) {
  /** Opens a file of a new project in the running server, and gives its path. */
  async function open(name, files, options) {
    const config = tsconfig({ plugins: [plugin, editorPlugin], ...options })
    const file = path.join(project({ ...config, ...files }, context.packages), name)
    await context.server.revert(file)
    opened.push(file)
    return file
  }
  const opened = []
  afterEach(() => context.server.close(...opened.splice(0)))

  test('a file with nothing to lower gets the answers that it gets without the plugin', async () => {
    const { server } = context
    async function answers(other, options) {
      const files = { 'src/plain.ts': plain, 'src/other.ts': `${other}\nexport {}` }
      const file = await open('src/plain.ts', files, options)
      const all = [await askAboutFile(server, file), await server.fixes(file)]
      for (const { index } of plain.matchAll(
        /variant[: ]|case[) ]|Ink\b|p\.|mix'|subject|wrong/g,
      )) {
        all.push(await askAtCursor(server, file, index + 1))
        all.push(await refactorings(server, file, index, index))
      }
      await server.close(opened.pop())
      // Keys of auto-imports hold the serial numbers of symbols.
      const json = JSON.stringify(all, (key, value) => (key === 'exportMapKey' ? '' : value))
      return JSON.parse(json.replaceAll(path.resolve(file, '../..'), ''))
    }
    const withPlugin = await answers('variant Unseen { case a }')
    expect(withPlugin).toEqual(await answers('', { plugins: [] }))
  })

  test('a failure is logged, and the server goes on', async () => {
    const { server } = context
    write(server.folder, { 'node_modules/faulty/index.js': faultyPlugin })
    const plugins = [{ name: 'faulty' }, editorPlugin]
    const file = await open('src/bit.ts', { 'src/bit.ts': bit }, { plugins })
    expect(await server.at('quickinfo', file, 'B¦it')).toBeUndefined()
    expect(await server.reported(file)).toEqual({ [file]: [] })
    expect(server.newFailures()).toEqual([
      expect.stringMatching(/^getQuickInfoAtPosition failed: Error: Out of order\n +at /),
      expect.stringMatching(/^getSemanticDiagnostics failed: Error: Out of order\n +at /),
    ])
    expect(await server.at('definition', file, 'o¦ff')).toHaveLength(1)
  })

  test('the build’s options hold, and a change to tsconfig.json takes effect', async () => {
    const { server } = context
    const files = { 'src/a.ts': 'export {}\nswitch (1) { case injected: }' }
    const file = await open('src/a.ts', files)
    const errorsWith = async (...plugins) => {
      write(path.resolve(file, '../..'), tsconfig({ plugins }))
      await server.request('reloadProjects')
      return server.errors(file)
    }
    expect(await server.errors(file)).toEqual([expect.stringMatching(/^880\d+ injected/)])
    const globals = ['injected']
    expect(await errorsWith({ ...plugin, globals }, editorPlugin)).toEqual(['2304 injected'])
    await errorsWith({ ...plugin, globals: 'injected' }, editorPlugin)
    expect(server.newLog()).toContainEqual(expect.stringContaining('must be a list of names'))
    expect(await errorsWith(plugin)).toEqual(['2304 injected'])
  })

  test('a case is checked and renamed across project references', async () => {
    const { server } = context
    const { compilerOptions } = tsconfig({ plugins: [plugin, editorPlugin] })['tsconfig.json']
    const part = (...references) => ({
      compilerOptions: { ...compilerOptions, composite: true },
      references,
    })
    const use = `import { Bit } from '../../lib/src/bit.js'\nswitch (Bit.on) { case on: }\n`
    const file = await open('app/src/use.ts', {
      'tsconfig.json': { files: [], references: [{ path: 'app' }, { path: 'lib' }] },
      'app/tsconfig.json': part({ path: '../lib' }),
      'app/src/use.ts': use,
      'lib/tsconfig.json': part(),
      'lib/src/bit.ts': bit,
      'lib/src/flip.ts': `import { Bit } from './bit.js'\nswitch (Bit.off) { case on: default: }\n`,
    })
    expect(await server.errors(file)).toEqual(['880301 switch'])
    const others = ['bit.ts', 'flip.ts'].map((name) => path.resolve(file, '../../../lib/src', name))
    opened.push(...others)
    await server.rename(file, 'case o¦n', 'set')
    for (const each of [file, ...others]) {
      expect(server.text(each)).toBe(read('/', each).replace(/\bon\b/g, 'set'))
    }
  })
}
