// The requests about how one file looks: its outline, folds, formatting, colours and hints.
import type TypeScript from 'typescript'
import * as Lsp from 'vscode-languageserver-protocol'
import { type Context, type Handler, type Handlers, locationOf } from './context.js'

const ofOneFile = (answer: Handler['answer']): Handler => ({ isOfOneFile: true, answer })

const { SymbolKind } = Lsp
const symbolKinds: Readonly<Record<string, Lsp.SymbolKind>> = {
  class: SymbolKind.Class,
  constructor: SymbolKind.Constructor,
  enum: SymbolKind.Enum,
  'enum member': SymbolKind.EnumMember,
  function: SymbolKind.Function,
  getter: SymbolKind.Property,
  interface: SymbolKind.Interface,
  method: SymbolKind.Method,
  module: SymbolKind.Namespace,
  property: SymbolKind.Property,
  setter: SymbolKind.Property,
  type: SymbolKind.Class,
}

function symbolsIn(
  context: Context,
  { childItems = [] }: TypeScript.NavigationTree,
): Lsp.DocumentSymbol[] {
  const positions = context.editor.inText(context.fileName)
  return childItems
    .filter(({ kind, text }) => kind !== 'alias' && text !== '')
    .map((item) => ({
      name: item.text,
      kind: symbolKinds[item.kind] ?? SymbolKind.Variable,
      range: positions.range(item.spans[0]!),
      selectionRange: positions.range(item.nameSpan ?? item.spans[0]!),
      children: symbolsIn(context, item),
    }))
}

const flattened = (
  uri: string,
  symbols: readonly Lsp.DocumentSymbol[],
  containerName?: string,
): Lsp.SymbolInformation[] =>
  symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flattened(uri, children, name),
  ])

function semanticTokens(
  { editor, service, fileName }: Context,
  { range }: { range?: Lsp.Range },
): Lsp.SemanticTokens {
  const positions = editor.inText(fileName)
  const wanted = range ? positions.span(range) : { start: 0, length: positions.text.length }
  const { spans } = service.getEncodedSemanticClassifications(fileName, wanted)
  const data: number[] = []
  let last = { line: 0, character: 0 }
  for (let index = 0; index < spans.length; index += 3) {
    const [offset = 0, length = 0, type = 0] = spans.slice(index, index + 3)
    if (offset < wanted.start || offset > wanted.start + wanted.length) continue
    const { start, end } = positions.range({ start: offset, length })
    const right = start.character - (start.line === last.line ? last.character : 0)
    data.push(
      start.line - last.line,
      right,
      end.character - start.character,
      type % 256,
      Math.floor(type / 256),
    )
    last = start
  }
  return { data }
}

export const layout: Handlers = {
  'textDocument/documentSymbol': ofOneFile((context) => {
    const symbols = symbolsIn(context, context.service.getNavigationTree(context.fileName))
    return context.settings.takesSymbolTrees
      ? symbols
      : flattened(context.uriOf(context.fileName), symbols)
  }),

  'textDocument/foldingRange': ofOneFile(({ editor, service, fileName }) =>
    service.getOutliningSpans(fileName).flatMap(({ textSpan, kind }): Lsp.FoldingRange[] => {
      const positions = editor.inText(fileName)
      const { start, end } = positions.range(textSpan)
      // The line of a closing bracket stays in view.
      const endLine =
        end.line -
        Number(/[)\]}`]/.test(positions.text.charAt(textSpan.start + textSpan.length - 1)))
      return endLine > start.line
        ? [{ startLine: start.line, endLine, ...(kind !== 'code' && { kind }) }]
        : []
    }),
  ),

  'textDocument/formatting': ofOneFile(
    ({ editor, service, settings, fileName }, { options }: Lsp.DocumentFormattingParams) =>
      editor
        .inText(fileName)
        .edits(
          service.getFormattingEditsForDocument(
            fileName,
            settings.format(options, editor.text(fileName)),
          ),
        ),
  ),
  'textDocument/rangeFormatting': ofOneFile(
    (
      { editor, service, settings, fileName },
      { options, range }: Lsp.DocumentRangeFormattingParams,
    ) => {
      const positions = editor.inText(fileName)
      const [start, end] = [positions.offset(range.start), positions.offset(range.end)]
      return positions.edits(
        service.getFormattingEditsForRange(
          fileName,
          start,
          end,
          settings.format(options, positions.text),
        ),
      )
    },
  ),
  'textDocument/onTypeFormatting': ofOneFile(
    (
      { editor, service, settings, fileName, offset },
      { options, ch }: Lsp.DocumentOnTypeFormattingParams,
    ) =>
      editor
        .inText(fileName)
        .edits(
          service.getFormattingEditsAfterKeystroke(
            fileName,
            offset,
            ch,
            settings.format(options, editor.text(fileName)),
          ),
        ),
  ),

  'textDocument/selectionRange': ofOneFile(
    ({ editor, service, fileName }, params: Lsp.SelectionRangeParams) => {
      const positions = editor.inText(fileName)
      const convert = ({ textSpan, parent }: TypeScript.SelectionRange): Lsp.SelectionRange => ({
        range: positions.range(textSpan),
        parent: parent && convert(parent),
      })
      return params.positions.map((each) =>
        convert(service.getSmartSelectionRange(fileName, positions.offset(each))),
      )
    },
  ),

  'textDocument/linkedEditingRange': ofOneFile(({ editor, service, fileName, offset }) => {
    const found = service.getLinkedEditingRangeAtPosition(fileName, offset)
    return (
      found && { ...found, ranges: found.ranges.map((span) => editor.inText(fileName).range(span)) }
    )
  }),

  'textDocument/semanticTokens/full': ofOneFile(semanticTokens),
  'textDocument/semanticTokens/range': ofOneFile(semanticTokens),

  'textDocument/inlayHint': {
    answer(context, { range }: Lsp.InlayHintParams) {
      const { editor, service, settings, fileName } = context
      const positions = editor.inText(fileName)
      const preferences = { includeInlayVariableTypeHints: settings.showsVariableTypes }
      return service
        .provideInlayHints(fileName, positions.span(range), preferences)
        .map((hint): Lsp.InlayHint => ({
          position: positions.position(hint.position),
          label:
            hint.displayParts?.map(({ text, file, span }) => ({
              value: text,
              ...(file &&
                span && { location: locationOf(context, { fileName: file, textSpan: span }) }),
            })) ?? hint.text,
          kind:
            hint.kind === editor.ts.InlayHintKind.Parameter
              ? Lsp.InlayHintKind.Parameter
              : Lsp.InlayHintKind.Type,
          paddingLeft: hint.whitespaceBefore,
          paddingRight: hint.whitespaceAfter,
        }))
    },
  },
}
