// The bindings of a switch expression that is an operand, which TypeScript knows as variables.
const source = `import { Maybe } from './maybe.js'
export function sizes(maybe: Maybe<string | null>, other: Maybe<number>) {
  return [
    switch (maybe) {
      case some(text) if text !== null: [{ text }, () => text.length, switch (text) { case 'a': 1; default: 0 }]
      case some(text): text
      case none: switch (other) { case some(count): count; case none: 0 }
    },
  ]
}
`

export function testConditional(context) {
  beforeEach(() => context.server.draft(source))

  test.each([
    ['some(te¦xt) if', 'const text: string | null'],
    ['{ te¦xt }', 'const text: string'],
    ['=> te¦xt', 'const text: string'],
    ['switch (te¦xt)', 'const text: string'],
    ['): cou¦nt', 'const count: number'],
  ])('hover at %s', async (snippet, displayString) => {
    const info = await context.server.at('quickinfo', 'draft.ts', snippet)
    expect(info.displayString).toBe(displayString)
    expect(context.server.slice('draft.ts', info)).toMatch(/^(text|count)$/)
  })

  test.each(['some(te¦xt) if', 'if te¦xt', '{ te¦xt }', '=> te¦xt'])(
    'rename from %s',
    async (snippet) => {
      const { server } = context
      await server.rename('draft.ts', snippet, 'word')
      expect(server.text('draft.ts')).toContain(
        "case some(word) if word !== null: [{ text: word }, () => word.length, switch (word) { case 'a': 1; default: 0 }]\n      case some(text): text",
      )
      expect(await server.errors('draft.ts')).toEqual([])
    },
  )

  test('a use leads to its binding', async () => {
    const { server } = context
    for (const snippet of ['if te¦xt', '=> te¦xt']) {
      const found = await server.at('definition', 'draft.ts', snippet)
      expect(found.map((each) => server.show(each))).toEqual([
        expect.stringContaining('some(«text») if'),
      ])
    }
  })

  test.each([
    ['): count;', '): co¦;', ['count']],
    ['() => text.length', '() => te¦', ['text']],
    ['case none: 0', 'case none: co¦', []],
  ])('completion offers the bindings in scope: %s', async (before, after, expected) => {
    const { server } = context
    const location = await server.draft(source.replace(before, after))
    const { entries } = await server.about('completionInfo', 'draft.ts', location)
    expect(
      entries.map(({ name }) => name).filter((name) => /^(text|count|subject)(\$|$)/.test(name)),
    ).toEqual(expected)
  })
}
