// A declaration and a switch, typed one character at a time.
import { askAboutFile, askAtCursor, generatedNames, whileTyping } from './every-request.js'
import { applyEdits, locationOf } from './server.js'

const closers = { '(': ')', '[': ']', '{': '}' }
const withoutSpace = (text) => text.replace(/\s/g, '')

export function testTyping(context) {
  /** Types at the end of the draft, and gives what the editor has heard after each character. */
  async function type(text, closesBrackets) {
    const { server } = context
    const before = server.text('draft.ts')
    const heard = new Map()
    for (const [index, character] of [...text].entries()) {
      const [present, cursor] = [server.text('draft.ts'), before.length + index]
      const closer = (closesBrackets && closers[character]) || ''
      if (present[cursor] !== character) {
        await server.insert('draft.ts', locationOf(present, cursor), character + closer)
      }
      const answers = {
        errors: await server.errors('draft.ts'),
        ...(await askAtCursor(server, 'draft.ts', cursor + 1, whileTyping.atCursor)),
        ...(await askAboutFile(server, 'draft.ts', whileTyping.aboutFile)),
      }
      const [typed, now] = [text.slice(0, index + 1), server.text('draft.ts')]
      expect([typed, generatedNames(answers), server.newFailures()]).toEqual([typed, [], []])
      expect(withoutSpace(applyEdits(now, answers.formatonkey ?? []))).toBe(withoutSpace(now))
      heard.set(typed, answers)
    }
    expect(server.text('draft.ts')).toBe(before + text)
    return (ending) => [...heard].find(([typed]) => typed.endsWith(ending))[1]
  }

  const offered = ({ completionInfo }) =>
    completionInfo.entries.map((entry) => entry.insertText ?? entry.name)

  test('a declaration, in an editor that closes no bracket', async () => {
    const after = await type('export variant Bit<T> {\ncase off\ncase on(at: T)\n}', false)
    expect(after('case off').errors).toEqual(['1005 '])
    expect(offered(after('at: '))).toContain('Array')
    expect(after('\n}').errors).toEqual([])
  })

  test('a switch, in an editor that closes brackets', async () => {
    await context.server.draft('export variant Bit { case off, on(at: number) }\nlet bit!: Bit\n')
    const after = await type('switch (bit) {\ncase on(n) if n: n.toFixed()\ncase .off:\n}', true)
    expect(offered(after('{\ncase '))).toEqual(['off', 'on(at)'])
    expect(offered(after('if '))).toContain('n')
    expect(offered(after(': n.'))).toContain('toFixed')
    expect(after('toFixed(').signatureHelp.items).toHaveLength(1)
    expect(after('toFixed()').errors).toEqual(['880301 switch'])
    expect(offered(after('case .'))).toEqual(['off', 'on(at)'])
    expect(after('.off:').errors).toEqual(['880301 switch'])
  })

  test('a keystroke lowers only the edited file, and only once', async () => {
    const { server, names } = context
    await server.reported(...names)
    expect(server.newFailures()).toEqual([])
    await server.insert('shape.ts', server.cursor('shape.ts', 'star'), 's')
    await server.reported(...names)
    await askAtCursor(
      server,
      'shape.ts',
      server.text('shape.ts').indexOf('circle'),
      context.isLsp ? [...whileTyping.atCursor, 'references'] : undefined,
    )
    expect(server.newLog()).toEqual([`lowered ${server.path('shape.ts')}`])
    await server.insert('pen.ts', server.cursor('pen.ts', 'export'), ' ')
    await server.reported(...names)
    expect(server.newLog()).toEqual([])
  })
}
