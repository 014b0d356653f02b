// Completion, auto-import and signature help.
const head = `import { Maybe } from './maybe.js'
import { Shape } from './shape.js'
import type { Pen } from './pen.js'
enum Color { Red, Green }
declare const shape: Shape, maybe: Maybe<Shape>, pen: Pen, color: Maybe<Color> | null
`

export function testCompletion(context) {
  async function complete(text) {
    const location = await context.server.draft(text)
    const info = await context.server.about('completionInfo', 'draft.ts', location)
    return { location, entries: [], ...info }
  }

  const [point, circle, rect, name] = [
    'point',
    'circle(value)',
    'rect(width, height)',
    'name(value)',
  ]
  const quoted = "'not-drawn'(reason)"
  const every = [point, circle, rect, name, quoted]

  test.each([
    ['switch (shape) {\n case ¦\n}', every],
    ['switch (shape) { case ¦', every],
    ['switch (shape) {\n case ci¦\n}', every],
    ['switch (shape) {\n case shape¦\n}', every],
    ['switch (shape) {\n case .¦\n}', [point, circle, rect, name]],
    ['switch (shape) {\n case point: break\n case Shape.¦\n}', [circle, rect, name]],
    [
      'switch (shape) {\n case ¦\n case rect(a, b): break\n default: }',
      [point, circle, name, quoted],
    ],
    [
      'switch (shape) {\n case circle(1):\n case rect if pen:\n case name | ¦\n}',
      [point, circle, rect, quoted],
    ],
    ['switch (shape) {\n case c¦(r): break\n}', ['point', 'circle', 'rect', 'name', "'not-drawn'"]],
    ['const x = switch (shape) {\n case ¦\n}', every],
    ['const x = switch (shape) {\n case point: 1\n case ¦', every.slice(1)],
    ['const none = 1\nswitch (maybe) {\n case ¦\n}', ['.none', 'some(value)']],
    ['switch (color) {\n case null: break\n case ¦\n}', ['none', 'some(value)']],
    ['switch (color) {\n case none: break\n case ¦\n}', ['some(value)', 'null']],
    ['switch (color) {\n case some(¦\n}', ['Color.Red', 'Color.Green']],
    ['switch (color) {\n case some(Color.¦): break\n}', ['Red', 'Green']],
    ['switch ([color, maybe]) {\n case [none(), ¦]: break\n}', ['none()', 'some(value)']],
    ['switch (maybe) {\n case some(¦): break\n}', ['point()', circle, rect, name, quoted]],
    ["switch (pen) {\n case { kind: 'solid', ¦ }: break\n}", ['thickness']],
    [
      "declare const ink: { case: 'none' } | { case: 'mix'; p: [red: 1, blue: 1] }\nswitch (ink) { case none: case ¦ }",
      ['mix(red, blue)'],
    ],
    ["switch (pen) {\n case { kind: 'solid' }: break\n case ¦\n}", ["{ kind: 'dotted' }"]],
    ["switch (pen) {\n case { kind: '¦' }: break\n}", ['dotted', 'solid']],
    ["switch (pen) {\n case { kind: 'dotted', ¦ }: break\n}", ['thickness', 'gap']],
    ['switch (shape) {\n case point: break\n // case ¦\n}', []],
  ])('a pattern in %j', async (text, expected) => {
    const { entries } = await complete(head + text)
    expect(entries.map((entry) => entry.insertText ?? entry.name)).toEqual(expected)
  })

  test('a case comes with the types of its fields, its doc comment and tab stops', async () => {
    const { server } = context
    await server.request('configure', { preferences: { includeCompletionsWithSnippetText: true } })
    const { entries, location, optionalReplacementSpan } = await complete(
      `${head}switch (shape) { case re¦c }`,
    )
    await server.request('configure', { preferences: { includeCompletionsWithSnippetText: false } })
    expect(server.slice('draft.ts', optionalReplacementSpan)).toBe('rec')
    expect(entries[2]).toMatchObject({
      name: 'rect',
      insertText: 'rect(${1:width}, ${2:height})',
      isSnippet: true,
      labelDetails: { detail: '(width: number, height: number)' },
    })
    const entryNames = [{ name: 'circle', source: entries[1].source }]
    const [details] = await server.about('completionEntryDetails', 'draft.ts', {
      ...location,
      entryNames,
    })
    expect(details.documentation).toEqual([{ text: 'A round one.', kind: 'text' }])
  })

  test.each([
    ['switch (shape) {\n case circle(radius): ¦\n}', 'radius'],
    ['switch (shape) {\n case circle(r):\n const twice = 2\n ¦\n case point: }', 'twice'],
    ['switch (shape) {\n case circle(r): r.¦\n case point: }', 'toFixed'],
    ['switch (shape) {\n case circle(radius) if ¦\n}', 'radius'],
    ['switch (shape) {\n case circle(r) if r.¦\n}', 'toFixed'],
    ['const x = [switch (shape) {\n case name(text): text.¦\n}]', 'toUpperCase'],
    ['switch (¦) {\n case point: }', 'shape'],
    ['switch (pen.¦) {\n case point: }', 'thickness'],
    ['variant V { case a(¦) }', 'Pen'],
    ['variant V<T> { case a(first: ¦) }', 'T'],
    ['variant V { case a(first: Sha¦) }', 'Shape'],
    ['variant V { case a\n get size() { return this.¦ } }', 'size'],
    ['variant V { case a\n size() { return this.¦ } }', 'size'],
    ['variant V { case a }\nfunction f(x: 1 | null¦', 'Shape'],
    ['Shape.¦', 'square'],
    ['const other = Sha¦', 'Shape'],
  ])('a name in %j', async (text, expected) => {
    const names = (await complete(head + text)).entries.map((entry) => entry.name)
    expect(names).toContain(expected)
    expect(names.filter((each) => /[a-z]\$|\(case\)/.test(each) && each !== 'subject$')).toEqual([])
  })

  const arm = (word) => `export const f = (s: Shape) => switch (s) { default: ${word} }\n`
  test.each([
    [
      'sharpen',
      `import { Shape } from './shape.js'\n${arm('¦')}`,
      "import { sharpen } from './pen.js'\nimport { Shape } from './shape.js'\n",
    ],
    [
      'Badge',
      `import { Shape } from './shape.js'\n${arm('¦')}`,
      "import { Badge, Shape } from './shape.js'\n",
    ],
    [
      'Shape',
      `import { Maybe } from './maybe.js' // a\n${arm('¦')}`,
      "import { Maybe } from './maybe.js' // a\nimport { Shape } from './shape.js'\n",
    ],
    [
      'match',
      `import { Shape } from "./shape.js";\n${arm('¦')}`,
      'import { match } from "@casework/runtime";\nimport { Shape } from "./shape.js";\n',
    ],
    [
      'match',
      `import { Shape } from './shape.js'\nimport { unit } from '@casework/runtime'\n${arm('¦')}`,
      "import { Shape } from './shape.js'\nimport { match, unit } from '@casework/runtime'\n",
    ],
    [
      'sharpen',
      '// Header.\n\n/** Doc. */\nexport variant V { case a\n m() { ¦ } }',
      '// Header.\n\nimport { sharpen } from "./pen.js"\n\n/** Doc. */\n',
    ],
    [
      'match',
      "'use client';\nexport variant V { case a\n m() { ¦ } }",
      "'use client';\nimport { match } from '@casework/runtime';\n\n",
    ],
  ])('auto-import of %s in %j', async (wanted, text, expected) => {
    const { server } = context
    const { entries, location } = await complete(text.replace('¦', `${wanted}¦`))
    const entryNames = entries.filter((entry) => entry.name === wanted)
    const [details] = await server.about('completionEntryDetails', 'draft.ts', {
      ...location,
      entryNames,
    })
    expect(details.displayParts.map((part) => part.text).join('')).not.toContain('$')
    await server.apply(details.codeActions[0].changes)
    expect(server.text('draft.ts')).toBe(
      expected + text.slice(text.indexOf('export')).replace('¦', wanted),
    )
  })

  test.each([
    [
      'switch (shape) {\n case circle(r): Shape.rect(r, ¦\n case point: }',
      'rect(width: number, height: number): Shape',
      1,
    ],
    ['const x = [switch (shape) { default: shape.scale(¦) }]', 'scale(factor: number): Shape', 0],
    ['variant V { case a\n m() { maybe.or(¦) } }', 'or(fallback: Shape): Shape', 0],
  ])('signature help in %j', async (text, expected, argumentIndex) => {
    const location = await context.server.draft(head + text)
    const help = await context.server.about('signatureHelp', 'draft.ts', location)
    const [{ prefixDisplayParts, parameters, suffixDisplayParts }] = help.items
    const join = (parts) => parts.map((part) => part.text).join('')
    const list = parameters.map((each) => join(each.displayParts)).join(', ')
    expect(join(prefixDisplayParts) + list + join(suffixDisplayParts)).toBe(expected)
    expect(help).toMatchObject({
      argumentIndex,
      applicableSpan: { start: { line: location.line } },
    })
  })
}
