import path from 'node:path'
import {
  installed,
  must,
  plugin,
  project,
  toolsets,
  tsconfig,
  write,
} from '../../../test/support/consumer.js'
import { typescript7 } from '../../transformer/test/build/engines.js'
import { positionOf } from '../../transformer/test/hosts/program.js'
import { eventually, newFolder } from '../../transformer/test/stacks/support.js'
import { nativeExtension } from './native-extension.js'
import { withVsCode } from './support.js'

const main = `export variant Shape {
  case point
  case circle(radius: number)
  case rect(width: number, height: number)
}

export const describe = (shape: Shape): string =>
  switch (shape) {
    case circle(radius) if radius > 100: 'a large circle'
    case circle(radius): \`a circle, \${2 * radius} across\`
    case rect(width, height): \`\${width} by \${height}\`
  }

export function sideOf(shape: Shape): number {
  const rect(width, _) = shape else return 0
  return shape is rect(_, 0) ? 0 : width
}
`
const sources = (plugins) => ({ ...tsconfig({ plugins }), 'src/main.ts': main })
const bothEntries = [plugin, { name: '@casework/transformer/editor' }]
const hover = '.monaco-hover:not(.hidden) .hover-row'
const notices = '.notification-toast .notification-list-item-message'

const shows = (editor, name, text) =>
  eventually(async () => expect(await editor.shown(name)).toContain(text))

/** Opens the program, whose one error is the missing case. */
async function expectOneError(editor) {
  await editor.open('main.ts')
  await eventually(async () => {
    await editor.press('Escape')
    await editor.goTo(positionOf(main, 'switch'))
    await editor.run('Show or Focus Hover')
    await editor.page.waitForTimeout(500)
    const said = (await editor.texts(hover)).join()
    expect([await editor.errors(), said.match(/not exhaustive\. Missing: point/g)?.length]).toEqual(
      [1, 1],
    )
  })
}

async function expectHover(editor) {
  await editor.press('Escape')
  await editor.goTo(positionOf(main, 'radius} across'))
  await editor.run('Show or Focus Hover')
  await eventually(async () =>
    expect((await editor.texts(hover)).join()).toContain('const radius: number'),
  )
  await editor.press('Escape')
}

async function addMissingArm(editor) {
  await editor.goTo(positionOf(main, 'switch'))
  await eventually(async () => {
    await editor.press('Escape')
    await editor.press('Control+.')
    await editor.page
      .locator('.action-widget .monaco-list-row.focused', { hasText: /missing/i })
      .waitFor({ timeout: 3000 })
  })
  await editor.press('Enter')
  await shows(editor, 'main.ts', 'case point: throw')
  await eventually(async () => expect(await editor.errors()).toBe(0))
}

async function renameCircle(editor) {
  await editor.goTo(positionOf(main, 'circle'))
  await editor.press('F2')
  await editor.page.locator('.rename-box input').fill('disc')
  await editor.press('Enter')
  await shows(editor, 'main.ts', 'case disc(radius) if')
}

async function expectCases(editor) {
  await editor.press('Control+End')
  await editor.type('Shape.')
  await eventually(async () =>
    expect(await editor.texts('.suggest-widget .label-name')).toEqual(
      expect.arrayContaining(['disc', 'point', 'rect']),
    ),
  )
}

