// The language service is tsserver's, with the plugin that package.json contributes, or else `casework lsp`.
import type * as vscode from 'vscode'
import { linkErrors } from './error-links.js'
import { runLanguageServers } from './language-servers.js'
import { showLoweredCode } from './lowered-code.js'
import { compareVersions, tellOnce } from './notices.js'

export function activate(context: vscode.ExtensionContext): void {
  const tell = (notice: string): void => tellOnce(context, notice)
  context.subscriptions.push(
    ...showLoweredCode(),
    ...linkErrors(context),
    compareVersions(tell),
    ...runLanguageServers(tell),
  )
}
