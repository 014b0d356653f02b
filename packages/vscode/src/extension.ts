// The language service is tsserver's, with the plugin that package.json contributes. This adds the rest.
import type * as vscode from 'vscode'
import { linkErrors } from './error-links.js'
import { showLoweredCode } from './lowered-code.js'
import { giveNotices } from './notices.js'

export function activate(context: vscode.ExtensionContext): void {
  context.subscriptions.push(...showLoweredCode(), ...linkErrors(context), ...giveNotices(context))
}
