// Tagged variants and shared fields.
const source = `/** @tag type */
export variant Order {
  /** When it happened. */
  readonly at: string
  case opened()
  /** Money came in. */
  case paid(cents: number, note?: string)
  case shipped({ carrier: string })
}
export const made = Order.paid(5, undefined, { at: 'noon' })
export const sent = Order.shipped({ carrier: 'post' }, { at: 'noon' })
export const literal: Order = { type: 'paid', cents: 1, at: 'noon' }
export const amount = (order: Order) => switch (order) {
  case { type: 'paid', cents }: cents
  case { type: 'shipped', carrier: '' }: order.at.length
  default: 0
}
export const isPaid = (order: Order) => order.type === 'paid' && order.cents > 0
`

export function testTagged(context) {
  beforeEach(() => context.server.draft(source))

  test('there is no error and no suggestion', async () => {
    expect(await context.server.errors('draft.ts')).toEqual([])
    expect(await context.server.about('suggestionDiagnosticsSync', 'draft.ts')).toEqual([])
  })

  test.each([
    [
      'Order.pa¦id(',
      /paid\(cents: number, note: string \| undefined, shared: \{/,
      'Money came in.',
    ],
    ["'paid', cen¦ts }", /^const cents: number$/, ''],
    ['order.a¦t', /at: string$/, 'When it happened.'],
    ['readonly a¦t', /at: string$/, 'When it happened.'],
    ['order.cen¦ts', /cents: number$/, ''],
    ["carr¦ier: ''", /carrier: string$/, ''],
  ])('hover at %s', async (snippet, expected, words) => {
    const { displayString, documentation } = await context.server.at(
      'quickinfo',
      'draft.ts',
      snippet,
    )
    expect([displayString, documentation]).toEqual([expect.stringMatching(expected), words])
  })

  test.each([
    ['case pa¦id(', 'paid'],
    ['Order.pa¦id(', 'paid'],
    ["case { type: 'pa¦id'", 'paid'],
    ["=== 'pa¦id'", 'paid'],
    ['paid(cen¦ts', 'cents'],
    ['order.cen¦ts', 'cents'],
    ['cen¦ts: 1', 'cents'],
    ['{ carr¦ier: string', 'carrier'],
    ["carr¦ier: ''", 'carrier'],
    ['readonly a¦t', 'at'],
    ['undefined, { a¦t', 'at'],
    ['order.ty¦pe', 'type'],
    ['@tag ty¦pe', 'type'],
  ])('rename from %s', async (snippet, name) => {
    const { server } = context
    expect(await server.rename('draft.ts', snippet, 'word')).toBeUndefined()
    const renamed = source.replaceAll(new RegExp(`\\b${name}\\b`, 'g'), 'word')
    expect(server.text('draft.ts')).toBe(
      renamed.replace("'paid', word }: word", "'paid', word: cents }: cents"),
    )
    expect(await server.errors('draft.ts')).toEqual([])
  })

  test.each([
    ["case { type: '¦' }: 0", ['opened', 'paid', 'shipped']],
    ["case { type: 'sh¦' }: 0", ['opened', 'paid', 'shipped']],
    ['case { ¦ }: 0', ['at', 'carrier', 'cents', 'note', 'type']],
    ["case { type: 'paid', ¦ }: 0", ['at', 'cents', 'note']],
  ])('completion at %s', async (arm, expected) => {
    const { server } = context
    const location = await server.draft(source.replace("case { type: 'paid', cents }: cents", arm))
    const { entries } = await server.about('completionInfo', 'draft.ts', location)
    expect(entries.map(({ name }) => name).sort()).toEqual(expected)
  })

  test('the missing arms are added as object patterns', async () => {
    const { server } = context
    await server.draft(source.replace('  default: 0\n', ''))
    await server.apply((await server.fixes('draft.ts'))[0].changes)
    expect(server.text('draft.ts')).toMatch(
      /\n {2}case \{ type: 'opened' \}: throw .*\n {2}case \{ type: 'shipped'.* \}: throw /,
    )
    expect(await server.errors('draft.ts')).toEqual([])
  })

  test.each([
    ["case { type: 'paid', cents }", 'case paid(cents, _)'],
    ['case opened()', 'case opened'],
  ])('a fix gives %s for %s', async (right, wrong) => {
    const { server } = context
    await server.draft(source.replace(right, wrong))
    await server.apply((await server.fixes('draft.ts'))[0].changes)
    expect(server.text('draft.ts')).toBe(source)
  })

  test('the outline has the shared field and the cases', async () => {
    const { childItems } = await context.server.about('navtree', 'draft.ts')
    const names = childItems
      .flatMap(({ text, childItems = [] }) => (text === 'Order' ? childItems : []))
      .map(({ text }) => text)
    expect(names.sort()).toEqual(['at', 'opened', 'paid', 'shipped'])
  })
}
