// An editor's side of tsserver's protocol, over a real process. In a snippet, `¦` marks the cursor.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import readline from 'node:readline'
import {
  environment,
  plugin,
  project,
  toolsets,
  tsconfig,
} from '../../../../test/support/consumer.js'

export const editorPlugin = { name: '@casework/transformer/editor' }

const samples = path.join(__dirname, 'samples')

/** The files of `samples`, as the sources of a project that has both plugins. */
const sampleProject = (packages, files = {}) =>
  project(
    {
      ...tsconfig({ jsx: 'preserve', plugins: [plugin, editorPlugin] }),
      ...Object.fromEntries(
        fs
          .readdirSync(samples)
          .map((name) => [`src/${name}`, fs.readFileSync(path.join(samples, name), 'utf8')]),
      ),
      ...files,
    },
    packages,
  )

/** What VS Code asks for. */
const preferences = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  providePrefixAndSuffixTextForRename: true,
  quotePreference: 'auto',
}

/** A server this short-lived spends more on optimizing and collecting than it gains. */
const engineFlags = ['--no-opt', '--min-semi-space-size=64']

export function offsetOf(text, { line, offset }) {
  const before = text.split('\n').slice(0, line - 1)
  return before.reduce((sum, each) => sum + each.length + 1, 0) + offset - 1
}

export function locationOf(text, position) {
  const lines = text.slice(0, position).split('\n')
  return { line: lines.length, offset: lines.at(-1).length + 1 }
}

export const applyEdits = (text, edits) =>
  edits
    .map((edit) => ({ ...edit, from: offsetOf(text, edit.start), to: offsetOf(text, edit.end) }))
    .sort((left, right) => left.from - right.from)
    .reduceRight(
      (rest, { from, to, newText }) => rest.slice(0, from) + newText + rest.slice(to),
      text,
    )

class Server {
  texts = new Map()
  pending = new Map()
  events = []
  sequence = 0
  logLength = 0

