// Lets the scenarios, which speak tsserver's protocol, run against `casework lsp`.
import { fileURLToPath } from 'node:url'
import { LspClient, uriOf } from './lsp-client.js'
import { locationOf, offsetOf, Server } from './server.js'

const position = ({ line, offset }) => ({ line: line - 1, character: offset - 1 })
const location = ({ line, character }) => ({ line: line + 1, offset: character + 1 })
const span = ({ start, end }) => ({ start: location(start), end: location(end) })
const placed = ({ uri, range }) => ({ file: fileURLToPath(uri), ...span(range) })
const edit = ({ range, newText }) => ({ ...span(range), newText })
const changesOf = ({ changes = {} } = {}) =>
  Object.entries(changes).map(([uri, edits]) => ({
    fileName: fileURLToPath(uri),
    textChanges: edits.map(edit),
  }))
const parts = (text) => (text ? [{ text, kind: 'text' }] : [])
const kinds = { 6: 'method', 7: 'property', 10: 'enum', 22: 'enum member' }
const options = { tabSize: 2, insertSpaces: true }

export class LspServer extends Server {
  opened = new Set()

  constructor(folder) {
    super(folder)
    this.client = new LspClient(folder)
  }

  stop() {
    return this.client.stop()
  }

  newLog() {
    return this.client.heard
      .splice(0)
      .flatMap(({ params }) => /^Casework: (.*(\n +at .*){0,4})/.exec(params.message)?.[1] ?? [])
  }

  async reported(...names) {
    const found = []
    for (const name of names) found.push([name, await this.diagnostics(name)])
    return Object.fromEntries(found)
  }

