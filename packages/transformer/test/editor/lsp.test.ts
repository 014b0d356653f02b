// What only `casework lsp` must get right. The scenarios of `requests.test.ts` run against it too.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { CancellationTokenSource } from 'vscode-jsonrpc'
import { must, plugin, project, run, tsconfig, write } from '../../../../test/support/consumer.js'
import { typescript7 } from '../build/engines.js'
import { eventually } from '../stacks/support.js'
import { capabilities, LspClient, uriOf } from './lsp-client.js'

const light = 'export variant Light { case on, off }\n'
const grown = light.replace('off', 'off, dim')
const user = (from = './light.js') =>
  `import { Light } from '${from}'\nexport const f = (light: Light) => switch (light) { case on: 1; case off: 0 }\n`

let client, folder
const inFolder = (name) => path.join(folder, name)
const codes = async (name = 'src/user.ts') =>
  (await client.errors(inFolder(name))).map(({ code }) => code)
const comesTo = (expected, name) =>
  eventually(async () => expect(await codes(name)).toEqual(expected))
const shadowsOf = ({ pid }) =>
  fs.readdirSync(os.tmpdir()).filter((name) => name.startsWith(`casework-lsp-${pid}-`))
const serverOf = ({ pid }) => Number(must(`pgrep -P ${pid}`, folder))
const isRunning = (pid) => /^[^Z]/.test(run(`ps -o stat= -p ${pid}`, folder).stdout)

async function start(files = {}, given = capabilities, opened = 'src/user.ts') {
  folder = project(
    { ...tsconfig(), 'src/light.ts': light, 'src/user.ts': user(), ...files },
    typescript7,
  )
  client = new LspClient(folder, given)
  await client.open(inFolder(opened), fs.readFileSync(inFolder(opened), 'utf8'))
}
afterEach(async () => {
  expect(client?.heard.filter(({ params }) => / failed: /.test(params.message)) ?? []).toEqual([])
  client?.process.stdin.end()
  await client?.ended
  client = undefined
})

test('it follows files that change, come and go, a branch, and the tsconfig', async () => {
  await start({
    'src/codes.ts': 'export function f(n: number) { switch (n) { case 1 | 2: return } }',
  })
  expect(await codes()).toEqual([])
  write(folder, { 'src/light.ts': grown })
  await comesTo([880301])
  fs.rmSync(inFolder('src/light.ts'))
  await comesTo([2307])
  await client.change(inFolder('src/user.ts'), { text: user('./deep/er/light.js') })
  write(folder, { 'src/deep/er/light.ts': light })
  await comesTo([])

  const git = (line) => must(`git -c user.name=test -c user.email=test@example.com ${line}`, folder)
  for (const line of ['init -qb first', 'add -A', 'commit -qm first', 'checkout -qb second'])
    git(line)
  write(folder, { 'src/deep/er/light.ts': `export * from '../../other.js'`, 'src/other.ts': grown })
  for (const line of ['add -A', 'commit -qm second']) git(line)
  await comesTo([880301])
  git('checkout -q first')
  await comesTo([])

  await client.open(inFolder('src/codes.ts'), fs.readFileSync(inFolder('src/codes.ts'), 'utf8'))
  const severities = async () =>
    (await client.errors(inFolder('src/codes.ts'))).map(({ severity }) => severity)
  expect(await severities()).toEqual([2])
  write(folder, tsconfig({ plugins: [{ ...plugin, strict: true }] }))
  await eventually(async () => expect(await severities()).toEqual([1]))
  write(folder, tsconfig({ plugins: [{ ...plugin, runtime: 'nowhere' }] }))
  await comesTo(expect.arrayContaining([2307]))
})

test('it reads the sources of a project that is referred to, through a link of a workspace', async () => {
  const { 'tsconfig.json': config } = tsconfig({ composite: true })
  folder = project(
    {
      'package.json': { private: true, workspaces: ['*'] },
      'lib/package.json': { name: 'lib', type: 'module', exports: './dist/light.js' },
      'lib/tsconfig.json': config,
      'lib/src/light.ts': grown,
      'app/package.json': { type: 'module' },
      'app/tsconfig.json': { ...config, references: [{ path: '../lib' }] },
    },
    typescript7,
  )
  write(folder, { 'app/src/user.ts': user('lib'), 'node_modules/.keep': '' })
  fs.symlinkSync('../lib', inFolder('node_modules/lib'))
  client = new LspClient(folder)
  await client.open(inFolder('app/src/user.ts'), user('lib'))
  expect(await codes('app/src/user.ts')).toEqual([880301])
  const position = { line: 1, character: user().split('\n')[1].indexOf('off') }
  expect(await client.about('definition', inFolder('app/src/user.ts'), { position })).toEqual([
    {
      uri: uriOf(inFolder('lib/src/light.ts')),
      range: { start: { line: 0, character: 32 }, end: { line: 0, character: 35 } },
    },
  ])
  write(folder, { 'lib/src/light.ts': light })
  await comesTo([], 'app/src/user.ts')
})

