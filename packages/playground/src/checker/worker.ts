// The worker that holds the compiler and the checker. It runs none of the user's code.
import ts from 'typescript'
import type { Answers, Fix, Problem, Reply, Request } from './answers.js'
import { fileName, service, setText } from './project.js'
import { runnable, withoutMapLink } from './runnable.js'

const format = { ...ts.getDefaultFormatCodeSettings('\n'), indentSize: 2, tabSize: 2 }
const preferences: ts.UserPreferences = {
  quotePreference: 'single',
  includeCompletionsWithInsertText: true,
}
const [mostProblems, mostWithFixes] = [100, 10]

const rangeOf = ({ start, length }: ts.TextSpan): { from: number; to: number } => ({
  from: start,
  to: start + length,
})

const fixesFor = ({ start = 0, length = 0, code }: ts.Diagnostic): Fix[] =>
  service
    .getCodeFixesAtPosition(fileName, start, start + length, [code], format, preferences)
    .filter(({ changes }) => changes.length === 1 && changes[0]!.fileName === fileName)
    .slice(0, 3)
    .map(({ description, changes }) => ({
      title: description,
      edits: changes[0]!.textChanges.map(({ span, newText }) => ({
        ...rangeOf(span),
        insert: newText,
      })),
    }))

function problems(): Problem[] {
  const syntactic = service.getSyntacticDiagnostics(fileName)
  const all = syntactic.length > 0 ? syntactic : service.getSemanticDiagnostics(fileName)
  return all.slice(0, mostProblems).map((each, index) => ({
    ...rangeOf({ start: each.start ?? 0, length: each.length ?? 0 }),
    severity: each.category === ts.DiagnosticCategory.Error ? 'error' : 'warning',
    code: each.code,
    message: ts.flattenDiagnosticMessageText(each.messageText, '\n'),
    fixes: index < mostWithFixes ? fixesFor(each) : [],
  }))
}

function emitted(): { code: string; map: string } | undefined {
  if (service.getSyntacticDiagnostics(fileName).length > 0) return undefined
  const { outputFiles } = service.getEmitOutput(fileName)
  const [code, map] = ['.mjs', '.map'].map(
    (end) => outputFiles.find(({ name }) => name.endsWith(end))?.text,
  )
  return code && map ? { code: withoutMapLink(code), map } : undefined
}

const answers: Answers = {
  compile: () => ({
    problems: problems(),
    lowered: service.getProgram()!.getSourceFile(fileName)!.text,
    javascript: emitted()?.code ?? '// There is no JavaScript until the errors are fixed.',
  }),

  runnable() {
    const output = emitted()
    return output && runnable(output.code, output.map)
  },

  hover(offset) {
    const info = service.getQuickInfoAtPosition(fileName, offset)
    return (
      info && {
        ...rangeOf(info.textSpan),
        signature: ts.displayPartsToString(info.displayParts),
        documentation: ts.displayPartsToString(info.documentation),
      }
    )
  },

  complete: (offset) =>
    (service.getCompletionsAtPosition(fileName, offset, preferences, format)?.entries ?? []).map(
      ({ name, kind, sortText, insertText = name, replacementSpan }) => ({
        label: name,
        kind,
        sortText,
        insert: insertText,
        range: replacementSpan && rangeOf(replacementSpan),
      }),
    ),
}

addEventListener('message', ({ data: { id, text, question, offset } }: MessageEvent<Request>) => {
  let reply: Reply
  try {
    setText(text)
    reply = { id, answer: answers[question](offset) }
  } catch (error) {
    reply = { id, failure: String(error) }
  }
  postMessage(reply)
})
// No request has this number: it says that the compiler has loaded.
postMessage({ id: 0, answer: undefined } satisfies Reply)
