// What the answer to one request is made with.
import type TypeScript from 'typescript'
import type * as Lsp from 'vscode-languageserver-protocol'
import type { Documented } from '../../editor/features/names.js'
import type { InternalLanguageService } from '../../typescript-internals.js'
import type { NativeEditor } from '../native/native-editor.js'
import type { Settings } from '../settings.js'

export interface Context {
  readonly editor: NativeEditor
  /** The features, which answer in the user's text. */
  readonly service: InternalLanguageService
  readonly settings: Settings
  /** That of the request's document, and the offset of its position, where it has those. */
  readonly fileName: string
  readonly offset: number
  /** As the editor spells it, if it has the file open. */
  uriOf(fileName: string): string
}

export interface Handler {
  answer(context: Context, params: never): unknown
  /** Whether TypeScript's own answer is right for a file with nothing to lower. */
  readonly isOfOneFile?: boolean
  /** Whether it looks at files that the document does not import. */
  readonly needsAllFiles?: boolean
}

export type Handlers = Readonly<Record<string, Handler>>

export const locationOf = (
  { editor, uriOf }: Context,
  { fileName, textSpan }: TypeScript.DocumentSpan,
): Lsp.Location => ({
  uri: uriOf(fileName),
  range: editor.inText(fileName).range(textSpan),
})

export function workspaceEdit(
  { editor, uriOf }: Context,
  files: readonly TypeScript.FileTextChanges[],
): Lsp.WorkspaceEdit {
  const changes: Record<string, Lsp.TextEdit[]> = {}
  for (const { fileName, textChanges } of files)
    (changes[uriOf(fileName)] ??= []).push(...editor.inText(fileName).edits(textChanges))
  return { changes }
}

export const textOf = (parts: readonly TypeScript.SymbolDisplayPart[] = []): string =>
  parts.map(({ text }) => text).join('')

export const docCommentOf = ({ documentation, tags = [] }: Documented): string =>
  [textOf(documentation), ...tags.map(({ name, text }) => `*@${name}* ${textOf(text)}`)]
    .filter(Boolean)
    .join('\n\n')
