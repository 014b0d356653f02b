// One editor's session. Its messages are handled one after another, so no text changes under a request.
import type TypeScript from 'typescript'
import {
  CancellationToken,
  ErrorCodes,
  type MessageConnection,
  ResponseError,
} from 'vscode-jsonrpc'
import * as Lsp from 'vscode-languageserver-protocol'
import { featuresOf } from '../editor/features/all.js'
import { Scratch } from '../editor/features/scratch.js'
import type { InternalLanguageService } from '../typescript-internals.js'
import { version } from '../version.js'
import { Client } from './client.js'
import { fileOf, uriOf } from './files/shadow-paths.js'
import { Texts } from './files/texts.js'
import { NativeEditor, type Workspace } from './native/native-editor.js'
import { Questions } from './native/questions.js'
import { type Installation, NativeServer } from './native/server.js'
import { Positions } from './positions.js'
import type { Context, Handlers } from './requests/context.js'
import { diagnosticsOf, errors } from './requests/errors.js'
import { layout } from './requests/layout.js'
import { navigation } from './requests/navigation.js'
import { typing } from './requests/typing.js'
import { Settings } from './settings.js'
import { requireWellFormed } from './well-formed.js'

const handlers: Handlers = { ...errors, ...layout, ...navigation, ...typing }

/** In milliseconds: how long a burst of changes may go on, and one turn of lowering in the background. */
const [settling, turn] = [50, 8]

interface Params {
  readonly textDocument?: Lsp.TextDocumentIdentifier
  readonly position?: Lsp.Position
}

export class Session {
  private readonly settings: Settings
  private readonly client: Client
  private readonly texts: Texts
  private readonly server: NativeServer
  private readonly workspace: Workspace
  private readonly documents = new Map<string, { uri: string; languageId: string }>()
  private queue: Promise<unknown> = Promise.resolve()
  private timer: NodeJS.Timeout | undefined
  private needsPublishing = false

  constructor(
    ts: typeof TypeScript,
    installation: Installation,
    connection: MessageConnection,
    capabilities: Lsp.ClientCapabilities,
  ) {
    this.settings = new Settings(ts, capabilities)
    this.client = new Client(
      connection,
      this.settings,
      () => ((this.needsPublishing = true), this.later()),
    )
    this.texts = new Texts(
      ts,
      (message) => this.log(message),
      () => this.later(),
    )
    this.server = new NativeServer(installation, this.texts.shadow, this.client, () =>
      this.client.forgetRegistrations(),
    )
    const scratch = new Scratch(
      ts,
      (fileName) => this.texts.lowerings.settingsOf(fileName).compilerOptions,
    )
    this.workspace = { ts, scratch, texts: this.texts, encoding: this.settings.encoding }
  }

  async initialize(params: Lsp.InitializeParams): Promise<Lsp.InitializeResult> {
    const { shadow } = this.texts
    const root = fileOf(params.workspaceFolders?.[0]?.uri ?? params.rootUri ?? uriOf('.'))
    if (root) shadow.openAbove(root)
    const rootUri = root ? uriOf(shadow.paths.of(root)) : null
    const { capabilities } = await this.server.initialize({
      ...params,
      processId: process.pid,
      rootUri,
      rootPath: undefined,
      workspaceFolders: null,
      capabilities: this.settings.forServer(),
    })
    // The rest are extensions of one editor's, whose positions nothing here would move.
    const standard = Object.entries(capabilities).filter(
      ([name]) => !/^(_|experimental)/.test(name),
    )
    return { capabilities: Object.fromEntries(standard), serverInfo: { name: 'casework', version } }
  }

  request(method: string, params: Params | undefined, token: CancellationToken): Promise<unknown> {
    requireWellFormed(method, params)
    const handler = Object.hasOwn(handlers, method) ? handlers[method] : undefined
    const uri = params?.textDocument?.uri
    const fileName = uri === undefined ? '' : fileOf(uri)
    return this.inTurn(async () => {
      if (token.isCancellationRequested)
        throw new ResponseError(Lsp.LSPErrorCodes.RequestCancelled, 'The request was cancelled.')
      if (handler?.needsAllFiles) this.texts.lowerAll()
      this.catchUp()
      if (fileName && this.texts.text(fileName) === undefined)
        throw new ResponseError(ErrorCodes.InvalidParams, `There is no document '${uri}'.`)
      const isLowered = !!fileName && !!this.texts.lowered(fileName)
      if (handler && fileName !== undefined && (isLowered || !handler.isOfOneFile))
        return this.answer(method, fileName, params?.position, token, (context) =>
          handler.answer(context, params as never),
        )
      return isLowered ? null : this.server.request(method, params, token)
    })
  }

  notify(method: string, params: unknown): void {
    this.inTurn(() => {
      requireWellFormed(method, params)
      this.follow(method, params)
    }).catch((error: Error) => this.log(`${method} failed: ${error.message}`))
  }

  close(): void {
    clearTimeout(this.timer)
    this.server.stop()
    this.texts.shadow.close()
  }

