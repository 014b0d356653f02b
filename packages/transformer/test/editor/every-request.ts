// Everything that an editor may ask, for the tests that must hold of all requests alike.
import { locationOf } from './server.js'

const atCursor = `quickinfo definition definitionAndBoundSpan typeDefinition implementation
  findSourceDefinition references rename documentHighlights completionInfo signatureHelp brace
  indentation docCommentTemplate jsxClosingTag linkedEditingRange selectionRange formatonkey
  prepareCallHierarchy provideCallHierarchyIncomingCalls provideCallHierarchyOutgoingCalls
  getApplicableRefactors getSpanOfEnclosingComment`.split(/\s+/)

const aboutFile = `syntacticDiagnosticsSync semanticDiagnosticsSync suggestionDiagnosticsSync
  navtree navbar getOutliningSpans encodedSemanticClassifications-full provideInlayHints format
  organizeImports fileReferences`.split(/\s+/)

/** What an editor asks after each keystroke. */
export const whileTyping = {
  atCursor: ['completionInfo', 'signatureHelp', 'quickinfo', 'documentHighlights', 'formatonkey'],
  aboutFile: aboutFile.slice(1, 8),
}

async function ask(server, name, commands, parameters) {
  const answers = commands.map(async (each) => [each, await server.about(each, name, parameters)])
  return Object.fromEntries(await Promise.all(answers))
}

/** The answers by command. Each request takes the parameters that it knows. */
export function askAtCursor(server, name, position, commands = atCursor) {
  const location = locationOf(server.text(name), position)
  const filesToSearch = [server.path(name)]
  return ask(server, name, commands, {
    ...location,
    locations: [location],
    filesToSearch,
    key: '\n',
  })
}

export function askAboutFile(server, name, commands = aboutFile) {
  const text = server.text(name)
  const end = locationOf(text, text.length)
  return ask(server, name, commands, {
    ...{ start: 0, length: text.length, format: '2020' },
    ...{ line: 1, offset: 1, endLine: end.line, endOffset: end.offset },
    scope: { type: 'file', args: { file: server.path(name) } },
  })
}

/** The edits of each refactoring that is offered for a range and then made. */
export async function refactorings(server, name, start, end) {
  const [from, to] = [start, end].map((position) => locationOf(server.text(name), position))
  const range = {
    ...{ startLine: from.line, startOffset: from.offset },
    ...{ endLine: to.line, endOffset: to.offset },
  }
  const offered = await server.about('getApplicableRefactors', name, {
    ...range,
    triggerReason: 'invoked',
  })
  const made = []
  for (const { name: refactor, actions } of offered) {
    for (const { name: action } of actions.filter((each) => !each.notApplicableReason)) {
      const found = await server.about('getEditsForRefactor', name, { ...range, refactor, action })
      if (found?.edits.length > 0) made.push({ action, edits: found.edits })
    }
  }
  return made
}

/** The names that lowering makes up, in any answer. `pen.ts` exports a `subject$` of its own. */
export const generatedNames = (answer) =>
  JSON.stringify(answer ?? '', (_, value) =>
    value?.data?.exportName === 'subject$' ? undefined : value,
  ).match(/\b[a-z]\w+\$(?!\{)\w*|\w+ \(case\)/gi) ?? []
