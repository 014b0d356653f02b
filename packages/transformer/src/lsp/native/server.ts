// TypeScript 7's language server, which is started again with the open documents whenever it dies.
import type { ChildProcess } from 'node:child_process'
import { type CancellationToken, ErrorCodes } from 'vscode-jsonrpc'
import {
  type InitializeParams,
  type InitializeResult,
  MessageType,
} from 'vscode-languageserver-protocol'
import type { NativeApi, Sync } from '../../build/native/api.js'
import type { Shadow } from '../files/shadow.js'
import { ApiTransport } from './api-transport.js'
import { type Relay, ServerProcess } from './process.js'
import { startServer } from './start.js'

/** This many deaths within a minute are worth the user's attention. */
const repeatedDeaths = 3

interface OpenDocument {
  readonly uri: string
  readonly languageId: string
  version: number
  text: string
}

export interface Installation {
  readonly manifest: string
  readonly api: Promise<NativeApi>
  /** A process that was started ahead, while the rest was loading. */
  readonly first: ChildProcess
}

export class NativeServer {
  /** Grows with each change that the server is told of. */
  private revision = 0
  /** Whether it has had a document, and so may have read files. */
  hasDocuments = false
  private answeredAt = -1
  private process: ServerProcess
  private transport = new ApiTransport()
  private ready: Promise<unknown> = Promise.resolve()
  private api: { native: NativeApi; session: Sync.API<true> } | undefined
  private snapshot: { revision: number; value: Sync.Snapshot } | undefined
  private parameters: InitializeParams | undefined
  private deaths: number[] = []
  private readonly documents = new Map<string, OpenDocument>()

  /** @param restarted is called before a new process registers anything */
  constructor(
    private readonly installation: Installation,
    private readonly shadow: Shadow,
    private readonly client: Relay,
    private readonly restarted: () => void,
  ) {
    this.process = new ServerProcess(installation.first, shadow, client)
  }

  async initialize(parameters: InitializeParams): Promise<InitializeResult> {
    this.parameters = parameters
    return (await this.process.request('initialize', parameters)) as InitializeResult
  }

  /** A request that the server dies of is tried once more, in the next process. */
  async request(method: string, params: unknown, token?: CancellationToken): Promise<unknown> {
    for (let isLast = false; ; isLast = true) {
      await this.running()
      const { process } = this
      try {
        const { revision } = this
        const answer = await process.request(method, params, token)
        if (method.startsWith('textDocument/')) this.answeredAt = revision
        return answer
      } catch (error) {
        // Writing to it fails a moment before it is known to have ended.
        if ((error as { code?: number }).code === ErrorCodes.MessageWriteError) await process.ended
        if (isLast || !process.hasEnded) throw error
      }
    }
  }

  notify(method: string, params: unknown): void {
    this.revision++
    this.process.notify(method, params)
  }

  show(uri: string, languageId: string, text: string): void {
    const known = this.documents.get(uri)
    if (known?.text === text) return
    const textDocument = { uri, languageId, text, version: (known?.version ?? 0) + 1 }
    this.documents.set(uri, textDocument)
    this.hasDocuments = true
    if (!known) return this.notify('textDocument/didOpen', { textDocument })
    this.notify('textDocument/didChange', {
      textDocument: { uri, version: textDocument.version },
      contentChanges: [{ text }],
    })
  }

  hide(uri: string): void {
    if (this.documents.delete(uri)) this.notify('textDocument/didClose', { textDocument: { uri } })
  }

  /** The server's programs, through its API. It has another pipe, so a request on this one makes it catch up. */
  async catchUp(uri: string): Promise<void> {
    if (this.answeredAt !== this.revision || this.process.hasEnded)
      await this.request('custom/projectInfo', { textDocument: { uri } })
    if (!this.api) {
      const native = await this.installation.api
      const { pipe } = (await this.request('custom/initializeAPISession', {})) as { pipe: string }
      this.transport.pipe = pipe
      this.api = { native, session: new native.sync.API<true>({ transport: this.transport }) }
    }
    const previous = this.snapshot?.value
    this.snapshot = {
      revision: this.revision,
      value: this.api.session.getCurrentLanguageServerSnapshot({ ensurePrograms: true }, previous),
    }
    previous?.dispose()
  }

  /** Undefined until `catchUp` has been called for this revision. */
  programs(): { native: NativeApi; session: Sync.API<true>; snapshot: Sync.Snapshot } | undefined {
    const { api, snapshot } = this
    return api && snapshot?.revision === this.revision && !this.process.hasEnded
      ? { ...api, snapshot: snapshot.value }
      : undefined
  }

  /** Whether it has died, as far as a moment's wait shows. */
  async hasDied(): Promise<boolean> {
    await Promise.race([this.process.ended, new Promise((resolve) => setTimeout(resolve, 100))])
    return this.process.hasEnded
  }

  stop(): void {
    this.process.stop()
    this.transport.close()
  }

  private async running(): Promise<void> {
    if (this.process.hasEnded) this.ready = this.restart()
    await this.ready
  }

  private async restart(): Promise<void> {
    this.transport.close()
    this.transport = new ApiTransport()
    this.api = this.snapshot = undefined
    this.deaths = [...this.deaths.filter((time) => Date.now() - time < 60_000), Date.now()]
    if (this.deaths.length === repeatedDeaths)
      this.client.notify('window/showMessage', {
        type: MessageType.Error,
        message: `TypeScript's language server has died ${repeatedDeaths} times in a minute. Casework goes on restarting it; its log may say why.`,
      })
    this.restarted()
    this.process = new ServerProcess(
      startServer(this.installation.manifest),
      this.shadow,
      this.client,
    )
    await this.process.request('initialize', this.parameters)
    this.notify('initialized', {})
    for (const textDocument of this.documents.values())
      this.notify('textDocument/didOpen', { textDocument })
  }
}