  private inTurn<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = this.queue.then(task)
    this.queue = result.catch(() => {})
    return result
  }

  private log(message: string): void {
    this.client.notify('window/logMessage', {
      type: Lsp.MessageType.Log,
      message: `Casework: ${message}`,
    })
  }

  private async answer<Answer>(
    method: string,
    fileName: string,
    position: Lsp.Position | undefined,
    token: CancellationToken,
    answer: (context: Context) => Answer,
  ): Promise<Answer | null> {
    const questions = new Questions(this.server, token)
    const editor = new NativeEditor(this.workspace, questions)
    const context: Context = {
      editor,
      fileName,
      settings: this.settings,
      service: featuresOf(editor) as InternalLanguageService,
      offset: position && fileName ? editor.inText(fileName).offset(position) : 0,
      uriOf: (name) => this.documents.get(name)?.uri ?? uriOf(name),
    }
    try {
      return (await questions.answer(() => answer(context))) ?? null
    } catch (error) {
      if (!(error instanceof ResponseError)) this.log(`${method} failed: ${(error as Error).stack}`)
      throw error
    }
  }

  private follow(method: string, params: unknown): void {
    const { texts, documents } = this
    const { textDocument, contentChanges } = params as Lsp.DidOpenTextDocumentParams &
      Lsp.DidChangeTextDocumentParams
    const fileName = textDocument && fileOf(textDocument.uri)
    if (method === 'workspace/didChangeWatchedFiles')
      return this.followFiles(params as Lsp.DidChangeWatchedFilesParams)
    if (!fileName) return this.server.notify(method, params)
    if (method === 'textDocument/didOpen') {
      documents.set(fileName, { uri: textDocument.uri, languageId: textDocument.languageId })
      texts.setOpen(fileName, textDocument.text)
    } else if (method === 'textDocument/didChange' && documents.has(fileName)) {
      texts.setOpen(
        fileName,
        contentChanges.reduce(
          (text, change) => this.changed(text, change),
          texts.open.get(fileName)!,
        ),
      )
    } else if (method === 'textDocument/didClose') {
      documents.delete(fileName)
      texts.setOpen(fileName, undefined)
      this.server.hide(uriOf(fileName))
      if (!this.isAskedForErrors)
        this.client.notify('textDocument/publishDiagnostics', {
          uri: textDocument.uri,
          diagnostics: [],
        })
    }
    if (method !== 'textDocument/didChange') texts.shadow.markOutdated(fileName)
    this.needsPublishing = true
    this.later()
  }

  private changed(text: string, change: Lsp.TextDocumentContentChangeEvent): string {
    if (!('range' in change)) return change.text
    const { start, length } = new Positions(text, this.settings.encoding).span(change.range)
    return text.slice(0, start) + change.text + text.slice(start + length)
  }

  /** The server hears of a copied file from the shadow. It may know any other under either name. */
  private followFiles({ changes }: Lsp.DidChangeWatchedFilesParams): void {
    const { shadow } = this.texts
    const others = changes.flatMap((change) => {
      const fileName = fileOf(change.uri)
      if (!fileName) return []
      // A new package may need a link of its own.
      shadow.markOutdated(fileName.replace(/(\/node_modules)\/.*/, '$1'))
      return shadow.holds(fileName)
        ? []
        : [change, { ...change, uri: uriOf(shadow.paths.of(fileName)) }]
    })
    this.catchUp()
    if (others.length > 0)
      this.server.notify('workspace/didChangeWatchedFiles', { changes: others })
  }

  /** Tells the server of all that has changed, in the editor or on disk. */
  private catchUp(): void {
    const { texts, server } = this
    texts.update()
    const changes = [...texts.shadow.takeEvents()].map(([fileName, type]) => ({
      uri: uriOf(fileName),
      type,
    }))
    if (changes.length > 0 && server.hasDocuments)
      server.notify('workspace/didChangeWatchedFiles', { changes })
    for (const [fileName, { languageId }] of this.documents)
      server.show(uriOf(fileName), languageId, texts.code(fileName)!)
    if (texts.isWaiting) this.later()
  }

  private get isAskedForErrors(): boolean {
    return !!this.settings.capabilities.textDocument?.diagnostic
  }

  /** Does what no request has asked for, once the editor is quiet. */
  private later(delay = settling): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => {
      this.inTurn(() => this.whenQuiet()).catch((error: Error) =>
        this.log(`following changes failed: ${error.stack}`),
      )
    }, delay)
  }

  private async whenQuiet(): Promise<void> {
    this.catchUp()
    if (this.needsPublishing && !this.isAskedForErrors) {
      this.needsPublishing = false
      for (const [fileName, { uri }] of this.documents) {
        const diagnostics = await this.answer(
          'errors',
          fileName,
          undefined,
          CancellationToken.None,
          diagnosticsOf,
        )
        this.client.notify('textDocument/publishDiagnostics', { uri, diagnostics })
      }
    }
    if (!this.texts.isWaiting) return
    this.texts.lowerInBackground(turn)
    this.later(0)
  }
}
