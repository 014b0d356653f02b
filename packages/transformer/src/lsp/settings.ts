// What the editor can do, and what its user has set.
import type TypeScript from 'typescript'
import type * as Lsp from 'vscode-languageserver-protocol'
import { newLineOf } from '../editor/file-style.js'
import type { Encoding } from './positions.js'

interface Section {
  readonly format?: object
  readonly inlayHints?: { readonly variableTypes?: { readonly enabled?: boolean } }
}

export class Settings {
  readonly encoding: Encoding
  /** The sections `js/ts`, `typescript` and so on, as the server last got them. The first has the last word. */
  sections: readonly (Section | null)[] = []

  constructor(
    private readonly ts: typeof TypeScript,
    readonly capabilities: Lsp.ClientCapabilities,
  ) {
    const offered = capabilities.general?.positionEncodings?.find((each) =>
      /^utf-(8|16)$/.test(each),
    )
    this.encoding = offered === 'utf-8' ? offered : 'utf-16'
  }

  get completion(): Lsp.CompletionClientCapabilities | undefined {
    return this.capabilities.textDocument?.completion
  }

  get takesSymbolTrees(): boolean {
    return !!this.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
  }

  get showsVariableTypes(): boolean {
    return this.sections.some((each) => each?.inlayHints?.variableTypes?.enabled)
  }

  format(options?: Lsp.FormattingOptions, text = ''): TypeScript.FormatCodeSettings {
    const { tabSize = 2, insertSpaces = true } = options ?? {}
    return Object.assign(
      this.ts.getDefaultFormatCodeSettings(newLineOf(text)),
      ...this.sections
        .slice(0, 2)
        .map((each) => each?.format)
        .reverse(),
      { tabSize, indentSize: tabSize, convertTabsToSpaces: insertSpaces },
    )
  }

  /** The editor's, but for the answers that are read here, and the files, which are watched here. */
  forServer(): Lsp.ClientCapabilities {
    const { general, workspace, textDocument } = this.capabilities
    return {
      ...this.capabilities,
      general: { ...general, positionEncodings: [this.encoding] },
      workspace: {
        ...workspace,
        workspaceEdit: {},
        diagnostics: { refreshSupport: true },
        didChangeWatchedFiles: { dynamicRegistration: true },
      },
      textDocument: {
        ...textDocument,
        hover: { contentFormat: ['markdown'] },
        diagnostic: {
          ...textDocument?.publishDiagnostics,
          ...textDocument?.diagnostic,
          dynamicRegistration: false,
        },
        completion: {
          ...this.completion,
          completionList: { itemDefaults: ['editRange', 'commitCharacters'] },
        },
      },
    }
  }
}
