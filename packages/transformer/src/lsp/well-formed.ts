// The parameters that are read here, before TypeScript's server could refuse them.
import { ErrorCodes, ResponseError } from 'vscode-jsonrpc'
import {
  Position,
  Range,
  TextDocumentIdentifier,
  TextDocumentItem,
} from 'vscode-languageserver-protocol'

const isText = (value: unknown): boolean => typeof value === 'string'
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** For the methods that match, a parameter and its test. */
const needed: readonly (readonly [RegExp, string, (value: unknown) => boolean])[] = [
  [/^textDocument\//, 'textDocument', TextDocumentIdentifier.is],
  [/\/didOpen$/, 'textDocument', TextDocumentItem.is],
  [/\/didChange$/, 'contentChanges', Array.isArray],
  [
    /^textDocument\/(hover|\w*[dD]efinition|implementation|references|documentHighlight|\w*[rR]ename|prepareCallHierarchy|completion|signatureHelp|onTypeFormatting|linkedEditingRange)$/,
    'position',
    Position.is,
  ],
  [/\/(codeAction|inlayHint|rangeFormatting|range)$/, 'range', Range.is],
  [/\/codeAction$/, 'context', (value) => isRecord(value) && Array.isArray(value.diagnostics)],
  [/\/rename$/, 'newName', isText],
  [/\/selectionRange$/, 'positions', Array.isArray],
  [/^completionItem\//, 'label', isText],
  [
    /^callHierarchy\//,
    'item',
    (value) => isRecord(value) && isText(value.uri) && Range.is(value.selectionRange),
  ],
  [/^workspace\/symbol$/, 'query', isText],
  [/\/willRenameFiles$/, 'files', Array.isArray],
]

export function requireWellFormed(method: string, params: unknown): void {
  for (const [methods, name, isRight] of needed) {
    if (methods.test(method) && !(isRecord(params) && isRight(params[name])))
      throw new ResponseError(ErrorCodes.InvalidParams, `'${method}' lacks a valid '${name}'.`)
  }
}
