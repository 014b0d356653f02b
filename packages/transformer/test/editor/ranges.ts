// Ranges, rests in cases, and what the editor says of a switch's kind.
const source = `variant Payment { case cash, card(last4: string, fee: number) }
export function f(payment: Payment, code: number, c: string): string {
  const size = switch (code) { case (1..=9) as digit: digit; case ..<0 | 500..: -1; default: 0 }
  switch (payment) {
    case card(last4, ..._) if size > 0: return last4
    case card(...all): return all[0]
    case cash: break
  }
  switch (c) {
    case 'a'..='z': return 'letter'
    default: break
  }
  switch (payment) { case cash: return ''; case card: break }
  switch (size) { case 1: return 'one' }
  return ''
}
`

export function testRanges(context) {
  beforeEach(() => context.server.draft(source))
  const hover = (snippet) => context.server.at('quickinfo', 'draft.ts', snippet)

  test('there is no error', async () => expect(await context.server.errors('draft.ts')).toEqual([]))

  test.each([
    ['as dig¦it', 'const digit: number'],
    ['card(la¦st4, ..._', 'const last4: string'],
    ['...a¦ll', 'const all: readonly [last4: string, fee: number]'],
  ])('hover at %s', async (snippet, expected) => {
    expect((await hover(snippet)).displayString.replace('readonly ', '')).toBe(
      expected.replace('readonly ', ''),
    )
  })

  test.each([
    ['sw¦itch (code)', 'pattern switch', 'A switch expression always is one'],
    ['sw¦itch (c)', 'pattern switch', "the label `case 'a'..='z':`"],
    ['sw¦itch (payment) { case', 'pattern switch', "every label names a case of 'Payment'"],
    ['sw¦itch (size)', 'ordinary switch', 'falls through'],
  ])('hover at %s tells its kind, and why', async (snippet, displayString, why) => {
    expect(await hover(snippet)).toMatchObject({
      displayString,
      documentation: expect.stringContaining(why),
    })
  })

  test('a rest is renamed', async () => {
    await context.server.rename('draft.ts', '...a¦ll', 'fields')
    expect(context.server.text('draft.ts')).toBe(source.replaceAll('all', 'fields'))
  })

  test('a binding of all the fields has its fix', async () => {
    const { server } = context
    await server.draft(
      source
        .replace('card(last4, ..._)', 'card(last4)')
        .replace('return last4', 'return `${last4}`'),
    )
    await server.apply((await server.fixes('draft.ts'))[0].changes)
    expect(server.text('draft.ts')).toContain('case card(last4, _) if')
  })

  test('the formatter leaves a range whole', async () => {
    const range = {
      line: 1,
      offset: 1,
      endLine: 17,
      endOffset: 1,
      options: { indentSize: 2, convertTabsToSpaces: true },
    }
    expect(await context.server.about('format', 'draft.ts', range)).toEqual([])
  })
}
