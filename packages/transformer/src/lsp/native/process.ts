// One process of TypeScript 7's language server. It sees the shadows of files, and its caller their names.
import type { ChildProcess } from 'node:child_process'
import {
  type CancellationToken,
  createMessageConnection,
  type MessageConnection,
} from 'vscode-jsonrpc/node'
import type { Shadow } from '../files/shadow.js'
import { fileOf, uriOf } from '../files/shadow-paths.js'

export interface Relay {
  request(method: string, params: unknown): Promise<unknown>
  notify(method: string, params: unknown): void
}

/** Changes each string, keys too. What is under `data` is the server's own, and comes back as it went. */
function mapStrings(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === 'string') return change(value)
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((each) => mapStrings(each, change))
  const result: Record<string, unknown> = {}
  for (const [key, each] of Object.entries(value))
    result[change(key)] = key === 'data' || key === 'text' ? each : mapStrings(each, change)
  return result
}

export class ServerProcess {
  readonly ended: Promise<void>
  hasEnded = false
  private readonly connection: MessageConnection

  /** @param client gets what the server asks and tells of its own accord */
  constructor(
    private readonly child: ChildProcess,
    private readonly shadow: Shadow,
    client: Relay,
  ) {
    const connection = (this.connection = createMessageConnection(child.stdout!, child.stdin!))
    connection.onRequest((method, params) => client.request(method, this.fromServer(params)))
    connection.onNotification((method, params) => client.notify(method, this.fromServer(params)))
    connection.listen()
    child.stdin!.on('error', () => {})
    this.ended = new Promise((resolve) => {
      const end = (): void => ((this.hasEnded = true), connection.dispose(), resolve())
      child.once('exit', end).once('error', end)
    })
  }

  async request(method: string, params: unknown, token?: CancellationToken): Promise<unknown> {
    const list = [
      ...(params === undefined ? [] : [this.toServer(params)]),
      ...(token ? [token] : []),
    ]
    return this.fromServer(await this.connection.sendRequest(method, ...list))
  }

  /** What a server misses as it ends, the next one is told when it starts. */
  notify(method: string, params: unknown): void {
    if (!this.hasEnded)
      this.connection.sendNotification(method, this.toServer(params) as object).catch(() => {})
  }

  stop(): void {
    this.child.kill('SIGKILL')
  }

  private toServer(params: unknown): unknown {
    return mapStrings(params, (text) => {
      const fileName = text.startsWith('file:///') ? fileOf(text) : undefined
      const known = fileName && this.shadow.nameOf(fileName)
      return known && known !== fileName ? uriOf(known) : text
    })
  }

  private fromServer(value: unknown): unknown {
    return mapStrings(value, (text) => this.shadow.paths.real(text))
  }
}
