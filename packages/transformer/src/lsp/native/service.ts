// TypeScript 7's answers in the form of the language service, which the features speak. Each keeps the
// server's own under `lsp`, so that what no feature looks at reaches the editor unchanged.
import type TypeScript from 'typescript'
import { ResponseError } from 'vscode-jsonrpc'
import type * as Lsp from 'vscode-languageserver-protocol'
import { DiagnosticSeverity } from 'vscode-languageserver-protocol'
import { type InternalLanguageService, standInFile } from '../../typescript-internals.js'
import { fileOf, uriOf } from '../files/shadow-paths.js'
import { completionService } from './completion-service.js'
import type { NativeEditor } from './native-editor.js'
import { displayParts, markupText } from './signatures.js'

/** A name that no file has, to find what a rename puts around the new one. */
const newName = 'casework_new_name'

/** The server's own form of an answer that came from it. */
export const originalOf = <Original>(answer: object): Original | undefined =>
  (answer as { lsp?: Original }).lsp

export function fileChanges(
  editor: NativeEditor,
  edit: Lsp.WorkspaceEdit | null | undefined,
): TypeScript.FileTextChanges[] {
  const listed = (edit?.documentChanges ?? []).flatMap((each) =>
    'edits' in each ? [[each.textDocument.uri, each.edits as Lsp.TextEdit[]] as const] : [],
  )
  return [...Object.entries(edit?.changes ?? {}), ...listed].flatMap(([uri, edits]) => {
    const fileName = fileOf(uri)
    return fileName ? { fileName, textChanges: editor.inCode(fileName).changes(edits) } : []
  })
}

