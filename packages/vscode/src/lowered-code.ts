// The command that shows a file's lowered code beside it, and keeps that up to date.
import { createRequire } from 'node:module'
import path from 'node:path'
import type TypeScript from 'typescript'
import * as vscode from 'vscode'
import { Projects } from '../../transformer/src/hosts/nearest-project.js'
import { lowerFile } from '../../transformer/src/lower/lower-file.js'
import { pluginOptions } from '../../transformer/src/options.js'
import { hintsFor } from '../../transformer/src/tsconfig.js'

const scheme = 'casework-lowered'

/** The editor's own: the project's may be version 7, or not be trusted. */
const loadCompiler = (): typeof TypeScript =>
  createRequire(path.join(vscode.env.appRoot, 'extensions/index.js'))(
    'typescript/lib/typescript.js',
  )

const loweredUri = (source: vscode.Uri): vscode.Uri =>
  vscode.Uri.from({
    scheme,
    path: source.path.replace(/\.\w+$/, '.lowered$&'),
    query: source.toString(),
  })

async function provideTextDocumentContent({ query }: vscode.Uri): Promise<string> {
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(query))
  const [text, fileName] = [document.getText(), document.fileName]
  const { ts, compilerOptions } = new Projects(loadCompiler).of(fileName)
  const options = pluginOptions(compilerOptions.plugins)
  return (
    lowerFile(ts, text, fileName, options, hintsFor(ts, fileName, compilerOptions))?.code ?? text
  )
}

export function showLoweredCode(): vscode.Disposable[] {
  const changes = new vscode.EventEmitter<vscode.Uri>()
  return [
    changes,
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: changes.event,
      provideTextDocumentContent,
    }),
    vscode.workspace.onDidChangeTextDocument(({ document: { uri } }) => {
      if (uri.scheme !== scheme) changes.fire(loweredUri(uri))
    }),
    vscode.commands.registerCommand('casework.showLowered', async () => {
      const source = vscode.window.activeTextEditor?.document.uri
      if (!source || source.scheme === scheme) return
      const placing = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false }
      await vscode.window.showTextDocument(loweredUri(source), placing)
    }),
  ]
}
