// Says, once in a workspace, why the editor may not agree with the build.
import path from 'node:path'
import * as vscode from 'vscode'
import { installedPackage } from '../../transformer/src/cli/manifests.js'
import { pluginName } from '../../transformer/src/options.js'
import { version } from '../../transformer/src/version.js'
import { nativeExtension } from './native-extension.js'

export function tellOnce({ workspaceState }: vscode.ExtensionContext, notice: string): void {
  if (workspaceState.get(notice)) return
  void workspaceState.update(notice, true)
  void vscode.window.showWarningMessage(notice)
}

export function compareVersions(tell: (notice: string) => void): vscode.Disposable {
  function look(): void {
    // The server is then the project's own.
    if (nativeExtension()) return
    for (const { document } of vscode.window.visibleTextEditors) {
      const { uri, languageId } = document
      const isSource = uri.scheme === 'file' && languageId.startsWith('typescript')
      const installed = isSource && installedPackage(pluginName, path.dirname(uri.fsPath))?.version
      if (installed && installed !== version)
        tell(
          `The Casework extension is version ${version}, and this project has ${installed}, so the editor and the build may disagree. Install the extension of the project's version.`,
        )
    }
  }
  look()
  return vscode.window.onDidChangeVisibleTextEditors(look)
}
