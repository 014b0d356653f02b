// An editor's side of the Language Server Protocol, over a real `casework lsp`.
import { spawn } from 'node:child_process'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { createMessageConnection } from 'vscode-jsonrpc/node'
import { environment } from '../../../../test/support/consumer.js'

export const uriOf = (fileName) => pathToFileURL(fileName).href

/** About what VS Code can do. */
export const capabilities = {
  workspace: { configuration: true },
  textDocument: {
    diagnostic: { relatedInformation: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
    completion: {
      completionItem: {
        labelDetailsSupport: true,
        snippetSupport: true,
        resolveSupport: { properties: ['additionalTextEdits'] },
      },
      completionList: { itemDefaults: ['editRange'] },
    },
    semanticTokens: {
      requests: { full: true },
      formats: ['relative'],
      tokenTypes: [
        'class',
        'enum',
        'function',
        'method',
        'parameter',
        'property',
        'type',
        'variable',
      ],
      tokenModifiers: ['declaration', 'readonly'],
    },
  },
}

const settings = {
  inlayHints: { parameterNames: { enabled: 'all' }, variableTypes: { enabled: true } },
}

export class LspClient {
  /** The notifications of the server, as `{ method, params }`. */
  heard = []
  version = 0

  constructor(folder, given = capabilities, installedIn = path.dirname(folder)) {
    const script = path.join(installedIn, 'node_modules/@casework/transformer/bin/casework.js')
    this.process = spawn(process.execPath, [script, 'lsp', '--stdio'], {
      cwd: folder,
      env: environment(folder),
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    this.ended = new Promise((resolve) => this.process.on('exit', resolve))
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin)
    this.connection.onRequest((method, params) =>
      method === 'workspace/configuration' ? params.items.map(() => settings) : null,
    )
    this.connection.onNotification((method, params) => void this.heard.push({ method, params }))
    this.connection.listen()
    this.ended.then(() => this.connection.dispose())
    this.ready = this.connection
      .sendRequest('initialize', {
        processId: process.pid,
        rootUri: uriOf(folder),
        capabilities: given,
      })
      .then((result) => this.connection.sendNotification('initialized', {}).then(() => result))
  }

  async request(method, ...rest) {
    await this.ready
    return this.connection.sendRequest(method, ...rest)
  }

  async notify(method, params) {
    await this.ready
    await this.connection.sendNotification(method, params)
  }

  about(method, fileName, params = {}) {
    return this.request(`textDocument/${method}`, {
      textDocument: { uri: uriOf(fileName) },
      ...params,
    })
  }

  open(fileName, text) {
    const languageId = fileName.endsWith('x') ? 'typescriptreact' : 'typescript'
    return this.notify('textDocument/didOpen', {
      textDocument: { uri: uriOf(fileName), languageId, version: ++this.version, text },
    })
  }

  change(fileName, ...contentChanges) {
    return this.notify('textDocument/didChange', {
      textDocument: { uri: uriOf(fileName), version: ++this.version },
      contentChanges,
    })
  }

  close(fileName) {
    return this.notify('textDocument/didClose', { textDocument: { uri: uriOf(fileName) } })
  }

  /** Without the hints. */
  async errors(fileName) {
    return (await this.about('diagnostic', fileName)).items.filter(({ severity }) => severity < 3)
  }

  async stop() {
    await this.request('shutdown')
    await this.connection.sendNotification('exit')
    return this.ended
  }
}
