// Errors are the build's, and follow each edit.
import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import ts from 'typescript'
import { plugin, project, run, tsconfig } from '../../../../test/support/consumer.js'
import { readSamples, sampleOptions } from '../../../../test/support/samples.js'
import { editorPlugin } from './each-server.js'
import { offsetOf } from './server.js'

/** An editor's errors as `tspc --pretty` prints them: codes, messages, whole ranges and notes. */
function printed(server, folder, reported) {
  const convert = (name, { start, end }, { code, text, message, relatedInformation = [] }) => {
    const content = server.text(name)
    return {
      file: ts.createSourceFile(name, content, ts.ScriptTarget.Latest),
      start: offsetOf(content, start),
      length: offsetOf(content, end) - offsetOf(content, start),
      category: ts.DiagnosticCategory.Error,
      code,
      messageText: text ?? message,
      relatedInformation: relatedInformation.map((note) =>
        convert(note.span.file, note.span, note),
      ),
    }
  }
  const all = Object.entries(reported).flatMap(([name, errors]) =>
    errors.map((error) => convert(name, error, error)),
  )
  const host = { getCurrentDirectory: () => folder, getCanonicalFileName: String }
  return ts.formatDiagnosticsWithColorAndContext(all, { ...host, getNewLine: () => '\n' })
}

const lines = (output) =>
  stripVTControlCharacters(output)
    .replace(/^Found \d+ errors?[^]*/m, '')
    .split('\n')
    .filter((line) => line.trim() !== '')

export function testDiagnostics(context) {
  test.each([
    [{}, 'warning'],
    [{ strict: true }, 'error'],
  ])('with the options %j, a warning is shown as: %s', async (options, category) => {
    const { server, packages } = context
    const text = 'export function f(code: number) { switch (code) { case 404 | 410: return } }'
    const config = tsconfig({ plugins: [{ ...plugin, ...options }, editorPlugin] })
    const name = path.join(project({ ...config, 'src/a.ts': text }, packages), 'src/a.ts')
    await server.open({ [name]: text })
    expect(await server.diagnostics(name)).toMatchObject([{ code: 880604, category }])
    await server.close(name)
  })

  test('the errors of the language’s samples are those that the build prints', async () => {
    const { server, packages } = context
    const shared = 'declarations/shared.ts'
    const samples = { ...readSamples('errors'), [shared]: readSamples('declarations')[shared] }
    samples['errors/saved-on-windows.ts'] =
      `\ufeff${samples['errors/typescript.ts'].replaceAll('\n', '\r\n')}`
    const names = Object.keys(samples).sort()
    const folder = project(
      {
        ...tsconfig({ ...sampleOptions, declaration: false, plugins: [plugin, editorPlugin] }),
        ...Object.fromEntries(names.map((name) => [`src/${name}`, samples[name]])),
      },
      packages,
    )
    const files = names.map((name) => path.join(folder, 'src', name))
    // An editor takes the byte-order mark off.
    const texts = names.map((name, index) => [files[index], samples[name].replace('\ufeff', '')])
    await server.open(Object.fromEntries(texts))
    const actual = lines(printed(server, folder, await server.reported(...files)))
    await server.close(...files)
    expect(actual).toEqual(
      lines(run(`${context.isLsp ? 'casework build' : 'tspc'} --noEmit --pretty`, folder).output),
    )
    expect(actual.filter((line) => line.includes(' - error TS')).length).toBeGreaterThan(80)
  })

  test('a syntax error is reported once, and alone', async () => {
    await context.server.draft('variant V { case a(number) }\nswitch (V.a(1)) { case a(n): n + }')
    expect(await context.server.errors('draft.ts')).toEqual(['1109 }'])
  })

  test('an unsaved case is missed in other files at once, and no longer once it is undone', async () => {
    const { server } = context
    const messages = async () => {
      const reported = await server.reported('draw.ts', 'view.tsx', 'shape.ts')
      return Object.values(reported).map((errors) => errors.map(({ text }) => text))
    }
    await server.insert('maybe.ts', server.cursor('maybe.ts', 'none;'), 'pending; ')
    const missing = [expect.stringContaining('pending')]
    expect(await messages()).toEqual([missing, missing, []])
    await server.revert('maybe.ts')
    expect(await messages()).toEqual([[], [], []])
  })

  test('a file that is not open is read from disk again when it changes', async () => {
    const { server } = context
    const saved = server.text('maybe.ts')
    const errorsOnceSaved = async (text, count) => {
      fs.writeFileSync(server.path('maybe.ts'), text)
      // tsserver hears of it from a file watcher.
      while ((await server.errors('view.tsx')).length !== count) {
        await new Promise((resolve) => setTimeout(resolve, 50))
      }
      return server.errors('view.tsx')
    }
    await server.close('maybe.ts')
    expect(await errorsOnceSaved(saved.replace('none;', 'none; pending;'), 1)).toEqual([
      '880301 switch',
    ])
    expect(await errorsOnceSaved(saved, 0)).toEqual([])
  })
}
