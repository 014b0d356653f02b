// TypeScript 7's own extension, which takes the place of tsserver when the user turns it on.
import * as vscode from 'vscode'

const ids = ['native-preview', 'vscode-typescript', 'vscode-typescript-nightly']

interface Params {
  readonly textDocument?: { readonly uri: string }
}

interface Api {
  /** Earlier versions lack it. */
  registerLspMiddleware?(
    method: string,
    transform: (result: unknown, context: { params: Params }) => unknown,
  ): vscode.Disposable
}

/** The setting has had two names. Without the extension, VS Code ignores it and runs tsserver. */
export function nativeExtension(): vscode.Extension<Api | undefined> | undefined {
  const isOn = ['js/ts', 'typescript'].some(
    (section) => vscode.workspace.getConfiguration(section).get('experimental.useTsgo') === true,
  )
  const installed = ids.map((id) => vscode.extensions.getExtension(`typescriptteam.${id}`))
  return isOn ? installed.find(Boolean) : undefined
}

const requests = `codeAction codeLens completion definition documentHighlight documentSymbol
  foldingRange formatting hover implementation inlayHint linkedEditingRange onTypeFormatting
  prepareCallHierarchy prepareRename rangeFormatting references rename selectionRange
  semanticTokens/full semanticTokens/range signatureHelp typeDefinition`.split(/\s+/)

/**
 * Empties its answers about the files that `casework lsp` serves. It reads them as they are on
 * disk, so those would be wrong, or ours a second time. Undefined where it does not allow that.
 */
export async function silence(
  extension: vscode.Extension<Api | undefined>,
  isServed: (uri: vscode.Uri) => boolean,
): Promise<vscode.Disposable | undefined> {
  const api = await extension.activate()
  if (!api?.registerLspMiddleware) return undefined
  const isOurs = (uri: string | undefined): boolean => !!uri && isServed(vscode.Uri.parse(uri))
  const empty = (name: string, nothing: unknown): vscode.Disposable =>
    api.registerLspMiddleware!(`textDocument/${name}`, (result, { params }) =>
      isOurs(params.textDocument?.uri) ? nothing : result,
    )
  return vscode.Disposable.from(
    empty('diagnostic', { kind: 'full', items: [] }),
    ...requests.map((name) => empty(name, null)),
    api.registerLspMiddleware(
      'workspace/symbol',
      (symbols) =>
        (symbols as { location: { uri: string } }[] | null)?.filter(
          ({ location }) => !isOurs(location.uri),
        ) ?? null,
    ),
  )
}