test.each([
  ['utf-8', (text) => Buffer.byteLength(text)],
  ['utf-16', (text) => text.length],
])('positions are right in %s, with CRLF, emoji and a byte-order mark', async (encoding, width) => {
  const before = `export const f = (light: Light) => ['é😀', switch (light) { case on: '😀'; case `
  const text = `import { Light } from './light.js'\r\n// \u2028\r\n${before}off: 0 }]\r\n`
  await start(
    { 'src/user.ts': text, 'src/light.ts': `\ufeff/* 😀 */ ${light}` },
    { ...capabilities, general: { positionEncodings: [encoding] } },
  )
  expect((await client.ready).capabilities.positionEncoding).toBe(encoding)
  const rangeAfter = (line, prefix, word) => ({
    start: { line, character: width(prefix) },
    end: { line, character: width(prefix + word) },
  })
  const range = rangeAfter(2, before, 'off')
  expect(
    (
      await client.about('rename', inFolder('src/user.ts'), {
        position: range.end,
        newName: 'dark',
      })
    ).changes,
  ).toEqual({
    [uriOf(inFolder('src/light.ts'))]: [
      { newText: 'dark', range: rangeAfter(0, '/* 😀 */ export variant Light { case on, ', 'off') },
    ],
    [uriOf(inFolder('src/user.ts'))]: [{ newText: 'dark', range }],
  })
  await client.change(inFolder('src/user.ts'), {
    range: rangeAfter(2, `${before}off: `, '0'),
    text: 'nope',
  })
  expect(await client.errors(inFolder('src/user.ts'))).toMatchObject([
    { code: 2304, range: rangeAfter(2, `${before}off: `, 'nope') },
  ])
})

test('in a large project no error comes of a file that waits, and a search finds them all', async () => {
  const others = Array.from({ length: 200 }, (_, at) => [`src/other${at}.ts`, user()])
  const global = `${light.replace('Light', 'Mode')}declare global { const mode: Mode }`
  await start({
    ...Object.fromEntries(others),
    'src/global.ts': global,
    'src/user.ts': `${user()}export const on = mode is on`,
  })
  expect(await codes()).toEqual([])
  const found = await client.about('references', inFolder('src/user.ts'), {
    position: { line: 1, character: 58 },
    context: { includeDeclaration: false },
  })
  expect(found).toHaveLength(201)
})

test('an editor that does not ask for errors is told them, and a half-typed pattern hides no answer', async () => {
  await start({}, {})
  await client.change(inFolder('src/user.ts'), {
    text: `${user().replace('case off: 0', 'case of(')}const after = Light.on\n`,
  })
  const published = () =>
    client.heard.findLast(
      ({ method, params }) =>
        method.endsWith('publishDiagnostics') && params.uri.endsWith('user.ts'),
    )
  await eventually(() => expect(published().params.diagnostics).not.toEqual([]))
  const hover = await client.about('hover', inFolder('src/user.ts'), {
    position: { line: 2, character: 8 },
  })
  expect(hover.contents.value).toContain('const after: ')
  await client.change(inFolder('src/user.ts'), { text: user() })
  await eventually(() => expect(published().params.diagnostics).toEqual([]))
})

test('a server that dies is started again with the unsaved text, and repeated deaths are told', async () => {
  await start()
  await client.open(inFolder('src/light.ts'), grown)
  for (let death = 0; death < 3; death++) {
    expect(await codes()).toEqual([880301])
    expect(client.heard.filter(({ method }) => method === 'window/showMessage')).toEqual([])
    process.kill(serverOf(client.process), 'SIGKILL')
  }
  expect(await codes()).toEqual([880301])
  expect(
    client.heard.find(({ method }) => method === 'window/showMessage').params.message,
  ).toContain('died 3 times')
})

test('a cancelled or malformed request gets the answer of the protocol', async () => {
  await start()
  const source = new CancellationTokenSource()
  const textDocument = { uri: uriOf(inFolder('src/user.ts')) }
  await client.ready
  const cancelled = client.connection.sendRequest(
    'textDocument/diagnostic',
    { textDocument },
    source.token,
  )
  source.cancel()
  const codeOf = (answer) => answer.then(String, ({ code }) => code)
  expect(await codeOf(cancelled)).toBe(-32800)
  expect(await codeOf(client.request('textDocument/hover', { textDocument }))).toBe(-32602)
  expect(await codeOf(client.request('textDocument/hover'))).toBe(-32602)
  expect(await codeOf(client.about('diagnostic', inFolder('src/nothing.ts')))).toBe(-32602)
  expect(await codeOf(client.request('no/such/method', {}))).toBeLessThan(-32599)
  let written = ''
  client.process.stdout.on('data', (data) => (written += data))
  client.process.stdin.write('Content-Length: 2\r\n\r\n{]')
  await eventually(() => expect(written).toContain('"code":-32700'))
  expect(await codes()).toEqual([])
  expect(await client.stop()).toBe(0)
})

test.each([
  ['leaves', (own) => own.stdin.end(), 0],
  ['ends it', (own) => own.kill('SIGTERM'), 0],
  ['kills it', (own) => own.kill('SIGKILL'), 1],
])('no process stays when the editor %s', async (_, end, shadowsLeft) => {
  await start()
  await codes()
  const { process: own } = client
  const server = serverOf(own)
  end(own)
  await client.ended
  await eventually(() => expect(isRunning(server)).toBe(false))
  expect(shadowsOf(own).length).toBeLessThanOrEqual(shadowsLeft)
  if (shadowsLeft > 0) await start()
  await eventually(() => expect(shadowsOf(own)).toEqual([]))
})

test('on TypeScript 6 it says in one line what to use', () => {
  expect(run('casework lsp --stdio', project(tsconfig()))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^casework lsp: This project has TypeScript 6.*tsserver.*\n$/),
  })
})