  /** Runs the tsserver that is installed for the project, as "use workspace version" does. */
  constructor(folder) {
    this.folder = folder
    this.logFile = path.join(folder, 'tsserver.log')
    const script = path.join(folder, '../node_modules/typescript/lib/tsserver.js')
    const flags = ['--disableAutomaticTypingAcquisition', '--logVerbosity', 'normal']
    flags.push('--logFile', this.logFile, '--pluginProbeLocations', folder)
    this.process = spawn(process.execPath, [...engineFlags, script, ...flags], {
      cwd: folder,
      env: environment(folder),
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    this.ended = new Promise((resolve) => this.process.on('exit', resolve))
    this.ended.then(() => this.pending.forEach((settle) => settle({ message: 'tsserver ended' })))
    readline.createInterface({ input: this.process.stdout }).on('line', (line) => {
      const message = line.startsWith('{') ? JSON.parse(line) : {}
      if (message.type === 'event') this.events.push(message)
      const request = message.request_seq ?? message.body?.request_seq
      this.pending.get(request)?.({ success: true, ...message })
      this.pending.delete(request)
    })
    const formatOptions = { indentSize: 2, tabSize: 2, newLineCharacter: '\n' }
    this.send('configure', { preferences, formatOptions })
  }

  stop() {
    this.process.stdin.end()
    return this.ended
  }

  /** What the plugin has logged since the last call. */
  newLog() {
    const added = fs.readFileSync(this.logFile).subarray(this.logLength)
    this.logLength += added.length
    return String(added).match(/(?<=Casework: ).*(\n +at .*){0,4}/g) ?? []
  }

  /** The plugin answers with nothing when it fails, so tests check that it logged no failure. */
  newFailures() {
    return this.newLog().filter((entry) => entry.includes(' failed: '))
  }

  /** The whole response. */
  send(command, parameters) {
    const seq = ++this.sequence
    this.process.stdin.write(`${JSON.stringify({ seq, command, arguments: parameters })}\n`)
    return new Promise((resolve) => this.pending.set(seq, resolve))
  }

  async request(command, parameters) {
    const { success, message, body } = await this.send(command, parameters)
    if (!success && message !== 'No content available.') throw new Error(`${command}: ${message}`)
    return body
  }

  /** The errors of open files by name, asked for and sent as events, the way editors get them. */
  async reported(...names) {
    this.events.length = 0
    await this.request('geterr', { files: names.map((name) => this.path(name)), delay: 0 })
    const of = (name) =>
      this.events
        .filter(({ event }) => event === 'syntaxDiag' || event === 'semanticDiag')
        .flatMap(({ body }) =>
          path.resolve(body.file) === this.path(name) ? body.diagnostics : [],
        )
    return Object.fromEntries(names.map((name) => [name, of(name)]))
  }

  /** A request about a whole file. */
  about(command, name, parameters = {}) {
    return this.request(command, { file: this.path(name), ...parameters })
  }

  /** A request at the cursor in a snippet of a file. */
  at(command, name, snippet, parameters = {}) {
    return this.about(command, name, { ...this.cursor(name, snippet), ...parameters })
  }

  path(name) {
    return path.resolve(this.folder, 'src', name)
  }

  text(name) {
    return this.texts.get(this.path(name)) ?? fs.readFileSync(this.path(name), 'utf8')
  }

  cursor(name, snippet) {
    const start = this.text(name).indexOf(snippet.replace('¦', ''))
    if (start < 0) throw new Error(`${name} does not hold ${snippet}`)
    return locationOf(this.text(name), start + Math.max(0, snippet.indexOf('¦')))
  }

  /** The range of a snippet, as code actions take it. */
  range(name, snippet) {
    const [start, end] = [
      this.cursor(name, snippet),
      this.cursor(name, `${snippet.replace('¦', '')}¦`),
    ]
    return {
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
    }
  }

  /** Gives each file an unsaved text, opening it if need be. */
  open(files) {
    const openFiles = Object.entries(files).map(([name, fileContent]) => {
      this.texts.set(this.path(name), fileContent)
      return { file: this.path(name), fileContent }
    })
    return this.request('updateOpen', { openFiles })
  }

  /** Gives `draft.ts` a text, and says where its cursor is. */
  async draft(text) {
    await this.open({ 'draft.ts': text.replace('¦', '') })
    return locationOf(text, Math.max(0, text.indexOf('¦')))
  }

  /** Has files open with the text that they have on disk. */
  revert(...names) {
    const saved = names.map((name) => [name, fs.readFileSync(this.path(name), 'utf8')])
    const changed = saved.filter(([name, text]) => this.texts.get(this.path(name)) !== text)
    return this.open(Object.fromEntries(changed))
  }

  close(...names) {
    const closedFiles = names.map((name) => this.path(name))
    for (const file of closedFiles) this.texts.delete(file)
    return this.request('updateOpen', { closedFiles })
  }

  edit(name, textChanges) {
    const fileName = this.path(name)
    this.texts.set(fileName, applyEdits(this.text(name), textChanges))
    return this.request('updateOpen', { changedFiles: [{ fileName, textChanges }] })
  }

  insert(name, location, newText) {
    return this.edit(name, [{ start: location, end: location, newText }])
  }

  async apply(changes) {
    for (const { fileName, textChanges } of changes) {
      await this.open({ [fileName]: applyEdits(this.text(fileName), textChanges) })
    }
  }

  async diagnostics(name) {
    const syntactic = await this.about('syntacticDiagnosticsSync', name)
    return [...syntactic, ...(await this.about('semanticDiagnosticsSync', name))]
  }

  /** Each error as its code and the text that it underlines. */
  async errors(...names) {
    const found = []
    for (const name of names) {
      for (const each of await this.diagnostics(name)) {
        found.push(`${each.code} ${this.slice(name, each)}`)
      }
    }
    return found
  }

  slice(name, { start, end }) {
    const text = this.text(name)
    return text.slice(offsetOf(text, start), offsetOf(text, end))
  }

  /** A range in its line, as `shape.ts: case «circle»(number)`. */
  show({ file, start, end }) {
    const line = this.text(file).split('\n')[start.line - 1]
    const stop = end.line === start.line ? end.offset - 1 : line.length
    const marked = `${line.slice(0, start.offset - 1)}«${line.slice(start.offset - 1, stop)}»${line.slice(stop)}`
    return `${path.basename(file)}: ${marked.trim()}`
  }

  /** The fixes for the first error in a file. */
  async fixes(name) {
    const [{ start, end, code }] = await this.diagnostics(name)
    return this.about('getCodeFixes', name, {
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
      errorCodes: [code],
    })
  }

  /** Renames as an editor does, and gives the reason if it is refused. */
  async rename(name, snippet, newName) {
    const { info, locs } = await this.at('rename', name, snippet)
    await this.apply(
      locs.map(({ file, locs }) => ({
        fileName: file,
        textChanges: locs.map((each) => ({
          ...each,
          newText: (each.prefixText ?? '') + newName + (each.suffixText ?? ''),
        })),
      })),
    )
    return info.localizedErrorMessage
  }
}

/**
 * Declares tests for each supported tsserver, on the project of `samples` and an empty `draft.ts`.
 * They share one process, and each starts from the files on disk.
 */
export function withEachServer(toolsetNames, declare) {
  describe.each(toolsetNames)('%s', (toolset) => {
    const names = [...fs.readdirSync(samples), 'draft.ts']
    const context = { packages: toolsets[toolset], names }
    beforeAll(() => {
      const folder = sampleProject(context.packages, { 'src/draft.ts': '' })
      context.server = new Server(folder)
    })
    beforeEach(() => context.server.revert(...names))
    afterEach(() => expect(context.server.newFailures()).toEqual([]))
    afterAll(() => context.server.stop())
    declare(context)
  })
}
