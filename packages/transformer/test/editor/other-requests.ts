// The requests that are mapped or declined.
import { askAboutFile } from './every-request.js'
import { applyEdits } from './server.js'

export function testOtherRequests(context) {
  const whole = (name) => ({ start: 0, length: context.server.text(name).length })

  test('the outline shows variants, cases and members', async () => {
    const { server } = context
    const show = (item) => [
      `${item.kind} ${server.slice('shape.ts', item.nameSpan)}`,
      ...(item.childItems ?? []).map(show),
    ]
    const { childItems } = await server.about('navtree', 'shape.ts')
    expect(childItems.flatMap(show).flat()).toEqual([
      ...['enum Badge', 'enum member circle', 'enum member star'],
      ...['enum Shape', 'enum member point', 'enum member circle', 'enum member rect'],
      ...['enum member name', "enum member 'not-drawn'"],
      ...[
        'property #made',
        `${context.isLsp ? 'property' : 'getter'} area`,
        'method scale',
        'method square',
      ],
    ])
    if (context.isLsp) return
    const bar = await server.about('navbar', 'shape.ts')
    expect(bar.map((item) => item.text)).toEqual(['"shape"', 'Badge', 'Shape'])
  })

  test('folding follows the user’s braces', async () => {
    const spans = await context.server.about('getOutliningSpans', 'shape.ts')
    const lines = spans
      .map(({ textSpan: { start, end } }) => `${start.line}-${end.line}`)
      .filter((each) => !/^(\d+)-\1$/.test(each))
    expect(lines).toEqual(['2-31', '11-14', '17-23', '18-22', '25-30', '26-29', '34-36'])
  })

  test.each(['shape.ts', 'maybe.ts', 'draw.ts', 'view.tsx'])(
    'formatting restores the indentation of %s',
    async (name) => {
      const { server } = context
      const tidy = server.text(name)
      await server.open({ [name]: tidy.replace(/^ +(?![ *])/gm, '').replace(' = ', '=') })
      const { format: edits } = await askAboutFile(server, name, ['format'])
      expect(applyEdits(server.text(name), edits)).toBe(tidy)
    },
  )

  test('formatting keeps a payload of several lines in shape', async () => {
    const { server } = context
    const tidy = `variant V {\n  case a({\n    x: number\n  })\n  case b(\n    x: number,\n  )\n}\n`
    await server.draft(tidy.replace(/^ +/gm, ''))
    const { format } = await askAboutFile(server, 'draft.ts', ['format'])
    expect(applyEdits(server.text('draft.ts'), format)).toBe(tidy)
  })

  test('organizing imports keeps those that only patterns and payloads use', async () => {
    const { server } = context
    const rest = `\nexport variant V { case a(Pen) }\nexport const f = (s: any) => switch (s) { case Badge.star: 1; default: 2 }\n`
    await server.draft(
      `import { Shape, Badge } from './shape.js'\nimport { unit } from '@casework/runtime'\nimport type { Pen } from './pen.js'\n${rest}`,
    )
    const scope = { type: 'file', args: { file: server.path('draft.ts') } }
    await server.apply(await server.request('organizeImports', { scope }))
    expect(server.text('draft.ts')).toBe(
      `import type { Pen } from './pen.js'\nimport { Badge } from './shape.js'\n${rest}`,
    )
  })

  test('renaming a file changes the paths to it', async () => {
    const { server } = context
    const paths = { oldFilePath: server.path('pen.ts'), newFilePath: server.path('quill.ts') }
    const expected = server.text('draw.ts').replace('./pen.js', './quill.js')
    await server.apply(await server.request('getEditsForFileRename', paths))
    expect(server.text('draw.ts')).toBe(expected)
  })

  test('semantic highlighting colours whole names of the user’s', async () => {
    const { server } = context
    const request = { ...whole('draw.ts'), format: '2020' }
    const { spans } = await server.about('encodedSemanticClassifications-full', 'draw.ts', request)
    const text = server.text('draw.ts')
    const words = new Map([...text.matchAll(/\w+/g)].map((each) => [each.index, each[0]]))
    const starts = spans.filter((_, index) => index % 3 === 0)
    expect(starts.map((start) => words.get(start)?.length)).toEqual(
      spans.filter((_, index) => index % 3 === 1),
    )
    expect(starts).toEqual([...new Set(starts)].sort((left, right) => left - right))
    expect(starts).toContain(text.indexOf('size'))
  })

  test('inlay hints stand at bindings and arguments', async () => {
    const { server } = context
    const preferences = {
      includeInlayParameterNameHints: 'all',
      includeInlayVariableTypeHints: true,
    }
    await server.request('configure', { preferences })
    await server.draft(`import { Shape } from './shape.js'
export const f = (s: Shape) => [switch (s.scale(2)) { case circle(r): Shape.rect(r, 1); case _: s }]`)
    const hints = await server.about('provideInlayHints', 'draft.ts', whole('draft.ts'))
    const edits = hints.map(({ position, text }) => ({
      start: position,
      end: position,
      newText: `‹${text}›`,
    }))
    expect(applyEdits(server.text('draft.ts'), edits).split('=> [')[1]).toBe(
      'switch (s.scale(‹factor:›2)) { case circle(r‹: number›): Shape.rect(‹width:›r, ‹height:›1); case _: s }]',
    )
  })

  // TypeScript 7's server has none of these.
  if (context.isLsp) return

  test('comments are toggled on a case', async () => {
    const { server } = context
    const edits = await server.about(
      'toggleLineComment',
      'shape.ts',
      server.range('shape.ts', 'case point'),
    )
    expect(applyEdits(server.text('shape.ts'), edits)).toContain('\n  //case point\n')
  })

  async function refactor(name, snippet, refactor, action) {
    const { server } = context
    const found = await server.about('getEditsForRefactor', name, {
      ...server.range(name, snippet),
      refactor,
      action,
    })
    await server.apply(found.edits)
    return found
  }

  test('a refactoring inside an arm is made', async () => {
    const { server } = context
    const { renameLocation } = await refactor(
      'draw.ts',
      'length.toFixed(1)',
      'Extract Symbol',
      'function_scope_1',
    )
    const text = server.text('draw.ts')
    expect(text).toContain('rect(length, _)): return newFunction(length)\n')
    expect(text.split('\n')[renameLocation.line - 1].slice(renameLocation.offset - 1)).toMatch(
      /^newFunction/,
    )
    expect(await server.errors('draw.ts')).toEqual([])
  })

  test.each([
    ['shape.ts', 'radius * factor', 'Extract Symbol', 'constant_scope_0'],
    ['draw.ts', 'export function caption', 'Move to a new file', 'Move to a new file'],
  ])('a refactoring that would do harm is declined: %s, %s', async (...request) => {
    const found = await refactor(...request)
    expect(found).toEqual({ edits: [], notApplicableReason: expect.stringContaining('Casework') })
  })

  test('a paste leaves the server’s copy of the file as it was', async () => {
    const { server } = context
    const start = server.cursor('draw.ts', 'export const first')
    const paste = { pastedText: ['sharpen\n'], pasteLocations: [{ start, end: start }] }
    expect((await server.about('getPasteEdits', 'draw.ts', paste)).edits).toEqual([])
    await server.insert('draw.ts', start, 'oops\n')
    expect(await server.errors('draw.ts')).toEqual(['2304 oops'])
  })
}
