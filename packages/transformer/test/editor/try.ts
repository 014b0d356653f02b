// `try`, and a `const` whose pattern needs no `else`.
const source = `import { Result } from '@casework/runtime/result'
declare function read(key: string): Result<number, 'late'>
declare function later(): Promise<Result<string, 'late'>>
export async function total(base: number): Promise<Result<string, 'late'>> {
  const sum = Math.max(
    base,
    try read('a'),
  )
  const ok(text) | err(text) = await later()
  return Result.ok(text + sum.toFixed() + try await later())
}
`

export function testTry(context) {
  beforeEach(() => context.server.draft(source))

  test('there is no error and no suggestion', async () => {
    expect(await context.server.errors('draft.ts')).toEqual([])
    expect(await context.server.about('suggestionDiagnosticsSync', 'draft.ts')).toEqual([])
  })

  test.each([
    ['t¦ry read', /^try: number\n.*err\("late"\)$/],
    ['const s¦um', /^const sum: number$/],
    ['    ba¦se,', /base: number$/],
    ["try re¦ad('a')", /^function read/],
    ['ok(te¦xt) |', /^const text: string$/],
  ])('hover at %s', async (snippet, expected) => {
    expect((await context.server.at('quickinfo', 'draft.ts', snippet)).displayString).toMatch(
      expected,
    )
  })

  test.each([
    ['const s¦um', 'sum'],
    ['    ba¦se,', 'base'],
    ['try re¦ad', 'read'],
    ['ok(te¦xt + sum', 'text'],
  ])('rename from %s', async (snippet, name) => {
    await context.server.rename('draft.ts', snippet, 'word')
    expect(context.server.text('draft.ts')).toBe(
      source.replaceAll(new RegExp(`\\b${name}\\b`, 'g'), 'word'),
    )
  })

  test.each([
    ["try read('a')", "(try read('a')).¦", 'toFixed'],
    ["try read('a')", 'try re¦', 'read'],
    ["try read('a')", 'try ¦', 'read'],
    ['    base,', '    ba¦,', 'base'],
  ])('completion for %s at %s', async (before, after, expected) => {
    const location = await context.server.draft(source.replace(before, after))
    const names = (await context.server.about('completionInfo', 'draft.ts', location)).entries.map(
      ({ name }) => name,
    )
    expect(names).toContain(expected)
    expect(names.filter((name) => /\w\$v\d/.test(name))).toEqual([])
  })

  test('a promise has its fix', async () => {
    const { server } = context
    await server.draft(source.replace('try await later', 'try later'))
    await server.apply((await server.fixes('draft.ts'))[0].changes)
    expect(server.text('draft.ts')).toBe(source)
  })
}
