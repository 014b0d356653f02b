// Errors, and the edits that fix them or tidy a file.
import type TypeScript from 'typescript'
import * as Lsp from 'vscode-languageserver-protocol'
import { toUserEdits } from '../../editor/features/edits.js'
import { missingCasesId } from '../../editor/fixes.js'
import { uriOf } from '../files/shadow-paths.js'
import { fileChanges, originalOf } from '../native/service.js'
import { type Context, type Handlers, locationOf, workspaceEdit } from './context.js'

export function diagnosticsOf(context: Context): Lsp.Diagnostic[] {
  const { editor, service, fileName } = context
  const { ts } = editor
  const message = ({ messageText }: TypeScript.DiagnosticRelatedInformation): string =>
    ts.flattenDiagnosticMessageText(messageText, '\n')
  const spanOf = ({
    start = 0,
    length = 0,
  }: TypeScript.DiagnosticRelatedInformation): TypeScript.TextSpan => ({ start, length })
  const all = [
    service.getSyntacticDiagnostics,
    service.getSemanticDiagnostics,
    service.getSuggestionDiagnostics,
  ].flatMap((ask): TypeScript.Diagnostic[] => ask(fileName))
  return all.map((each) => ({
    source: 'ts',
    severity:
      each.category === ts.DiagnosticCategory.Warning
        ? Lsp.DiagnosticSeverity.Warning
        : Lsp.DiagnosticSeverity.Error,
    ...originalOf<Lsp.Diagnostic>(each),
    code: each.code,
    message: message(each),
    range: editor.inText(fileName).range(spanOf(each)),
    relatedInformation: each.relatedInformation?.map((note) => ({
      message: message(note),
      location: locationOf(context, { fileName: note.file!.fileName, textSpan: spanOf(note) }),
    })),
  }))
}

/** Kinds are a hierarchy: to ask for `source` is to ask for `source.fixAll.ts` too. */
const isWanted = (only: readonly string[], kind: string): boolean =>
  only.some((each) => `${kind}.`.startsWith(`${each}.`))

function quickFixes(context: Context, diagnostic: Lsp.Diagnostic): Lsp.CodeAction[] {
  const { editor, service, settings, fileName } = context
  const { start, length } = editor.inText(fileName).span(diagnostic.range)
  const format = settings.format()
  const action = (
    title: string,
    changes: readonly TypeScript.FileTextChanges[],
  ): Lsp.CodeAction => ({
    title,
    kind: Lsp.CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
    edit: workspaceEdit(context, changes),
  })
  return service
    .getCodeFixesAtPosition(fileName, start, start + length, [Number(diagnostic.code)], format, {})
    .flatMap((fix) => [
      action(fix.description, fix.changes),
      ...(fix.fixId === missingCasesId
        ? [
            action(
              fix.fixAllDescription!,
              service.getCombinedCodeFix({ type: 'file', fileName }, fix.fixId, format, {}).changes,
            ),
          ]
        : []),
    ])
}

function sourceActions(
  context: Context,
  params: Lsp.CodeActionParams,
  only: readonly string[],
): Lsp.CodeAction[] {
  const { editor, service, settings, fileName } = context
  const theirs = (kinds: readonly string[], range: Lsp.Range): Lsp.CodeAction[] =>
    editor.questions.ask<Lsp.CodeAction[]>('textDocument/codeAction', {
      textDocument: { uri: uriOf(fileName) },
      range,
      context: { only: kinds, diagnostics: [] },
    }) ?? []
  if (!editor.lowered(fileName)) return theirs(only, params.range)

  const { All, RemoveUnused, SortAndCombine } = editor.ts.OrganizeImportsMode
  const organizing = [
    ['source.organizeImports.ts', 'Organize Imports', All],
    ['source.removeUnusedImports.ts', 'Remove Unused Imports', RemoveUnused],
    ['source.sortImports.ts', 'Sort Imports', SortAndCombine],
  ] as const
  const fixingAll = isWanted(only, 'source.fixAll.ts')
    ? theirs(['source.fixAll.ts'], Lsp.Range.create(0, 0, 0, 0))
    : []
  return [
    ...organizing
      .filter(([kind]) => isWanted(only, kind))
      .map(([kind, title, mode]) => ({
        kind,
        title,
        edit: workspaceEdit(
          context,
          service.organizeImports({ type: 'file', fileName, mode }, settings.format(), {}),
        ),
      })),
    ...fixingAll.flatMap((action) => {
      const changes = toUserEdits(editor, fileName, fileChanges(editor, action.edit))
      return changes ? { ...action, edit: workspaceEdit(context, changes) } : []
    }),
  ]
}

export const errors: Handlers = {
  'textDocument/diagnostic': {
    answer: (context) => ({ kind: 'full', items: diagnosticsOf(context) }),
  },
  'textDocument/codeAction': {
    answer(context, params: Lsp.CodeActionParams) {
      const { diagnostics, only = ['quickfix'] } = params.context
      const sources = only.filter((each) => each.startsWith('source'))
      return [
        ...(isWanted(only, 'quickfix')
          ? diagnostics.flatMap((each) => quickFixes(context, each))
          : []),
        ...(sources.length > 0 ? sourceActions(context, params, sources) : []),
      ]
    },
  },
}
