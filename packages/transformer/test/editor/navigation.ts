// Hover, definitions, references and rename.
export function testNavigation(context) {
  const hover = (name, snippet) => context.server.at('quickinfo', name, snippet)

  test.each([
    ['draw.ts', 'circle(si¦ze)', 'const size: number', ''],
    ['draw.ts', 'rect(len¦gth', 'const length: number', ''],
    ['draw.ts', "'not-drawn'(wor¦ds)", 'const words: string', ''],
    ['draw.ts', 'switch (sha¦pe)', '(parameter) shape: Maybe<Shape>', ''],
    ['view.tsx', 'some(nickname¦)', 'const nickname: string', ''],
    ['draw.ts', 'some(cir¦cle(size', '(case) Shape.circle(number): Shape', 'A round one.'],
    ['draw.ts', '.po¦int', '(case) Shape.point: Shape', 'It has no extent.'],
    ['draw.ts', 'case so¦me', '(case) Maybe.some(value: T): Maybe<T>', 'It is there.'],
    ['draw.ts', 'so¦me(Shape.circle(len', '(case) Maybe.some(value: T): Maybe<T>', 'It is there.'],
    ['draw.ts', 'thick¦ness: _', '(property) thickness: number', ''],
    ['draw.ts', 'Maybe.so¦me', '(case) Maybe.some(value: Shape): Maybe<Shape>', 'It is there.'],
    ['draw.ts', 'Shape.na¦me', '(case) Shape.name(string): Shape', ''],
    ['plain.ts', 'Shape.cir¦cle', '(case) Shape.circle(number): Shape', 'A round one.'],
    ['shape.ts', 'case re¦ct', '(case) Shape.rect(width: number, height: number): Shape', ''],
    ['shape.ts', 'wid¦th: number', '(field) width: number', ''],
    ['shape.ts', 'switch (th¦is)', 'this: Shape', ''],
    [
      'shape.ts',
      'get ar¦ea',
      `(${context.isLsp ? 'accessor' : 'getter'}) Shape.area: number`,
      'How much it covers.',
    ],
    ['shape.ts', 'this.sca¦le', '(method) Shape.scale(factor: number): Shape', ''],
    ['pen.ts', 'const sub¦ject$', 'const subject$: {\n    subject$: number;\n}', ''],
    ...['maybe.ts', 'draw.ts'].map((name) => [
      name,
      'May¦be<',
      'variant Maybe<T> {\n    case none\n    case some(value: T)\n}',
      'A value that may be absent.',
    ]),
  ])('hover in %s at %s', async (name, snippet, displayString, documentation) => {
    const info = await hover(name, snippet)
    expect(info).toMatchObject({ displayString, documentation, tags: [] })
    const [, before, after] = /([\w$]*)¦([\w$]*)/.exec(snippet)
    expect(context.server.slice(name, info)).toBe(before + after)
  })

  test.each([
    ['draw.ts', 'some(cir¦cle(size', 'shape.ts: case «circle»(number)'],
    ['draw.ts', 'case cir¦cle: true', 'shape.ts: case «circle», star'],
    ['draw.ts', "'not-¦drawn'", "shape.ts: case name(string), «'not-drawn'»(reason: string)"],
    ['draw.ts', 'case so¦me', 'maybe.ts: «some»(value: T): Maybe<T>;'],
    ['draw.ts', 'Sha¦pe.circle(length)', 'shape.ts: export variant «Shape» {'],
    ['draw.ts', 'return wor¦ds', 'draw.ts: case name(«words»):'],
    ['plain.ts', 'Shape.cir¦cle', 'shape.ts: case «circle»(number)'],
    ['plain.ts', "=== 'cir¦cle'", 'shape.ts: case «circle»(number)'],
    ['plain.ts', 'shape: Sha¦pe', 'shape.ts: export variant «Shape» {'],
    ['shape.ts', 'radius * fac¦tor', 'shape.ts: scale(«factor»: number): Shape {'],
  ])('definition from %s at %s', async (name, snippet, expected) => {
    const { server } = context
    const { definitions } = await server.at('definitionAndBoundSpan', name, snippet)
    expect(definitions.map((each) => server.show(each))).toEqual([expected])
    expect(await server.at('definition', name, snippet)).toEqual(definitions)
  })

  test('the references of a case are the same from each of them', async () => {
    const { server } = context
    const find = async (name, location) => (await server.about('references', name, location)).refs
    const show = (refs) => refs.map((each) => server.show(each)).sort()
    const refs = await find('shape.ts', server.cursor('shape.ts', 'case ¦circle'))
    expect(show(refs)).toEqual([
      'draw.ts: case some(Shape.«circle»(length) | rect(length, _)): return length.toFixed(1)',
      'draw.ts: case some(«circle»(size)) if size > limit: return `big ${size}`',
      'draw.ts: export const first = Maybe.some(Shape.«circle»(1))',
      'plain.ts: export const disc = Shape.«circle»(2)',
      "plain.ts: export const radiusOf = (shape: Shape) => (shape.case === '«circle»' ? shape.p : 0)",
      "plain.ts: export const radiusPath = Shape('«circle»')",
      'plain.ts: export const roundness = match(disc, { «circle»: () => 1, _: () => 0 })',
      'plain.ts: export const tag = Shape[cases].«circle»',
      "plain.ts: export type Circle = Cast<Shape, '«circle»'>",
      'shape.ts: case circle(radius): Shape.«circle»(radius * factor)',
      'shape.ts: case «circle»(number)',
      'shape.ts: case «circle»(radius): Shape.circle(radius * factor)',
      'shape.ts: case «circle»(radius): return Math.PI * radius ** 2',
    ])
    expect(show(refs.filter((each) => each.isDefinition))).toEqual([
      'shape.ts: case «circle»(number)',
    ])
    for (const { file, start } of refs) expect(show(await find(file, start))).toEqual(show(refs))
  })

  test('highlights are the references in the file', async () => {
    const { server } = context
    const filesToSearch = [server.path('draw.ts')]
    const highlight = async (snippet) => {
      const files = await server.at('documentHighlights', 'draw.ts', snippet, { filesToSearch })
      return files.flatMap((each) => each.highlightSpans.map(({ start }) => start.line)).sort()
    }
    expect(await highlight('some(na¦me')).toEqual([11, 20, 22])
    expect(await highlight('return te¦xt')).toEqual([11, 12, 13])
  })

  /** Renames, and gives the lines that changed. The project must have no error after it. */
  async function rename(name, snippet, newName) {
    const { server, names } = context
    const linesOf = () => names.flatMap((each) => server.text(each).split('\n'))
    const before = linesOf()
    expect(await server.rename(name, snippet, newName)).toBeUndefined()
    expect(await server.errors(...names)).toEqual([])
    return linesOf().flatMap((line, index) => (line === before[index] ? [] : line.trim()))
  }

  test.each([
    ['shape.ts', 'case cir¦cle(number)', 12],
    ['draw.ts', 'some(cir¦cle', 12],
    ['plain.ts', 'Shape.cir¦cle', 12],
    ['draw.ts', 'case cir¦cle: true', 2],
    ['draw.ts', 'Shape.na¦me', 4],
    ['draw.ts', "'not-¦drawn'", 3],
    ['view.tsx', 'case no¦ne: ', 4],
    ['draw.ts', 'so¦me(Shape.circle(len', 9],
    ['draw.ts', 'thick¦ness: _', 4],
    ['shape.ts', 'variant Sha¦pe', 18],
    ['maybe.ts', 'class May¦be', 7],
    ['maybe.ts', 'fallback: ¦T', 3],
    ['shape.ts', 'wid¦th: number', 1],
    ['shape.ts', 'get ar¦ea', 2],
    ['draw.ts', 'return len¦gth', 1],
    ['draw.ts', "'not-drawn'(wor¦ds)", 2],
    ['draw.ts', 'switch (sha¦pe)', 2],
  ])('rename from %s at %s', async (name, snippet, lineCount) => {
    expect(await rename(name, snippet, 'renamed')).toHaveLength(lineCount)
  })

  test('rename keeps both meanings of a shorthand pattern, and finds a key that is not read', async () => {
    expect(await rename('draw.ts', "'solid', thick¦ness", 'size')).toEqual([
      "case { kind: 'solid', thickness: size }: size * 2",
    ])
    await context.server.revert('draw.ts')
    await context.server.open({
      'pen.ts': `${context.server.text('pen.ts')}export const size = (pen: Pen) => pen.thickness`,
    })
    expect((await rename('pen.ts', '=> pen.thick¦ness', 'size')).slice(0, 2)).toEqual([
      "case { kind: 'solid', size: thickness }: thickness * 2",
      "case { kind: 'dotted', size: _, gap: space }: space",
    ])
  })

  test('renaming a string reaches patterns, and no case that is spelt the same', async () => {
    await context.server.draft(`export const mark: Mark = 'star'
      type Mark = 'star' | 'dot'
      export const f = (marks: [Mark]) => switch (marks) { case ['star']: 1; default: 2 }`)
    expect(await rename('draft.ts', "= 'st¦ar'", 'sun')).toEqual([
      "export const mark: Mark = 'sun'",
      "type Mark = 'sun' | 'dot'",
      "export const f = (marks: [Mark]) => switch (marks) { case ['sun']: 1; default: 2 }",
    ])
  })

  test('rename reaches each label of a switch that reads its tag once', async () => {
    await context.server.draft(`type Step = { is: 'a' } | { is: 'b' } | { is: 'c' } | { is: 'd' }
      export const f = (step: Step) => switch (step) {
        case { is: 'a' }: 1
        case { is: 'b' }: 2
        case { is: 'c' }: 3
        case { is: 'd' }: 4
      }`)
    expect(await rename('draft.ts', "case { i¦s: 'c'", 'kind')).toHaveLength(5)
  })

  test('rename reaches a case in a type predicate, and where the subject is narrowed away', async () => {
    await context.server.draft(`variant Bit { case on, off
      isOn(): this is { case: 'on' } { return true } }
      export type On = Bit & { case: 'on' }
      export const f = (bit: Bit) => bit.case ? 1 : switch (bit) { case on: 2; default: 3 }`)
    expect(await rename('draft.ts', 'case o¦n,', 'set')).toHaveLength(4)
  })

  test('a case of a makeEnum value shows its fields', async () => {
    await context.server.draft(`import { type Case, makeEnum } from '@casework/runtime'
      const Ink = makeEnum<Case<'none'> | Case<'mix', [red: number, blue: number]>>()
      switch (Ink.none()) { case mix(_, _): case none: }`)
    const { displayString } = await hover('draft.ts', 'case m¦ix')
    expect(displayString).toBe('(case) mix(red: number, blue: number)')
  })

  test('rename refuses what it cannot finish', async () => {
    const { server } = context
    await server.draft(`declare const sign: { case: 'up' } | { case: 'down' }
      export const value = switch (sign) { case up: 1; case down: -1 }`)
    expect(await server.rename('draft.ts', 'case u¦p', 'x')).toMatch('Only a case of a variant')
    expect(await server.rename('plain.ts', 'shape.¦p', 'x')).toMatch('cannot rename')
    expect(await server.rename('shape.ts', 'switch (th¦is)', 'x')).toMatch('cannot rename')
  })

  test('the search for symbols and the call hierarchy lead to the user’s text', async () => {
    const { server } = context
    const found = await server.about('navto', 'shape.ts', { searchValue: 'Badge' })
    expect(found.map((each) => server.show(each))).toEqual(['shape.ts: export variant «Badge» {'])
    const calls = await server.at('provideCallHierarchyIncomingCalls', 'shape.ts', 'case ¦rect')
    expect(calls).toMatchObject([{ from: { name: 'square', containerName: 'Shape' } }])
    expect(server.slice('shape.ts', calls[0].fromSpans[0])).toBe('rect')
    const outgoing = await server.at('provideCallHierarchyOutgoingCalls', 'draw.ts', '¦draw(')
    expect(outgoing.map(({ to }) => to.name)).toEqual(['toFixed'])
  })
}