  async request(command, given = {}) {
    const { client } = this
    const file = given.file ?? given.scope?.args.file
    const ask = (method, more) =>
      client.about(method, file, { ...(given.line && { position: position(given) }), ...more })
    const whole = () => ({
      start: { line: 0, character: 0 },
      end: position(locationOf(this.text(file), Infinity)),
    })
    const diagnostics = async (isHint) =>
      (await ask('diagnostic')).items.filter(({ severity }) => (severity === 4) === isHint)
    const converted = ({ range, code, message, severity, relatedInformation }) => ({
      ...span(range),
      code,
      text: message,
      category: severity === 2 ? 'warning' : 'error',
      relatedInformation: relatedInformation?.map((note) => ({
        message: note.message,
        span: placed(note.location),
      })),
    })
    const calls = async (method) =>
      client.request(`callHierarchy/${method}`, { item: (await ask('prepareCallHierarchy'))[0] })
    const tree = ({ name, kind, selectionRange, children }) => ({
      text: name,
      kind: kinds[kind],
      nameSpan: span(selectionRange),
      childItems: children?.map(tree),
    })

    switch (command) {
      case 'configure':
        return void Object.assign(this, given.preferences)
      case 'updateOpen':
        for (const { file, fileContent: text } of given.openFiles ?? [])
          await (this.opened.size === this.opened.add(file).size
            ? client.change(file, { text })
            : client.open(file, text))
        for (const file of given.closedFiles ?? [])
          await (this.opened.delete(file), client.close(file))
        for (const { fileName, textChanges } of given.changedFiles ?? [])
          await client.change(
            fileName,
            ...textChanges.map(({ start, end, newText }) => ({
              range: { start: position(start), end: position(end) },
              text: newText,
            })),
          )
        return undefined
      case 'syntacticDiagnosticsSync':
        return []
      case 'semanticDiagnosticsSync':
      case 'suggestionDiagnosticsSync':
        return (await diagnostics(command.startsWith('sug'))).map(converted)
      case 'quickinfo': {
        const hover = await ask('hover')
        const [, displayString, documentation] =
          /^```typescript\n([^]*?)\n```\n([^]*)/.exec(hover?.contents.value) ?? []
        return hover && { displayString, documentation, tags: [], ...span(hover.range) }
      }
      case 'definition':
        return (await ask('definition')).map(placed)
      case 'definitionAndBoundSpan':
        return { definitions: await this.request('definition', given) }
      case 'references': {
        const [all, uses] = await Promise.all(
          [true, false].map((includeDeclaration) =>
            ask('references', { context: { includeDeclaration } }),
          ),
        )
        return {
          refs: all.map((each) => ({
            ...placed(each),
            isDefinition: !JSON.stringify(uses).includes(JSON.stringify(each)),
          })),
        }
      }
      case 'documentHighlights':
        return [
          {
            highlightSpans: ((await ask('documentHighlight')) ?? []).map(({ range }) =>
              span(range),
            ),
          },
        ]
      case 'rename':
        return ask('rename', { newName: '¦' }).then(
          (found) => ({
            info: {},
            locs: changesOf(found).map(({ fileName, textChanges }) => ({
              file: fileName,
              locs: textChanges.map((each) => ({
                ...each,
                prefixText: each.newText.split('¦')[0],
                suffixText: each.newText.split('¦')[1],
              })),
            })),
          }),
          ({ message }) => ({ info: { localizedErrorMessage: message }, locs: [] }),
        )
      case 'completionInfo': {
        const list = await ask('completion')
        this.items = list?.items ?? []
        const entries = this.items.map(
          ({ label, insertText, labelDetails, insertTextFormat, data }) => ({
            name: label,
            insertText: this.includeCompletionsWithSnippetText
              ? insertText
              : insertText?.replace(/\$\{\d:(\w+)\}/g, '$1'),
            isSnippet: insertTextFormat === 2,
            labelDetails,
            data: data?.source && { exportName: label },
          }),
        )
        return (
          list && {
            entries,
            optionalReplacementSpan: this.items[0]?.textEdit && span(this.items[0].textEdit.range),
          }
        )
      }
      case 'completionEntryDetails': {
        const item = await client.request(
          'completionItem/resolve',
          this.items.find(({ label }) => label === given.entryNames[0].name),
        )
        const changes = [{ fileName: file, textChanges: item.additionalTextEdits?.map(edit) }]
        return [
          {
            displayParts: parts(item.detail),
            documentation: parts(item.documentation?.value),
            codeActions: [{ changes }],
          },
        ]
      }
      case 'signatureHelp': {
        const help = await ask('signatureHelp')
        const items = help?.signatures.map(({ label }) => ({
          prefixDisplayParts: parts(label),
          parameters: [],
          suffixDisplayParts: [],
        }))
        return (
          help && {
            items,
            argumentIndex: help.signatures[0].activeParameter ?? help.activeParameter,
            applicableSpan: { start: given },
          }
        )
      }
      case 'getCodeFixes': {
        const here = (await diagnostics(false))
          .filter(({ code }) => given.errorCodes.includes(code))
          .slice(0, 1)
        const actions = await ask('codeAction', {
          range: here[0].range,
          context: { diagnostics: here },
        })
        this.fixingAll = actions.find(({ title }) => title.startsWith('Add all'))
        return actions.map(({ title, edit }) => ({ description: title, changes: changesOf(edit) }))
      }
      case 'getCombinedCodeFix':
        return { changes: changesOf(this.fixingAll.edit) }
      case 'organizeImports':
        return changesOf(
          (
            await ask('codeAction', {
              range: whole(),
              context: { diagnostics: [], only: ['source.organizeImports'] },
            })
          )[0]?.edit,
        )
      case 'getEditsForFileRename':
        return changesOf(
          await client.request('workspace/willRenameFiles', {
            files: [{ oldUri: uriOf(given.oldFilePath), newUri: uriOf(given.newFilePath) }],
          }),
        )
      case 'navtree':
      case 'navbar':
        return { childItems: (await ask('documentSymbol')).map(tree) }
      case 'navto':
        return (await client.request('workspace/symbol', { query: given.searchValue })).map(
          ({ location }) => placed(location),
        )
      case 'getOutliningSpans':
        return (await ask('foldingRange')).map(({ startLine, endLine }) => ({
          textSpan: { start: { line: startLine + 1 }, end: { line: endLine + 2 } },
        }))
      case 'format':
        return (await ask('formatting', { options })).map(edit)
      case 'formatonkey':
        return (await ask('onTypeFormatting', { options, ch: given.key }))?.map(edit)
      case 'encodedSemanticClassifications-full': {
        const { data = [] } = (await ask('semanticTokens/full')) ?? {}
        const spans = []
        for (let [at, line, character] = [0, 0, 0]; at < data.length; at += 5) {
          ;[line, character] = [line + data[at], data[at + 1] + (data[at] > 0 ? 0 : character)]
          spans.push(
            offsetOf(this.text(file), location({ line, character })),
            data[at + 2],
            data[at + 3],
          )
        }
        return { spans }
      }
      case 'provideInlayHints':
        return (await ask('inlayHint', { range: whole() })).map(({ position, label }) => ({
          position: location(position),
          text: label.map?.(({ value }) => value).join('') ?? label,
        }))
      case 'provideCallHierarchyIncomingCalls':
        return (await calls('incomingCalls')).map(({ from, fromRanges }) => ({
          from: { name: from.name, containerName: from.detail },
          fromSpans: fromRanges.map(span),
        }))
      case 'provideCallHierarchyOutgoingCalls':
        return calls('outgoingCalls')
      default:
        throw new Error(`The protocol has nothing for '${command}'.`)
    }
  }
}
