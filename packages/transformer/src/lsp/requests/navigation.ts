// Hover, definitions, references, rename, symbols and calls.
import type TypeScript from 'typescript'
import { ResponseError } from 'vscode-jsonrpc'
import * as Lsp from 'vscode-languageserver-protocol'
import { fileOf } from '../files/shadow-paths.js'
import { originalOf } from '../native/service.js'
import {
  type Context,
  docCommentOf,
  type Handler,
  type Handlers,
  locationOf,
  textOf,
  workspaceEdit,
} from './context.js'

const locations = (
  request:
    'getDefinitionAtPosition' | 'getTypeDefinitionAtPosition' | 'getImplementationAtPosition',
): Handler => ({
  needsAllFiles: request === 'getImplementationAtPosition',
  answer: (context) =>
    context.service[request](context.fileName, context.offset)?.map((each) =>
      locationOf(context, each),
    ),
})

function renameInfo({ service, fileName, offset }: Context): TypeScript.RenameInfoSuccess {
  const info = service.getRenameInfo(fileName, offset, {})
  if (!info.canRename)
    throw new ResponseError(Lsp.LSPErrorCodes.RequestFailed, info.localizedErrorMessage)
  return info
}

function callItem(context: Context, item: TypeScript.CallHierarchyItem): Lsp.CallHierarchyItem {
  const positions = context.editor.inText(item.file)
  return {
    kind: originalOf<Lsp.CallHierarchyItem>(item)!.kind,
    name: item.name,
    detail: item.containerName,
    uri: context.uriOf(item.file),
    range: positions.range(item.span),
    selectionRange: positions.range(item.selectionSpan),
  }
}

const placeOfItem = (
  { editor }: Context,
  { uri, selectionRange }: Lsp.CallHierarchyItem,
): [string, number] => [fileOf(uri)!, editor.inText(fileOf(uri)!).offset(selectionRange.start)]

export const navigation: Handlers = {
  'textDocument/hover': {
    answer({ editor, service, fileName, offset }): Lsp.Hover | undefined {
      const info = service.getQuickInfoAtPosition(fileName, offset)
      if (!info) return undefined
      const signature = textOf(info.displayParts)
      const value = (signature && `\`\`\`typescript\n${signature}\n\`\`\`\n`) + docCommentOf(info)
      return {
        contents: { kind: 'markdown', value },
        range: editor.inText(fileName).range(info.textSpan),
      }
    },
  },
  'textDocument/definition': locations('getDefinitionAtPosition'),
  'textDocument/typeDefinition': locations('getTypeDefinitionAtPosition'),
  'textDocument/implementation': locations('getImplementationAtPosition'),

  'textDocument/references': {
    needsAllFiles: true,
    answer(context, params: Lsp.ReferenceParams) {
      const { service, fileName, offset } = context
      const left =
        (!params.context?.includeDeclaration &&
          service.getDefinitionAtPosition(fileName, offset)) ||
        []
      const isLeft = (found: TypeScript.DocumentSpan): boolean =>
        left.some(
          (each) =>
            each.fileName === found.fileName &&
            Math.abs(each.textSpan.start - found.textSpan.start) <= 1,
        )
      return service
        .getReferencesAtPosition(fileName, offset)
        ?.filter((each) => !isLeft(each))
        .map((each) => locationOf(context, each))
    },
  },

  'textDocument/documentHighlight': {
    isOfOneFile: true,
    answer: ({ editor, service, fileName, offset }) =>
      service
        .getDocumentHighlights(fileName, offset, [fileName])?.[0]
        ?.highlightSpans.map((each): Lsp.DocumentHighlight => ({
          kind: originalOf<Lsp.DocumentHighlight>(each)?.kind ?? Lsp.DocumentHighlightKind.Read,
          range: editor.inText(fileName).range(each.textSpan),
        })),
  },

  'textDocument/prepareRename': {
    answer: (context) =>
      context.editor.inText(context.fileName).range(renameInfo(context).triggerSpan),
  },

  'textDocument/rename': {
    needsAllFiles: true,
    answer(context, { newName }: Lsp.RenameParams) {
      renameInfo(context)
      const found = context.service.findRenameLocations(
        context.fileName,
        context.offset,
        false,
        false,
        { providePrefixAndSuffixTextForRename: true },
      )
      const files = (found ?? []).map(
        ({ fileName, textSpan, prefixText = '', suffixText = '' }) => ({
          fileName,
          textChanges: [{ span: textSpan, newText: prefixText + newName + suffixText }],
        }),
      )
      return workspaceEdit(context, files)
    },
  },

  'workspace/symbol': {
    needsAllFiles: true,
    answer: (context, { query }: Lsp.WorkspaceSymbolParams) =>
      context.service.getNavigateToItems(query).map((each) => ({
        ...originalOf<Lsp.SymbolInformation>(each),
        name: each.name,
        containerName: each.containerName,
        location: locationOf(context, each),
      })),
  },

  'workspace/willRenameFiles': {
    needsAllFiles: true,
    answer: (context, { files }: Lsp.RenameFilesParams) =>
      workspaceEdit(
        context,
        files.flatMap(({ oldUri, newUri }) =>
          context.service.getEditsForFileRename(fileOf(oldUri)!, fileOf(newUri)!, {}, {}),
        ),
      ),
  },

  'textDocument/prepareCallHierarchy': {
    answer: (context) =>
      [context.service.prepareCallHierarchy(context.fileName, context.offset) ?? []]
        .flat()
        .map((each) => callItem(context, each)),
  },
  'callHierarchy/incomingCalls': {
    needsAllFiles: true,
    answer: (context, { item }: Lsp.CallHierarchyIncomingCallsParams) =>
      context.service
        .provideCallHierarchyIncomingCalls(...placeOfItem(context, item))
        .map(({ from, fromSpans }) => ({
          from: callItem(context, from),
          fromRanges: fromSpans.map((span) => context.editor.inText(from.file).range(span)),
        })),
  },
  'callHierarchy/outgoingCalls': {
    needsAllFiles: true,
    answer: (context, { item }: Lsp.CallHierarchyOutgoingCallsParams) =>
      context.service
        .provideCallHierarchyOutgoingCalls(...placeOfItem(context, item))
        .map(({ to, fromSpans }) => ({
          to: callItem(context, to),
          fromRanges: fromSpans.map((span) => context.editor.inText(fileOf(item.uri)!).range(span)),
        })),
  },
}
