// What holds of every request, wherever the cursor is.
import { askAboutFile, askAtCursor, generatedNames, refactorings } from './every-request.js'

const source = `import { Shape } from './shape.js'
export variant Step {
  case stop
  case go(by: number)
  get far() { return switch (this) { case go(by): by > 9; case stop: false } }
}
export function walk(step: Step, shape: Shape) {
  const limit = 2 * 3
  switch ([step, shape]) {
    case [go(by), circle(r) | rect(r, _)] if r < limit: return by + r
    default: return [switch (step) { case go(by): by * limit; default: limit }]
  }
}
`.replaceAll('\n', '\r\n')

export function testSafety(context) {
  const words = [...source.matchAll(/\w+/g)]

  test('no answer holds a generated name, and each range of a name is that name', async () => {
    const { server } = context
    await server.draft(source)
    expect(generatedNames(await askAboutFile(server, 'draft.ts'))).toEqual([])
    for (const { 0: word, index } of words.filter((each) => /^(Step|go|by|r|far)$/.test(each))) {
      const answers = await askAtCursor(server, 'draft.ts', index)
      expect([word, generatedNames(answers)]).toEqual([word, []])
      const ranges = [answers.quickinfo, ...answers.definition, ...answers.references.refs]
      const spelt = ranges.map((range) => server.slice('draft.ts', range))
      expect(new Set(spelt)).toEqual(new Set([word]))
    }
  })

  test('each refactoring that is made leaves a file without errors', async () => {
    const { server } = context
    await server.draft(source)
    const blocks = source.matchAll(/(?<=^( *))\S.*\{\r\n[^]*?^\1\}/gm)
    const parts = source.matchAll(
      /switch \(step\).*?\}|by . \w+|r < limit|switch \(\[[^]*?\n {2}\}/g,
    )
    const ranges = [
      ...words.map(({ index }) => [index, index]),
      ...[...blocks, ...parts].map(({ 0: text, index }) => [index, index + text.length]),
    ]
    const made = new Map()
    for (const [start, end] of ranges) {
      for (const each of await refactorings(server, 'draft.ts', start, end)) {
        made.set(JSON.stringify(each.edits), each)
      }
    }
    expect(made.size).toBeGreaterThan(5)
    for (const { edits } of made.values()) {
      await server.draft(source)
      await server.apply(edits)
      const result = server.text('draft.ts')
      const faults = [...generatedNames(result), ...(await server.errors('draft.ts'))]
      expect([result, faults]).toEqual([result, []])
    }
  })
}
