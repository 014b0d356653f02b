// An editor's side of tsserver's protocol, over a real process.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import readline from 'node:readline'
import { environment } from '../../../../test/support/consumer.js'
import { Server } from './server.js'

/** What VS Code asks for. */
const preferences = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  providePrefixAndSuffixTextForRename: true,
  quotePreference: 'auto',
}

/** A server this short-lived spends more on optimizing and collecting than it gains. */
const engineFlags = ['--no-opt', '--min-semi-space-size=64']

export class TsServer extends Server {
  pending = new Map()
  events = []
  sequence = 0
  logLength = 0

  /** Runs the tsserver that is installed for the project, as "use workspace version" does. */
  constructor(folder) {
    super(folder)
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
}
