// The built site in real Chromium, from a plain file server, under a path of its own.
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { launchChromium } from '../../../test/support/browser.js'
import { read, repository } from '../../../test/support/consumer.js'
import { eventually, serving } from '../../transformer/test/stacks/support.js'

const dist = path.join(__dirname, '../dist')
const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }
let browser, server, address, context, page, served, failures

beforeAll(async () => {
  server = http.createServer(({ url }, response) => {
    served.push(url)
    const name = url.replace('/some/path/', '') || 'index.html'
    if (!fs.readdirSync(dist).includes(name)) return response.writeHead(404).end()
    response.writeHead(200, { 'content-type': types[path.extname(name)] }).end(read(dist, name))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  address = `http://127.0.0.1:${server.address().port}/some/path/`
  browser = await launchChromium()
})
afterAll(async () => {
  await browser?.close()
  server.close()
})

beforeEach(async () => {
  ;[served, failures] = [[], []]
  context = await browser.newContext({
    viewport: { width: 1200, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  context.setDefaultTimeout(30_000)
  context.on(
    'request',
    (request) =>
      request.url().startsWith(address) ||
      request.url().startsWith('blob:') ||
      failures.push(request.url()),
  )
  page = await context.newPage()
  page.on('pageerror', (error) => failures.push(error.message))
})
afterEach(async () => {
  await context.close()
  expect(failures).toEqual([])
})

const editor = () => page.getByRole('textbox', { name: 'Your program' })
const linesOf = async (box) => (await box.locator('.cm-line').allTextContents()).join('\n')
const checked = async () => (
  await page.waitForSelector('#diagnosis[aria-busy=false]'),
  page.locator('.message').allTextContents()
)
const link = (code) => `${address}#code=${encodeURIComponent(code)}`
const open = async (code) => (await page.goto(code === undefined ? address : link(code)), checked())
const screenshot = (name) =>
  process.env.SCREENSHOTS &&
  page.screenshot({
    path: path.join(process.env.SCREENSHOTS, `playground-${name}.png`),
    fullPage: true,
  })
const colourOf = (word) =>
  editor()
    .getByText(word, { exact: true })
    .first()
    .evaluate((each) => each.ownerDocument.defaultView.getComputedStyle(each).color)

/** Gives the printed lines, and then how the run ended. */
async function run(start = () => page.getByRole('button', { name: 'Run', exact: true }).click()) {
  await start()
  await page.locator('#ran', { hasText: /Finished|Failed|Stopped|cannot/ }).waitFor()
  return page.locator('#printed > div, #ran').allTextContents()
}

test('it opens on a missing case, in place and in the list, and the fix adds it', async () => {
  expect(await open()).toEqual([
    expect.stringMatching(/^7:3 error TS880301 .*Missing: paid\(voucher\(_\)\)/),
  ])
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['switch'])
  await eventually(async () => expect(await colourOf('variant')).toBe(await colourOf('function')))
  expect(await run()).toEqual(['Paid by card 4242', 'Finished.'])
  await screenshot('light')
  await page.getByRole('button', { name: /Add .*missing/ }).click()
  expect(await checked()).toEqual([])
  expect(await linesOf(editor())).toContain('    case paid(voucher(_)):')

  await page.emulateMedia({ colorScheme: 'dark' })
  await page.getByRole('tab', { name: 'Lowered TypeScript' }).click()
  expect(await linesOf(page.locator('#lowered'))).toContain('type Payment = {')
  await page.getByRole('tab', { name: 'JavaScript' }).click()
  expect(await linesOf(page.locator('#javascript'))).toMatch(
    /^import { Result }[^]*defineVariant[^]*class Payment/,
  )
  expect(await colourOf('variant')).toBe('rgb(86, 156, 214)')
  await editor().getByText('last4', { exact: true }).last().hover()
  expect(await page.locator('.hover').textContent()).toBe('const last4: string')
  await screenshot('dark')
})

test('the editor takes typing before the compiler has loaded', async () => {
  let release
  const held = new Promise((resolve) => (release = resolve))
  await context.route('**/checker.js', async (route) => (await held, route.continue()))
  await page.goto(link(''))
  await editor().pressSequentially('let count: number = true')
  expect(await page.locator('#summary').textContent()).toBe('Loading the compiler…')
  release()
  expect(await checked()).toEqual([expect.stringContaining('1:5 error TS2322')])
})

test('a compiler that does not load is told of', async () => {
  await context.route('**/checker.js', (route) => route.abort())
  await open()
  expect(await page.locator('#summary').textContent()).toContain('The compiler could not be loaded')
})

test('all of it works by keyboard', async () => {
  await open('variant Light { case on(level: number), off }\nconst light = Light.on(3)\n')
  const focused = () => page.locator(':focus').evaluate((each) => each.id || each.ariaLabel)
  const reached = []
  for (let count = 0; count < 4; count++)
    reached.push(await page.keyboard.press('Tab').then(focused))
  expect(reached).toEqual(['examples', 'run', 'copy', 'Your program'])
  await page.keyboard.press('Control+End')
  await page.keyboard.type('console.log(switch (light) { case of')
  await page.getByRole('option', { name: /^off/, selected: true }).waitFor()
  await screenshot('completion')
  // A list ignores keys for a moment after it opens.
  await page.waitForTimeout(200)
  await page.keyboard.press('Enter')
  await page.keyboard.type(': 0 ')
  expect(await checked()).toEqual([expect.stringContaining('Missing: on(_)')])
  await page.keyboard.press('Control+.')
  expect(await checked()).toEqual([])
  expect(await run(() => page.keyboard.press('Control+Enter'))).toEqual([
    expect.stringContaining('Uncaught Error'),
    'Failed.',
  ])

  for (const key of ['Control+Home', 'ArrowDown', 'Control+ArrowRight', 'ArrowRight', 'Control+i'])
    await page.keyboard.press(key)
  expect(await page.locator('.hover').textContent()).toBe('const light: Light')
  await page.keyboard.press('Tab')
  expect(await focused()).toBe('output-tab')
  await page.keyboard.press('ArrowLeft')
  expect([await focused(), await page.locator('#javascript').isVisible()]).toEqual([
    'javascript-tab',
    true,
  ])
})

test('Enter indents, and the keyword completes', async () => {
  await open('')
  await editor().pressSequentially('vari')
  await page.getByRole('option', { name: /^variant/, selected: true }).waitFor()
  await editor().pressSequentially('ant Light {\ncase on;\ncase off;')
  expect(await linesOf(editor())).toBe('variant Light {\n  case on;\n  case off;\n}')
})

test("the console prints as Node's does, also what comes after the end", async () => {
  await open(`variant Light { case on(number), off }
    console.log('%s is', 'zero', 0, [Light.off, Light.on(0)])
    console.group('in'); console.count(); console.groupEnd(); console.assert(false, 'bad')
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = ({ data }) => (performance.now() < data ? port2.postMessage(data) : console.log('late'))
    port2.postMessage(performance.now() + 500)`)
  await run()
  await page.locator('#printed', { hasText: 'late' }).waitFor()
  expect(await page.locator('#printed > div').allTextContents()).toEqual([
    "zero is 0 [ Light { case: 'off' }, Light { case: 'on', p: 0 } ]",
    'in',
    '  default: 1',
    'Assertion failed bad',
    'late',
  ])
})

test('the menu holds each example, which prints what it should', async () => {
  await open('const mine = 1')
  const examples = path.join(repository, 'examples')
  for (const name of fs.readdirSync(examples).filter((each) => each !== 'README.md')) {
    await page.getByLabel('Examples').selectOption(name)
    expect(await checked()).toEqual([])
    expect((await run()).join('\n')).toBe(
      `${read(examples, `${name}/expected-output.txt`)}Finished.`,
    )
    await editor().press('Control+z')
    expect(await linesOf(editor())).toBe('const mine = 1')
  }
})

test("a link's program is checked at once, runs only on a click, and stays text", async () => {
  const markup = '<img src=x onerror=alert(1)> é+😀%#&'
  const code = `/** ${markup} */\nconst text: 1 = '${markup}' as const\nconsole.log(text)\nthrow new Error(String(text))`
  expect(await open(code)).toEqual([expect.stringContaining('<img src=x onerror=alert(1)>')])
  expect(served).not.toContain('/some/path/run.html')
  expect(await run()).toEqual([markup, `Uncaught Error: ${markup} (line 4)`, 'Failed.'])
  await editor().getByText('text', { exact: true }).last().hover()
  await page.locator('.hover').waitFor()
  expect(await page.locator('img[src=x]').count()).toBe(0)

  await editor().press('Control+End')
  await page.keyboard.insertText(' // more')
  await page.reload()
  await page.getByRole('button', { name: 'Copy link' }).click()
  await page.getByText('The link is copied.').waitFor()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link(`${code} // more`))
  await page.goto(link('let other'))
  await eventually(async () => expect(await linesOf(editor())).toBe('let other'))
})

test.each(['#code=%E0%A4%A', '#cod=1'])('the broken link %s gets a message', async (hash) => {
  await page.goto(address + hash)
  expect(await page.locator('#notice').textContent()).toContain('This link is broken')
  expect(await checked()).toHaveLength(1)
})

test('a program that never ends is stopped, and the page stays alive', async () => {
  await open("console.log('before')\nfor (;;);")
  const ended = run()
  await page.locator('#printed', { hasText: 'before' }).waitFor()
  await editor().press('Control+a')
  await page.keyboard.insertText('for (let n = 0; ; n++) console.log(n)')
  expect(await ended).toEqual(['before', 'Stopped after 5 seconds.'])
  await eventually(() =>
    expect(page.workers().map((each) => each.url())).toEqual([`${address}checker.js`]),
  )
  expect((await run()).slice(-2)).toEqual(['999', 'Stopped after 1,000 lines.'])
})

test('a program may wait, and reaches neither the page, its storage nor the network', async () => {
  await open(`const tried = (act: () => unknown) => (async () => act())().then(() => 'done', () => 'refused')
    setTimeout(() => console.log('late', [1, { a: 'b' }]), 500)
    console.log(origin, 'document' in self, await tried(() => indexedDB.open('a')))
    console.log(await tried(() => fetch('${address}asked', { mode: 'no-cors' })), await tried(() => importScripts('${address}asked')))`)
  expect(await run()).toEqual([
    'null false refused',
    'refused refused',
    "late [ 1, { a: 'b' } ]",
    'Finished.',
  ])
  expect(served).not.toContain('/some/path/asked')
})

test.each(['let = (', 'variant Twice { case a, a }'])('%s does not run', async (code) => {
  expect(await open(code)).not.toEqual([])
  expect(await run()).toEqual(['This program cannot run until its errors are fixed.'])
  await page.getByRole('tab', { name: 'JavaScript' }).click()
  expect(await linesOf(page.locator('#javascript'))).toContain('until the errors are fixed')
})

test('a narrow window needs no scrolling sideways', async () => {
  await page.setViewportSize({ width: 360, height: 640 })
  await open()
  await run()
  expect(await page.locator('html').evaluate((each) => each.scrollWidth)).toBe(360)
  await screenshot('narrow')
})

test('your program outlasts an example, a reload and a link', async () => {
  await open()
  await editor().press('Control+a')
  await page.keyboard.insertText('const mine = 1')
  await page.getByLabel('Examples').selectOption({ index: 2 })
  await page.reload()
  await page.getByLabel('Examples').selectOption({ label: 'Your program' })
  expect(await linesOf(editor())).toBe('const mine = 1')
  await open('const theirs = 2')
  await eventually(async () => expect(await linesOf(editor())).toBe('const theirs = 2'))
  await page.goBack()
  await eventually(async () => expect(await linesOf(editor())).toBe('const mine = 1'))

  await page.getByRole('button', { name: 'Copy link' }).click()
  await page.getByText('The link is copied.').waitFor()
  await editor().press('Space')
  expect(await page.locator('#notice').textContent()).toBe('')
})

test('Enter after a whole word breaks the line, and a label stands under the last', async () => {
  const start = 'variant Light { case red, green }\nswitch (Light.red) {\n  case red:\n    void '
  await open(start)
  await editor().press('Control+End')
  await page.keyboard.type('Light.red')
  await page.getByRole('option', { name: /^red/, selected: true }).waitFor()
  await page.waitForTimeout(200)
  await page.keyboard.press('Enter')
  await page.keyboard.type('case ')
  expect(await linesOf(editor())).toBe(`${start}Light.red\n  case `)

  await editor().press('Control+a')
  await page.keyboard.type('variant Sh')
  await checked()
  expect(await page.locator('.cm-tooltip-autocomplete').count()).toBe(0)
})

test("the end of the output comes into view, with a promise's value, a cut, and an error's line", async () => {
  await page.setViewportSize({ width: 390, height: 720 })
  await open(`variant Light { case on(number), off }
    for (let n = 0; n < 200; n++) console.log(n)
    console.log('is', Promise.resolve('one'), new Promise(() => {}))
    console.log('x'.repeat(20_000))
    await new Promise((done) => setTimeout(done))
    console.log(switch (Light.off) {
      case on(n): n
      case off: throw new RangeError('dark')
    })`)
  await page.getByRole('button', { name: 'Copy link' }).focus()
  expect((await run(() => page.keyboard.press('Control+Enter'))).slice(200)).toEqual([
    "is Promise { 'one' } Promise { <pending> }",
    `${'x'.repeat(10_000)}… (the rest is cut)`,
    'Uncaught RangeError: dark (line 8)',
    'Failed.',
  ])
  const { y } = await page.locator('#ran').boundingBox()
  expect(y > 0 && y < 720).toBe(true)
})

test('offline, it says why it cannot run', async () => {
  await open('console.log(1)')
  await context.route('**/run.html', (route) => route.abort())
  expect(await run()).toEqual([expect.stringContaining('Are you offline?')])
})

test("hover shows a doc comment's code without its backticks", async () => {
  await open('/** Twice `n`. */\nconst twice = (n: number) => 2 * n')
  await editor().getByText('twice', { exact: true }).hover()
  expect(await page.locator('.hover p').innerHTML()).toMatch(/^Twice <code[^>]*>n<\/code>\.$/)
})

test("the repository's server serves it on loopback", () =>
  serving(
    'node packages/playground/scripts/serve.mjs',
    repository,
    async (get, printed, origin) => {
      expect((await get('/')).text).toBe(read(dist, 'index.html'))
      await eventually(() => expect(printed()).toBe(`The playground is at ${origin}/\n`))
    },
  ))
