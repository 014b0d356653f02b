// The editor, as TypeScript's server reaches it. What the editor cannot be asked is answered here.
import type { MessageConnection } from 'vscode-jsonrpc'
import type * as Lsp from 'vscode-languageserver-protocol'
import type { Relay } from './native/process.js'
import type { Settings } from './settings.js'

const watching = 'workspace/didChangeWatchedFiles'

export class Client implements Relay {
  private readonly registered = new Map<string, string>()

  /** @param outdated is called when the errors of the open files may have changed, unless the editor asks for them */
  constructor(
    private readonly connection: MessageConnection,
    private readonly settings: Settings,
    private readonly outdated: () => void,
  ) {}

  async request(method: string, params: unknown): Promise<unknown> {
    const { workspace } = this.settings.capabilities
    const isKnown = (each: Lsp.Unregistration): boolean =>
      each.method !== watching || !!workspace?.didChangeWatchedFiles?.dynamicRegistration
    switch (method) {
      case 'client/registerCapability': {
        const registrations = (params as Lsp.RegistrationParams).registrations.filter(isKnown)
        for (const each of registrations) this.registered.set(each.id, each.method)
        return registrations.length > 0
          ? this.connection.sendRequest(method, { registrations })
          : null
      }
      case 'client/unregisterCapability': {
        const unregisterations = (params as Lsp.UnregistrationParams).unregisterations.filter(
          ({ id }) => this.registered.delete(id),
        )
        return unregisterations.length > 0
          ? this.connection.sendRequest(method, { unregisterations })
          : null
      }
      case 'workspace/diagnostic/refresh':
        this.outdated()
        return workspace?.diagnostics?.refreshSupport ? this.connection.sendRequest(method) : null
      case 'workspace/configuration':
        return (this.settings.sections = await this.connection.sendRequest(method, params))
      default:
        return this.connection.sendRequest(method, ...(params === undefined ? [] : [params]))
    }
  }

  notify(method: string, params: unknown): void {
    // It fails only when the editor has gone, and this process then ends.
    this.connection.sendNotification(method, params as object).catch(() => {})
  }

  /** Takes back what a server that has died had registered. */
  forgetRegistrations(): void {
    const unregisterations = [...this.registered].map(([id, method]) => ({ id, method }))
    this.request('client/unregisterCapability', { unregisterations }).catch(() => {})
  }
}