export function editorTests(tools) {
  test('with no setting and no entry, on its own TypeScript, all works', async () => {
    await withVsCode(tools(), project(sources(undefined)), async (editor) => {
      await expectOneError(editor)
      await editor.screenshot('error')
      await editor.page.locator(`${hover} a`, { hasText: 'TS880301 in the manual' }).click()
      await shows(editor, 'errors.md', '### TS880301')
      await editor.run('View: Close All Editors in Group')
      await expectHover(editor)

      await editor.run('Casework: Show Lowered Code')
      await shows(editor, 'main.lowered.ts', 'export type Shape =')
      await editor.screenshot('lowered')
      await editor.run('View: Close Editors in Other Groups')

      // These three go to the syntax server.
      await editor.pick('@rect', 'rect')
      expect((await editor.texts('[id="status.editor.selection"]')).join()).toContain('Ln 4,')
      await editor.goTo([2, 1])
      await editor.press('Control+Shift+[')
      await eventually(async () =>
        expect(await editor.shown('main.ts')).not.toContain('case point'),
      )
      await editor.run('Unfold All')
      await editor.goTo(positionOf(main, '> 100'))
      await editor.type('    ')
      await editor.run('Format Document')
      await shows(editor, 'main.ts', main.trim())

      await addMissingArm(editor)
      await renameCircle(editor)
      await expectCases(editor)
      expect(await editor.texts(notices)).toEqual([])
    })
  })

  test("on the workspace's TypeScript, and with the entry too, nothing is reported twice", async () => {
    const folder = project(sources(bothEntries), toolsets.typescript5)
    const tsdk = path.join(installed(toolsets.typescript5), 'node_modules/typescript/lib')
    await withVsCode(
      tools(),
      folder,
      async (editor) => {
        await expectOneError(editor)
        await expectHover(editor)
        expect(must('ps -eo args', folder)).toContain(`${tsdk}/tsserver.js`)
      },
      { 'js/ts.tsdk.path': tsdk },
    )
  })

  test('where the project has TypeScript 7 and another version of Casework, it works, and says so', async () => {
    const folder = project(
      {
        ...sources(bothEntries),
        'node_modules/@casework/transformer/package.json': { version: '9.0.0' },
      },
      typescript7,
    )
    await withVsCode(tools(), folder, async (editor) => {
      const told = async () => (await editor.texts(notices)).filter((text) => /Casework/.test(text))
      await editor.open('main.ts')
      await eventually(async () =>
        expect(await told()).toEqual([expect.stringMatching(/this project has 9\.0\.0/)]),
      )
      await expectOneError(editor)
      await expectHover(editor)
    })
  })

  const withNative = (folder, use) =>
    withVsCode(tools(), folder, use, { 'js/ts.experimental.useTsgo': true }, [nativeExtension()])

  test('with TypeScript 7 on, `casework lsp` answers, and each error shows once', async () => {
    const plain = 'export const n: number = "one"\n'
    const folder = project({ ...sources(undefined), 'src/plain.ts': plain }, typescript7)
    await withNative(folder, async (editor) => {
      await expectOneError(editor)
      await expectHover(editor)
      await editor.page
        .locator('.statusbar-item', { hasText: 'tsc 7 answered' })
        .waitFor({ timeout: 20_000 })
      await addMissingArm(editor)
      await renameCircle(editor)
      await expectCases(editor)
      expect(await editor.texts(notices)).toEqual([])
      await editor.run('File: Revert File')
      await editor.open('plain.ts')
      await eventually(async () => expect(await editor.errors()).toBe(2))
    })
  })

  test('with TypeScript 7 on in a project on version 6, it says what to do', async () => {
    await withNative(project(sources(undefined)), async (editor) => {
      await editor.open('main.ts')
      await eventually(async () =>
        expect(await editor.texts(notices)).toEqual([
          expect.stringMatching(/^TypeScript 7's own server is on.*Install TypeScript 7\.1/),
        ]),
      )
    })
  })

  test('in a project without Casework it does nothing', async () => {
    const text = 'export function f(n: number) {\n  switch (n) { case undeclared: return 1 }\n}\n'
    const folder = write(newFolder(), { ...tsconfig({ plugins: undefined }), 'src/main.ts': text })
    await withVsCode(tools(), folder, async (editor) => {
      await editor.open('main.ts')
      await eventually(async () => expect(await editor.errors()).toBe(1))
      await editor.goTo(positionOf(text, 'undeclared'))
      await editor.run('Show or Focus Hover')
      await eventually(async () =>
        expect((await editor.texts(hover)).join()).toContain("Cannot find name 'undeclared'"),
      )
      expect(await editor.texts(notices)).toEqual([])
    })
  })
}
