// Says, once in a workspace, why the editor may not agree with the build.
import path from 'node:path'
import * as vscode from 'vscode'
import { installedPackage } from '../../transformer/src/cli/manifests.js'
import { pluginName } from '../../transformer/src/options.js'
import { version } from '../../transformer/src/version.js'

/** The setting has had two names. */
const nativeServerSetting = (): string | undefined =>
  ['js/ts', 'typescript']
    .map((section) => `${section}.experimental.useTsgo`)
    .find((name) => vscode.workspace.getConfiguration().get(name) === true)

function noticesFor({ uri, languageId }: vscode.TextDocument): string[] {
  const isSource = uri.scheme === 'file' && languageId.startsWith('typescript')
  const installed = isSource && installedPackage(pluginName, path.dirname(uri.fsPath))?.version
  if (!installed) return []
  const setting = nativeServerSetting()
  return [
    installed !== version &&
      `The Casework extension is version ${version}, and this project has ${installed}, so the editor and the build may disagree. Install the extension of the project's version.`,
    setting &&
      `TypeScript 7's own server is on, and cannot read Casework's syntax. Turn off "${setting}" for this workspace.`,
  ].filter((notice) => typeof notice === 'string')
}

export function giveNotices({ workspaceState }: vscode.ExtensionContext): vscode.Disposable[] {
  function look(): void {
    for (const notice of vscode.window.visibleTextEditors.flatMap((each) =>
      noticesFor(each.document),
    )) {
      if (workspaceState.get(notice)) continue
      void workspaceState.update(notice, true)
      void vscode.window.showWarningMessage(notice)
    }
  }
  look()
  return [
    vscode.window.onDidChangeVisibleTextEditors(look),
    vscode.workspace.onDidChangeConfiguration(look),
  ]
}
