// Completion and signature help.
import type TypeScript from 'typescript'
import * as Lsp from 'vscode-languageserver-protocol'
import { Names } from '../../editor/features/names.js'
import { typingOffset } from '../../editor/typing.js'
import { uriOf } from '../files/shadow-paths.js'
import type { ItemData } from '../native/completion-service.js'
import { originalOf } from '../native/service.js'
import { type Context, docCommentOf, type Handlers, textOf } from './context.js'

const ownKinds: Readonly<Record<string, Lsp.CompletionItemKind>> = {
  'enum member': Lsp.CompletionItemKind.EnumMember,
  property: Lsp.CompletionItemKind.Field,
  const: Lsp.CompletionItemKind.Variable,
}

/** An editor asks for details only of the last list that it got. */
let lastCompletion: Pick<Context, 'fileName' | 'offset'> | undefined

/** Where the server's item stands for this entry. A binding has another name than its variable. */
function itemOf(entry: TypeScript.CompletionEntry): Lsp.CompletionItem {
  const theirs = originalOf<Lsp.CompletionItem>(entry)
  if (theirs && ((theirs.data as ItemData | undefined)?.name ?? theirs.label) === entry.name)
    return theirs
  return {
    label: entry.name,
    kind: ownKinds[entry.kind] ?? Lsp.CompletionItemKind.Constant,
    sortText: theirs?.sortText ?? entry.sortText,
    filterText: entry.filterText,
    insertText: entry.insertText,
    insertTextFormat: entry.isSnippet
      ? Lsp.InsertTextFormat.Snippet
      : Lsp.InsertTextFormat.PlainText,
    labelDetails: entry.labelDetails,
    commitCharacters: [],
    ...(entry.source && { data: { name: entry.name, source: entry.source } }),
  }
}

function complete(
  { editor, service, settings, fileName, offset }: Context,
  { context }: Lsp.CompletionParams,
): Lsp.CompletionList | undefined {
  const { snippetSupport, insertReplaceSupport } = settings.completion?.completionItem ?? {}
  const options = {
    ...context,
    includeCompletionsWithSnippetText: snippetSupport,
  } as TypeScript.GetCompletionsAtPositionOptions
  const found = service.getCompletionsAtPosition(fileName, offset, options)
  if (!found) return undefined
  lastCompletion = { fileName, offset }
  const positions = editor.inText(fileName)
  const cursor = positions.position(offset)
  const edited = (
    span: TypeScript.TextSpan,
  ): { range: Lsp.Range } | { insert: Lsp.Range; replace: Lsp.Range } => {
    const range = positions.range(span)
    return insertReplaceSupport
      ? { insert: { start: range.start, end: cursor }, replace: range }
      : { range }
  }
  const theirs = originalOf<Lsp.CompletionList>(found)
  const word = found.optionalReplacementSpan && edited(found.optionalReplacementSpan)
  const hasDefaults =
    !!theirs && !!settings.completion?.completionList?.itemDefaults?.includes('editRange')
  const items = found.entries.map((entry) => {
    const item = itemOf(entry)
    const where = entry.replacementSpan ? edited(entry.replacementSpan) : !hasDefaults && word
    return where
      ? { ...item, textEdit: { ...where, newText: entry.insertText ?? entry.name } }
      : item
  })
  const itemDefaults = {
    ...theirs?.itemDefaults,
    editRange: word && ('range' in word ? word.range : word),
  }
  return { isIncomplete: !!theirs?.isIncomplete, items, ...(hasDefaults && { itemDefaults }) }
}

function resolve({ editor, service }: Context, item: Lsp.CompletionItem): Lsp.CompletionItem {
  if (!lastCompletion) return item
  const { fileName, offset } = lastCompletion
  const { name = item.label, source }: ItemData = item.data ?? {}
  const details = service.getCompletionEntryDetails(
    fileName,
    offset,
    name,
    {},
    source,
    {},
    item as never,
  )
  if (!details) return item
  const changes = details.codeActions?.[0]?.changes[0]?.textChanges ?? []
  return {
    ...item,
    detail: textOf(details.displayParts),
    documentation: { kind: 'markdown', value: docCommentOf(details) },
    ...(changes.length > 0 && { additionalTextEdits: editor.inText(fileName).edits(changes) }),
  }
}

function signatureHelp(
  { editor, fileName, offset }: Context,
  { context }: Lsp.SignatureHelpParams,
): Lsp.SignatureHelp | undefined {
  const { ts } = editor
  const lowered = editor.lowered(fileName)
  const at = lowered ? typingOffset(lowered, offset)?.offset : offset
  if (at === undefined) return undefined
  // The call may be one that lowering put around a switch expression.
  const holds = (node: TypeScript.Node): node is TypeScript.CallExpression =>
    ts.isCallExpression(node) && node.arguments.pos <= at
  const call = lowered && ts.findAncestor(editor.nodeAt(fileName, at - 1), holds)
  if (call && lowered.map.segmentAt(call.arguments.pos - 1)?.kind === 'generated') return undefined
  const position = editor.inCode(fileName).position(at)
  const help = editor.questions.ask<Lsp.SignatureHelp>('textDocument/signatureHelp', {
    textDocument: { uri: uriOf(fileName) },
    position,
    context,
  })
  if (!help) return undefined
  const names = new Names(editor, fileName)
  const signatures = help.signatures.map(({ label, parameters, ...rest }) => ({
    ...rest,
    label: names.reword(label),
    parameters: parameters?.map((each) => ({
      ...each,
      label: names.reword(typeof each.label === 'string' ? each.label : label.slice(...each.label)),
    })),
  }))
  return { ...help, signatures }
}

export const typing: Handlers = {
  'textDocument/completion': { answer: complete },
  'completionItem/resolve': { answer: resolve },
  'textDocument/signatureHelp': { answer: signatureHelp },
}
