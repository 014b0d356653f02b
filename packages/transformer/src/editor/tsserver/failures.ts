import type TypeScript from 'typescript'
import type { Overrides } from '../features/editor.js'
import { describeFailure } from './project.js'
import type { ProjectEditor } from './project-editor.js'

const listRequests =
  /Diagnostics$|Edits(For(Document|Range)|AfterKeystroke)$|Calls$|Comment$|Selection$/

/** "Nothing" in the form that tsserver expects of each request, where that is not `undefined`. */
function nothing(request: string): unknown {
  switch (request) {
    case 'getRegionSemanticDiagnostics':
    case 'getSpanOfEnclosingComment':
      return undefined
    case 'getRenameInfo':
      return { canRename: false, localizedErrorMessage: 'Casework failed. See the tsserver log.' }
    case 'getEncodedSemanticClassifications':
    case 'getEncodedSyntacticClassifications':
      return { spans: [], endOfLineState: 0 }
    case 'getApplicableRefactors':
    case 'getCodeFixesAtPosition':
    case 'getOutliningSpans':
    case 'provideInlayHints':
      return []
    default:
      return listRequests.test(request) ? [] : undefined
  }
}

/**
 * The project's service with the features' answers in the place of its own. A failure is logged.
 * About a lowered file the answer is then nothing; any other failure may well be TypeScript's, and
 * tsserver reports it to the editor as it would without the plugin.
 */
export function withFailuresLogged(
  editor: ProjectEditor,
  features: readonly Overrides[],
): TypeScript.LanguageService {
  const guard =
    (request: string, answer: (...parameters: never[]) => unknown) =>
    (...parameters: never[]): unknown => {
      const [fileName]: unknown[] = parameters
      if (typeof fileName === 'string' && !editor.documents.covers(fileName))
        return Reflect.get(editor.service, request).apply(editor.service, parameters)
      try {
        return answer(...parameters)
      } catch (error) {
        if (error instanceof editor.ts.OperationCanceledException) throw error
        editor.log(describeFailure(request, error))
        if (typeof fileName !== 'string' || !editor.lowered(fileName)) throw error
        return nothing(request)
      }
    }
  const guarded = features
    .flatMap((feature) => Object.entries(feature))
    .map(([request, answer]) => [request, guard(request, answer)])
  // Another plugin's service may be a proxy, whose methods a spread would copy unbound.
  const inherited = Object.entries(editor.service).map(([request, answer]) => [
    request,
    typeof answer === 'function' ? answer.bind(editor.service) : answer,
  ])
  return Object.fromEntries([...inherited, ...guarded])
}
