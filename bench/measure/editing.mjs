// `casework lsp` against TypeScript 7's own server on the hand-written program.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { createMessageConnection } from 'vscode-jsonrpc/node'
import { startServer } from '../../packages/transformer/dist/lsp/native/start.js'
import compiler from '../../packages/transformer/dist/index.js'
import ts from 'typescript'
import { median, root, tools } from './commands.mjs'
import { generate } from './programs.mjs'
import { generated, project, removeCaches } from './projects.mjs'

const manifest = fs.realpathSync(path.join(root, 'node_modules/@typescript/native/package.json'))
const bare = () => startServer(manifest)
const own = (cwd) =>
  spawn(process.execPath, [tools.casework, 'lsp', '--stdio'], {
    cwd,
    stdio: ['pipe', 'pipe', 'inherit'],
  })

/** Of a process and its children, on Linux. */
function megabytes(pid) {
  const status = fs.readFileSync(`/proc/${pid}/status`, 'utf8')
  const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []
  return children.reduce(
    (sum, each) => sum + megabytes(each),
    /VmRSS:\s*(\d+)/.exec(status)[1] / 1024,
  )
}

async function timed(task) {
  const start = performance.now()
  await task()
  return (performance.now() - start) / 1000
}

/** Opens a file, and types in it. Each file imports the one before it. */
async function session(start, cwd, index) {
  const file = path.join(cwd, `src/m${index}.ts`)
  const [text, textDocument] = [fs.readFileSync(file, 'utf8'), { uri: pathToFileURL(file).href }]
  const began = performance.now()
  const child = start(cwd)
  const connection = createMessageConnection(child.stdout, child.stdin)
  connection.onRequest(() => null)
  connection.listen()
  const ask = (method, params) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument, ...params })
  async function errors() {
    const { items } = await ask('diagnostic')
    if (items.some(({ severity }) => severity === 1))
      throw new Error(`${file}: ${items[0].message}`)
  }
  const completion = { completionList: { itemDefaults: ['editRange', 'commitCharacters'] } }
  const capabilities = {
    textDocument: { diagnostic: {}, completion },
    workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  }
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(cwd).href,
    capabilities,
  })
  await connection.sendNotification('initialized', {})
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { ...textDocument, text, version: 0, languageId: 'typescript' },
  })
  await errors()
  const first = (performance.now() - began) / 1000

  // A search needs every file, so after it no work is left in the background.
  await connection.sendRequest('workspace/symbol', { query: 'nothing' })
  const [keys, completions] = [[], []]
  const line = text.split('\n').length - 1
  for (let version = 1; version <= 40; version++) {
    const typed = `void ${version}, V${index}.c0`
    const type = () =>
      connection.sendNotification('textDocument/didChange', {
        textDocument: { ...textDocument, version },
        contentChanges: [{ text: text + typed }],
      })
    if (version % 2) keys.push(await timed(() => type().then(errors)))
    else
      completions.push(
        await timed(() =>
          type().then(() => ask('completion', { position: { line, character: typed.length } })),
        ),
      )
  }
  const memory = megabytes(child.pid)
  const ended = new Promise((resolve) => child.on('exit', resolve))
  connection.dispose()
  child.kill()
  await ended
  return { first, keystroke: median(keys), completion: median(completions), memory }
}

const lowered = (share, files) =>
  project(
    `lowered-${share}-${files}`,
    Object.fromEntries(
      Object.entries(generate(share, files, 8)).map(([name, text]) => [
        name,
        compiler.lower(text, { typescript: ts })?.code ?? text,
      ]),
    ),
  )

export async function measureEditing(rounds) {
  const rows = []
  for (const files of [200, 2000]) {
    for (const share of [0.05, 1]) {
      // The last of the twentieth that always has the syntax.
      const index = files / 20 - 2
      const sides = {
        byHand: [bare, generated(0, files)],
        casework: [own, generated(share, files)],
        floor: [bare, lowered(share, files)],
      }
      const runs = { byHand: [], casework: [], floor: [] }
      for (let round = 0; round < rounds; round++) {
        for (const [name, [start, cwd]] of Object.entries(sides)) {
          removeCaches()
          runs[name].push(await session(start, cwd, index))
        }
      }
      const middle = (all) =>
        Object.fromEntries(
          Object.keys(all[0]).map((key) => [key, median(all.map((each) => each[key]))]),
        )
      rows.push({
        files,
        share,
        ...Object.fromEntries(Object.entries(runs).map(([name, all]) => [name, middle(all)])),
      })
    }
  }
  return rows
}
