// While TypeScript 7's extension is on, each project's own `casework lsp` answers for its files.
import fs from 'node:fs'
import path from 'node:path'
import * as vscode from 'vscode'
import { LanguageClient } from 'vscode-languageclient/node'
import { findUp, installedPackage } from '../../transformer/src/cli/manifests.js'
import { pluginName } from '../../transformer/src/options.js'
import { nativeExtension, silence } from './native-extension.js'

const command = `node_modules/${pluginName}/bin/casework.js`
const languages = ['typescript', 'typescriptreact', 'javascript', 'javascriptreact']

const holds = (folder: string, fileName: string): boolean =>
  (fileName + path.sep).startsWith(path.join(folder, path.sep))

/** The outermost folder of the workspace that has Casework, so that no file has two servers. */
function rootOf(uri: vscode.Uri): string | undefined {
  const top = vscode.workspace.getWorkspaceFolder(uri)?.uri.fsPath
  let root: string | undefined
  for (let from = path.dirname(uri.fsPath); ; from = path.dirname(root)) {
    const found = findUp(command, from)
    const next = found && path.resolve(found, '../../../../..')
    if (!next || next === root || (root && !(top && holds(top, next)))) return root
    root = next
  }
}

/** Why a project that has Casework cannot be served. */
function obstacleIn(root: string): string | undefined {
  const off = 'or turn off "js/ts.experimental.useTsgo" for this workspace'
  if (!vscode.workspace.isTrusted)
    return `Casework's server is code of this project. Trust the workspace, ${off}.`
  if (!fs.existsSync(path.join(root, command, '../../dist/cli/lsp.js')))
    return `TypeScript 7's own server is on, and cannot read Casework's syntax. Update Casework in this project, ${off}.`
  const hasNative = ['typescript', '@typescript/native'].some(
    (name) => Number.parseFloat(installedPackage(name, root)?.version ?? '') >= 7.1,
  )
  return hasNative
    ? undefined
    : `TypeScript 7's own server is on, and cannot read Casework's syntax. Install TypeScript 7.1 in this project, ${off}.`
}

export function runLanguageServers(tell: (notice: string) => void): vscode.Disposable[] {
  const clients = new Map<string, LanguageClient>()
  let silenced: Promise<vscode.Disposable | undefined> | undefined
  const isServed = ({ scheme, fsPath }: vscode.Uri): boolean =>
    scheme === 'file' && [...clients.keys()].some((root) => holds(root, fsPath))

  function start(root: string): void {
    const uri = vscode.Uri.file(root)
    const pattern = { baseUri: uri.toString(), pattern: '**/*' }
    const client = new LanguageClient(
      'casework',
      'Casework',
      {
        command: process.execPath,
        args: [path.join(root, command), 'lsp', '--stdio'],
        options: { cwd: root, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
      },
      {
        workspaceFolder: { uri, name: path.basename(root), index: 0 },
        documentSelector: languages.map((language) => ({ language, scheme: 'file', pattern })),
        synchronize: { configurationSection: ['js/ts', 'typescript', 'javascript'] },
      },
    )
    clients.set(root, client)
    // The client shows a failure itself.
    client.start().catch(() => clients.delete(root))
  }

  function stop(): void {
    for (const client of clients.values()) client.dispose().catch(() => {})
    clients.clear()
  }

  function look(): void {
    const extension = nativeExtension()
    if (!extension) return stop()
    for (const { uri, languageId } of vscode.workspace.textDocuments) {
      const isSource = uri.scheme === 'file' && languageId.startsWith('typescript')
      const root = isSource && !isServed(uri) && rootOf(uri)
      if (!root) continue
      const obstacle = obstacleIn(root)
      if (obstacle) tell(obstacle)
      else start(root)
    }
    if (clients.size === 0) return
    silenced ??= silence(extension, isServed).then((result) => {
      if (!result)
        tell("Update the TypeScript 7 extension: this version shows errors in Casework's syntax.")
      return result
    })
  }

  look()
  return [
    vscode.workspace.onDidOpenTextDocument(look),
    vscode.workspace.onDidChangeConfiguration(look),
    vscode.workspace.onDidGrantWorkspaceTrust(look),
    vscode.extensions.onDidChange(look),
    new vscode.Disposable(() => {
      stop()
      void silenced?.then((each) => each?.dispose())
    }),
  ]
}
