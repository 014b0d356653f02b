// `is`, `const ... else`, block arms and abstract classes.
const source = `import { Maybe } from './maybe.js'
export function sizes(maybe: Maybe<string | null>, other: Maybe<number>) {
  if (maybe is some(text) && text !== null) {
    return [{ text }, () => text.length]
  }
  const some(count) = other else return []
  return [
    maybe is some(first) ? first : count,
    switch (other) {
      case some(size): {
        const twice = size * 2
        twice + 1
      }
    },
  ]
}
/** @variant */
export abstract class Lamp {
  abstract off: Lamp
  abstract lit(level: number): Lamp
}
`

export function testOnePattern(context) {
  beforeEach(() => context.server.draft(source))

  test('there is no error and no suggestion', async () => {
    expect(await context.server.errors('draft.ts')).toEqual([])
    expect(await context.server.about('suggestionDiagnosticsSync', 'draft.ts')).toEqual([])
  })

  test.each([
    ['some(te¦xt)', /^const text: string \| null$/],
    ['&& te¦xt', /^const text: string \| null$/],
    ['=> te¦xt', /^const text: string$/],
    ['some(cou¦nt)', /^const count: number$/],
    ['? fir¦st', /^const first: string \| null$/],
    ['twi¦ce + 1', /^const twice: number$/],
    ['is so¦me(text)', /some\(/],
    ['const so¦me(', /some\(/],
    ['if (may¦be', /maybe: Maybe<string \| null>/],
    ['= oth¦er', /other: Maybe<number>/],
  ])('hover at %s', async (snippet, expected) => {
    expect((await context.server.at('quickinfo', 'draft.ts', snippet)).displayString).toMatch(
      expected,
    )
  })

  test.each([
    ['some(te¦xt)', 'text'],
    ['&& te¦xt', 'text'],
    ['=> te¦xt', 'text'],
    ['some(cou¦nt)', 'count'],
    [': cou¦nt', 'count'],
    ['? fir¦st', 'first'],
    ['if (may¦be', 'maybe'],
    ['= oth¦er', 'other'],
    ['class La¦mp', 'Lamp'],
    ['off: La¦mp', 'Lamp'],
  ])('rename from %s', async (snippet, name) => {
    const { server } = context
    await server.rename('draft.ts', snippet, 'word')
    const renamed = source.replaceAll(new RegExp(`(?<!/)\\b${name}\\b`, 'g'), 'word')
    expect(server.text('draft.ts')).toBe(renamed.replace('{ word }', '{ text: word }'))
  })

  test.each([
    ['is some(text) && text !== null', 'is ¦', ['none', 'some']],
    ['is some(text) && text !== null', 'is so¦', ['none', 'some']],
    ['is some(text) && text !== null', 'is .¦', ['none', 'some']],
    ['const some(count)', 'const so¦', ['none', 'some']],
    ['&& text !== null', '&& te¦', ['text']],
    ['text.length', 'te¦', ['text']],
    ['? first', '? fi¦', ['count', 'first']],
    [': count,', ': co¦,', ['count']],
    ['twice + 1', 'tw¦', ['count', 'twice']],
  ])('completion for %s at %s', async (before, after, expected) => {
    const { server } = context
    const location = await server.draft(source.replace(before, after))
    const { entries } = await server.about('completionInfo', 'draft.ts', location)
    const names = entries
      .flatMap(({ name, hasAction }) => (hasAction ? [] : name))
      .filter(
        (name) =>
          /^(text|first|twice|none|some|subject)(\$|$)/.test(name) ||
          (name === 'count' && expected.includes(name)),
      )
    expect(names.sort()).toEqual(expected)
  })

  test('a misspelt case has its fix', async () => {
    const { server } = context
    await server.draft(source.replace('is some(text)', 'is smoe(text)'))
    const [error] = await server.about('semanticDiagnosticsSync', 'draft.ts')
    const [fix] = await server.about('getCodeFixes', 'draft.ts', {
      startLine: error.start.line,
      startOffset: error.start.offset,
      endLine: error.end.line,
      endOffset: error.end.offset,
      errorCodes: [error.code],
    })
    expect(fix.changes[0].textChanges).toMatchObject([
      { start: error.start, end: error.end, newText: 'some' },
    ])
  })

  test('formatting restores the indentation, and changes nothing else', async () => {
    const { server } = context
    await server.draft(source.replace(/^ +/gm, ''))
    const edits = await server.about('format', 'draft.ts', {
      line: 1,
      offset: 1,
      endLine: 22,
      endOffset: 1,
    })
    const lines = server.text('draft.ts').split('\n')
    for (const { start, end, newText } of edits.toReversed())
      lines[start.line - 1] =
        lines[start.line - 1].slice(0, start.offset - 1) +
        newText +
        lines[end.line - 1].slice(end.offset - 1)
    expect(lines.join('\n')).toBe(source)
  })
}
