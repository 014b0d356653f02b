// An error from tsserver can carry no link, so its hover gets one, to the manual's section for its code.
import * as vscode from 'vscode'

const command = 'casework.explain'
const isOwnCode = (code: unknown): boolean => /^880\d{3}$/.test(String(code))

function provideHover(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.Hover | undefined {
  const codes = vscode.languages
    .getDiagnostics(document.uri)
    .filter(({ code, range }) => isOwnCode(code) && range.contains(position))
    .map(({ code }) => Number(code))
  if (codes.length === 0) return undefined
  const links = [...new Set(codes)].map(
    (code) => `[TS${code} in the manual](command:${command}?%5B${code}%5D)`,
  )
  const text = new vscode.MarkdownString(links.join(', '))
  text.isTrusted = { enabledCommands: [command] }
  return new vscode.Hover(text)
}

export function linkErrors({ extensionUri }: vscode.ExtensionContext): vscode.Disposable[] {
  async function explain(code: number): Promise<void> {
    const page = await vscode.workspace.openTextDocument(
      vscode.Uri.joinPath(extensionUri, 'docs/errors.md'),
    )
    const { line } = page.positionAt(page.getText().indexOf(`\n### TS${code}`) + 1)
    await vscode.window.showTextDocument(page, {
      selection: page.lineAt(line).range,
      viewColumn: vscode.ViewColumn.Beside,
    })
  }
  return [
    vscode.commands.registerCommand(command, explain),
    vscode.languages.registerHoverProvider(['typescript', 'typescriptreact'], { provideHover }),
  ]
}
