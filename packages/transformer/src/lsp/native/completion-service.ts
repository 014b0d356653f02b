// TypeScript 7's completions in the form of the language service.
import type TypeScript from 'typescript'
import type * as Lsp from 'vscode-languageserver-protocol'
import type { NativeEditor } from './native-editor.js'
import { displayParts, markupText } from './signatures.js'

/** What the server keeps in an item, to find it again. */
export interface ItemData {
  readonly name?: string
  readonly source?: string
}

export const rangeOfEdit = (edit: Lsp.Range | Lsp.TextEdit | { replace: Lsp.Range }): Lsp.Range =>
  'replace' in edit ? edit.replace : 'range' in edit ? edit.range : edit

export const completionService = (
  editor: NativeEditor,
  at: (fileName: string, offset: number) => Lsp.TextDocumentPositionParams,
): object => ({
  getCompletionsAtPosition(
    fileName: string,
    offset: number,
    { triggerCharacter, triggerKind = 1 }: TypeScript.GetCompletionsAtPositionOptions,
  ) {
    const lsp = editor.questions.ask<Lsp.CompletionList>('textDocument/completion', {
      ...at(fileName, offset),
      context: { triggerKind, triggerCharacter },
    })
    if (!lsp) return undefined
    const positions = editor.inCode(fileName)
    const range = lsp.itemDefaults?.editRange
    return {
      lsp,
      isMemberCompletion: /(?<!\.\.)\.\s*[\p{ID_Continue}$#]*$/u.test(
        positions.text.slice(Math.max(0, offset - 200), offset),
      ),
      optionalReplacementSpan: range && positions.span(rangeOfEdit(range)),
      entries: lsp.items.map((item) => {
        const { name = item.label, source }: ItemData = item.data ?? {}
        const { textEdit } = item
        return {
          name,
          source,
          // A source that ends in a slash is no module, but a kind of entry.
          data: source && !source.endsWith('/') && item.data,
          insertText: textEdit?.newText ?? item.insertText,
          replacementSpan: textEdit && positions.span(rangeOfEdit(textEdit)),
          lsp: item,
        }
      }),
    }
  },

  /** The last argument is the whole item. */
  getCompletionEntryDetails(fileName: string, ...rest: unknown[]) {
    const item = rest.at(-1) as Lsp.CompletionItem
    const lsp =
      item.data && editor.questions.ask<Lsp.CompletionItem>('completionItem/resolve', item)
    if (!lsp) return undefined
    const textChanges = editor.inCode(fileName).changes(lsp.additionalTextEdits ?? [])
    return {
      displayParts: displayParts(lsp.detail ?? ''),
      documentation: [{ kind: 'text', text: markupText(lsp.documentation) }],
      codeActions: [{ description: '', changes: [{ fileName, textChanges }] }],
    }
  },
})
