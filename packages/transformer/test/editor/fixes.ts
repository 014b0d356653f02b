// Quick fixes: Casework's own, and TypeScript's in a lowered file.
const head = `import { Maybe } from './maybe.js'
export declare const maybe: Maybe<Maybe<boolean>>
`
const todo = "throw new Error('Not implemented')"

const notInTypeScript7 = [
  [
    "Change spelling to 'inner'",
    'switch (maybe) { case some(inner): console.log(iner)\n case none: }',
    'switch (maybe) { case some(inner): console.log(inner)\n case none: }',
  ],
  [
    "Change spelling to 'answer'",
    'const answer = maybe\nswitch (answr) { case some(_): case none: }',
    'const answer = maybe\nswitch (answer) { case some(_): case none: }',
  ],
  [
    'Add async modifier to containing function',
    'export function f() { switch (maybe) { case none: await 1\n default: } }',
    'export async function f() { switch (maybe) { case none: await 1\n default: } }',
  ],
]

export function testFixes(context) {
  /** Applies the fix for the first error, which must leave none. */
  async function fixed(text, description) {
    const { server } = context
    await server.draft(text)
    const fixes = await server.fixes('draft.ts')
    expect(fixes.map((fix) => fix.description)).toContain(description)
    await server.apply(fixes.find((fix) => fix.description === description).changes)
    expect(await server.errors('draft.ts')).toEqual([])
    return server.text('draft.ts')
  }

  test.each([
    [
      'Add the missing cases',
      'switch (maybe) {\n  case some(some(true)): break\n}',
      `switch (maybe) {\n  case some(some(true)): break\n  case none: ${todo}\n  case some(none()): ${todo}\n  case some(some(false)): ${todo}\n}`,
    ],
    [
      "Add the missing case 'none'",
      'if (maybe) {\n\tswitch (maybe) {\n\t\tcase some(_):\n\t\t\tbreak; // Done.\n\t}\n}',
      `if (maybe) {\n\tswitch (maybe) {\n\t\tcase some(_):\n\t\t\tbreak; // Done.\n\t\tcase none:\n\t\t\t${todo};\n\t}\n}`,
    ],
    [
      "Add the missing case 'some(_)'",
      'export const x = switch (maybe) { case none: 1 }',
      `export const x = switch (maybe) { case none: 1\n  case some(_): ${todo}\n}`,
    ],
    [
      "Add the missing case 'some(_)'",
      'switch (maybe) {\n    case none:\n}',
      `switch (maybe) {\n    case none:\n        break\n    case some(_): ${todo}\n}`,
    ],
    [
      "Add the missing case 'some(_)'",
      'switch (maybe) {\n  case none: break\n  case _ satisfies never: break\n}',
      `switch (maybe) {\n  case none: break\n  case some(_): ${todo}\n  case _ satisfies never: break\n}`,
    ],
    [
      "Change spelling to 'some'",
      'switch (maybe) { case smoe(_): case none: }',
      'switch (maybe) { case some(_): case none: }',
    ],
    [
      "Change spelling to 'none'",
      'switch (maybe) { case some(.nome): default: }',
      'switch (maybe) { case some(.none): default: }',
    ],
    [
      "Change spelling to 'delete'",
      'variant V { case delete(1), b }\nswitch (V.b) { case delet(_): case b: }',
      'variant V { case delete(1), b }\nswitch (V.b) { case .delete(_): case b: }',
    ],
    [
      "Change to 'none()'",
      'switch (maybe) { case some(none): break\n default: }',
      'switch (maybe) { case some(none()): break\n default: }',
    ],
    [
      "Change to '.none'",
      'switch (maybe) { case Maybe.none: break\n default: }',
      'switch (maybe) { case .none: break\n default: }',
    ],
    [
      'Remove the unreachable label',
      'switch (maybe) {\n  case some(_): break\n  case some(none()):\n    console.log(1) // Never.\n  case none: break\n}',
      'switch (maybe) {\n  case some(_): break\n  case none: break\n}',
    ],
    [
      'Remove the unreachable label',
      'switch (maybe) {\n  case some(_): break\n  case none:\n  case some(none()): console.log(1)\n}',
      'switch (maybe) {\n  case some(_): break\n  case none:\n  console.log(1)\n}',
    ],
    [
      "Compare with the outer 'on'",
      'const on = true\nswitch ({ on }) { case { on }: break\n default: }',
      'const on = true\nswitch ({ on }) { case { on: _ === on }: break\n default: }',
    ],
    [
      "Change to '.a instanceof V'",
      'variant V { case a }\nvariant W { case a, b }\nexport const f = (v: V | W) => switch (v) { case V.a: 1; default: 0 }',
      'variant V { case a }\nvariant W { case a, b }\nexport const f = (v: V | W) => switch (v) { case .a instanceof V: 1; default: 0 }',
    ],
    [
      "Change to 'a(_, y)'",
      'variant V { case a(x: 1, y: 2) }\nexport const f = (v: V) => switch (v) { case a(y, _): y }',
      'variant V { case a(x: 1, y: 2) }\nexport const f = (v: V) => switch (v) { case a(_, y): y }',
    ],
    [
      'Give each value a label of its own',
      'switch (Date.now()) { case (404 | 410): break }',
      'switch (Date.now()) { case 404: case 410: break }',
    ],
    [
      "Change to '_ instanceof Error'",
      'declare const e: unknown\nswitch (e) { case e instanceof Error: break\n default: }',
      'declare const e: unknown\nswitch (e) { case _ instanceof Error: break\n default: }',
    ],
    [
      "Change to '_ === quit'",
      "const quit = 'q'\nexport const f = (key: string) => switch (key) { case quit: 1; default: 0 }",
      "const quit = 'q'\nexport const f = (key: string) => switch (key) { case _ === quit: 1; default: 0 }",
    ],
    [
      "Change to '_ instanceof Error'",
      'export const f = (e: unknown) => switch (e) { case _ as Error: 1; default: 0 }',
      'export const f = (e: unknown) => switch (e) { case _ instanceof Error: 1; default: 0 }',
    ],
    [
      "Change to 'a!'",
      'export const f = (v: { a: 1 } | { b: 2 }) => switch (v) { case { a }: a; default: 0 }',
      'export const f = (v: { a: 1 } | { b: 2 }) => switch (v) { case { a! }: a; default: 0 }',
    ],
    ...(context.isLsp ? [] : notInTypeScript7),
  ])('%s in %j', async (description, before, after) => {
    expect(await fixed(head + before, description)).toBe(head + after)
  })

  test('new labels keep the line ends and quotes of the file', async () => {
    const file = (lines) =>
      `${head}switch (maybe) {\n${lines}}\n`.replaceAll('\n', '\r\n').replaceAll("'", '"')
    expect(await fixed(file('  case none: break\n'), "Add the missing case 'some(_)'")).toBe(
      file(`  case none: break\n  case some(_): ${todo}\n`),
    )
  })

  test('a missing import is added for a payload', async () => {
    expect(
      await fixed('export variant V { case a(Shape) }\n', 'Add import from "./shape.js"'),
    ).toMatch(
      /^import (type )?\{ Shape \} from ".\/shape.js"\n\nexport variant V \{ case a\(Shape\) \}\n$/,
    )
  })

  test('all the missing cases of a file are added at once', async () => {
    const { server } = context
    await server.draft(
      `${head}switch (maybe) {\n  case some(inner):\n    switch (inner) {\n      case none: break\n    }\n}\n`,
    )
    const [{ fixId }] = await server.fixes('draft.ts')
    const scope = { type: 'file', args: { file: server.path('draft.ts') } }
    await server.apply((await server.request('getCombinedCodeFix', { scope, fixId })).changes)
    expect(await server.errors('draft.ts')).toEqual([])
  })

  if (context.isLsp) return
  test('an editor that first asks which errors have fixes hears of ours', async () => {
    const codes = await context.server.request('getSupportedCodeFixes')
    expect(codes).toEqual(expect.arrayContaining(['880301', '880302', '880303', '880305', '2304']))
  })
}