/** It has only the requests that `requests/` leads to, and of each answer the parts that the features read. */
export function nativeService(editor: NativeEditor): InternalLanguageService {
  const ask = <Answer>(method: string, params: object): Answer | null =>
    editor.questions.ask<Answer>(method, params)
  const about = (fileName: string): Lsp.TextDocumentIdentifier => ({ uri: uriOf(fileName) })
  const at = (fileName: string, offset: number): Lsp.TextDocumentPositionParams => ({
    textDocument: about(fileName),
    position: editor.inCode(fileName).position(offset),
  })

  function located(
    uri: string,
    range: Lsp.Range,
    lsp: object,
  ): (TypeScript.DocumentSpan & { name: string; lsp: object })[] {
    const fileName = fileOf(uri)
    if (!fileName) return []
    const positions = editor.inCode(fileName)
    const textSpan = positions.span(range)
    return [
      {
        fileName,
        textSpan,
        lsp,
        name: positions.text.slice(textSpan.start, textSpan.start + textSpan.length),
      },
    ]
  }

  const locations =
    (method: string) =>
    (fileName: string, offset: number): object[] =>
      [ask<Lsp.Location | (Lsp.Location | Lsp.LocationLink)[]>(method, at(fileName, offset)) ?? []]
        .flat()
        .flatMap((each) =>
          'uri' in each
            ? located(each.uri, each.range, each)
            : located(each.targetUri, each.targetSelectionRange, each),
        )

  const references = (fileName: string, offset: number): ReturnType<typeof located> =>
    (
      ask<Lsp.Location[]>('textDocument/references', {
        ...at(fileName, offset),
        context: { includeDeclaration: true },
      }) ?? []
    ).flatMap((each) => located(each.uri, each.range, each))

  function diagnostics(fileName: string, areHints: boolean): object[] {
    const { items = [] } =
      ask<Lsp.FullDocumentDiagnosticReport>('textDocument/diagnostic', {
        textDocument: about(fileName),
      }) ?? {}
    const inFile = ({ fileName: name, textSpan }: TypeScript.DocumentSpan): object => ({
      file: standInFile(editor.ts, name, editor.inCode(name).text),
      ...textSpan,
    })
    return items
      .filter(({ severity }) => (severity === DiagnosticSeverity.Hint) === areHints)
      .map((lsp) => ({
        file: editor.file(fileName),
        ...editor.inCode(fileName).span(lsp.range),
        code: Number(lsp.code),
        messageText: markupText(lsp.message),
        relatedInformation: lsp.relatedInformation?.flatMap(({ location, message }) =>
          located(location.uri, location.range, lsp).map((each) => ({
            ...inFile(each),
            messageText: message,
          })),
        ),
        lsp,
      }))
  }

  const callItem = (lsp: Lsp.CallHierarchyItem): object[] =>
    located(lsp.uri, lsp.selectionRange, lsp).map(({ fileName: file, textSpan }) => ({
      file,
      name: lsp.name,
      containerName: lsp.detail,
      selectionSpan: textSpan,
      span: editor.inCode(file).span(lsp.range),
      lsp,
    }))
  const callables = (fileName: string, offset: number): Lsp.CallHierarchyItem[] =>
    ask<Lsp.CallHierarchyItem[]>('textDocument/prepareCallHierarchy', at(fileName, offset)) ?? []
  const spansIn = (uri: string, ranges: readonly Lsp.Range[]): TypeScript.TextSpan[] =>
    ranges.flatMap((range) => located(uri, range, range)).map(({ textSpan }) => textSpan)

  const service: { [Request in keyof InternalLanguageService]?: (...request: never[]) => unknown } =
    {
      ...completionService(editor, at),
      getSyntacticDiagnostics: () => [],
      getSemanticDiagnostics: (fileName: string) => diagnostics(fileName, false),
      getSuggestionDiagnostics: (fileName: string) => diagnostics(fileName, true),
      getDefinitionAtPosition: locations('textDocument/definition'),
      getTypeDefinitionAtPosition: locations('textDocument/typeDefinition'),
      getImplementationAtPosition: (fileName: string, offset: number) =>
        locations('textDocument/implementation')(fileName, offset).map((each) => ({
          ...each,
          displayParts: [],
        })),

      getQuickInfoAtPosition(fileName: string, offset: number) {
        const hover = ask<Lsp.Hover>('textDocument/hover', at(fileName, offset))
        if (!hover) return undefined
        const [, signature = '', text = ''] = /^(?:```\w*\n([^]*?)\n```\n?)?([^]*)$/.exec(
          markupText(hover.contents as Lsp.MarkupContent),
        )!
        return {
          textSpan: hover.range
            ? editor.inCode(fileName).span(hover.range)
            : { start: offset, length: 0 },
          displayParts: displayParts(signature),
          documentation: text.trim() ? [{ kind: 'text', text: text.trim() }] : [],
        }
      },

      findReferences(fileName: string, offset: number) {
        const all = references(fileName, offset)
        return all.slice(0, 1).map((definition) => ({ definition, references: all }))
      },

      getDocumentHighlights(fileName: string, offset: number, fileNames: readonly string[]) {
        // The server highlights only in the file that it is asked about.
        if (fileNames.length > 1)
          return references(fileName, offset).map((each) => ({
            fileName: each.fileName,
            highlightSpans: [each],
          }))
        const found =
          ask<Lsp.DocumentHighlight[]>('textDocument/documentHighlight', at(fileName, offset)) ?? []
        return [
          {
            fileName,
            highlightSpans: found.flatMap((each) => located(uriOf(fileName), each.range, each)),
          },
        ]
      },

      getRenameInfo(fileName: string, offset: number) {
        const found = editor.questions.askOrFail<Lsp.Range | { range: Lsp.Range }>(
          'textDocument/prepareRename',
          at(fileName, offset),
        )
        if (!found || found instanceof ResponseError)
          return {
            canRename: false,
            localizedErrorMessage: found?.message ?? 'You cannot rename this element.',
          }
        const [{ textSpan, name }] = located(
          uriOf(fileName),
          'range' in found ? found.range : found,
          found,
        ) as [ReturnType<typeof located>[0]]
        return { canRename: true, triggerSpan: textSpan, displayName: name, fullDisplayName: name }
      },

      findRenameLocations(fileName: string, offset: number) {
        const edit = editor.questions.askOrFail<Lsp.WorkspaceEdit>('textDocument/rename', {
          ...at(fileName, offset),
          newName,
        })
        return fileChanges(editor, edit instanceof ResponseError ? null : edit).flatMap((file) =>
          file.textChanges.map(({ span, newText }) => {
            const [prefixText, suffixText] = newText.split(newName)
            return { fileName: file.fileName, textSpan: span, prefixText, suffixText }
          }),
        )
      },

      getNavigateToItems: (query: string) =>
        (ask<Lsp.SymbolInformation[]>('workspace/symbol', { query }) ?? []).flatMap((lsp) =>
          located(lsp.location.uri, lsp.location.range, lsp).map((each) => ({
            ...each,
            name: lsp.name,
            containerName: lsp.containerName,
          })),
        ),

      getCodeFixesAtPosition(
        fileName: string,
        start: number,
        end: number,
        codes: readonly number[],
      ) {
        const reported = diagnostics(fileName, false).concat(
          diagnostics(fileName, true),
        ) as TypeScript.DiagnosticWithLocation[]
        const here = reported.filter(
          (each) =>
            codes.includes(each.code) && each.start <= end && start <= each.start + each.length,
        )
        const range = editor.inCode(fileName).range({ start, length: end - start })
        const context = { only: ['quickfix'], diagnostics: here.map(originalOf) }
        return (
          ask<Lsp.CodeAction[]>('textDocument/codeAction', {
            textDocument: about(fileName),
            range,
            context,
          }) ?? []
        ).map((lsp) => ({ description: lsp.title, changes: fileChanges(editor, lsp.edit), lsp }))
      },

      getEditsForFileRename: (from: string, to: string) =>
        fileChanges(
          editor,
          ask<Lsp.WorkspaceEdit>('workspace/willRenameFiles', {
            files: [{ oldUri: uriOf(from), newUri: uriOf(to) }],
          }),
        ),

      /** A token's type is in its lowest byte, and its modifiers above. */
      getEncodedSemanticClassifications(fileName: string) {
        const { data = [] } =
          ask<Lsp.SemanticTokens>('textDocument/semanticTokens/full', {
            textDocument: about(fileName),
          }) ?? {}
        const spans: number[] = []
        for (let [index, line, character] = [0, 0, 0]; index < data.length; index += 5) {
          const [down = 0, right = 0, width = 0, type = 0, modifiers = 0] = data.slice(
            index,
            index + 5,
          )
          ;[line, character] = [line + down, down > 0 ? right : character + right]
          const { start, length } = editor
            .inCode(fileName)
            .span({ start: { line, character }, end: { line, character: character + width } })
          spans.push(start, length, type + modifiers * 256)
        }
        return { spans }
      },

      provideInlayHints(fileName: string, span: TypeScript.TextSpan) {
        const positions = editor.inCode(fileName)
        const { Parameter, Type } = editor.ts.InlayHintKind
        return (
          ask<Lsp.InlayHint[]>('textDocument/inlayHint', {
            textDocument: about(fileName),
            range: positions.range(span),
          }) ?? []
        ).map(({ label, position, kind, paddingLeft, paddingRight }) => ({
          text: typeof label === 'string' ? label : '',
          displayParts:
            typeof label === 'string'
              ? undefined
              : label.map(({ value, location }) => {
                  const [target] = location ? located(location.uri, location.range, location) : []
                  return { text: value, file: target?.fileName, span: target?.textSpan }
                }),
          position: positions.offset(position),
          kind: kind === 2 ? Parameter : Type,
          whitespaceBefore: paddingLeft,
          whitespaceAfter: paddingRight,
        }))
      },

      prepareCallHierarchy(fileName: string, offset: number) {
        const items = callables(fileName, offset).flatMap(callItem)
        return items.length > 0 ? items : undefined
      },
      provideCallHierarchyIncomingCalls: (fileName: string, offset: number) =>
        callables(fileName, offset)
          .slice(0, 1)
          .flatMap(
            (item) =>
              ask<Lsp.CallHierarchyIncomingCall[]>('callHierarchy/incomingCalls', { item }) ?? [],
          )
          .flatMap(({ from, fromRanges }) =>
            callItem(from).map((each) => ({
              from: each,
              fromSpans: spansIn(from.uri, fromRanges),
            })),
          ),
      provideCallHierarchyOutgoingCalls: (fileName: string, offset: number) =>
        callables(fileName, offset)
          .slice(0, 1)
          .flatMap(
            (item) =>
              ask<Lsp.CallHierarchyOutgoingCall[]>('callHierarchy/outgoingCalls', { item }) ?? [],
          )
          .flatMap(({ to, fromRanges }) =>
            callItem(to).map((each) => ({
              to: each,
              fromSpans: spansIn(uriOf(fileName), fromRanges),
            })),
          ),
    }
  return service as InternalLanguageService
}
