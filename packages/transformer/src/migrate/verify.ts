import type { Diagnostic, SourceFile } from 'typescript'
import { lineAt } from './edits/lines.js'
import type { SourceLocation, Snapshot } from './project/snapshot.js'

/** Why something was left as it is. */
export interface Obstacle {
  readonly place: SourceLocation
  readonly reason: string
}

interface Extent {
  /** The one file to check. */
  readonly only?: string | undefined
  /** Whether there is no need to try writing declarations. */
  readonly keepsTypes?: boolean
}

/**
 * The errors that `after` has and `before` has not. Files are checked as they are asked for,
 * the changed ones first, since an error is most often there.
 *
 * @example
 * const [obstacle] = addedErrors(before, before.with(texts), () => {})
 */
export function* addedErrors(
  before: Snapshot,
  after: Snapshot,
  progress: (activity: string) => void,
  { only, keepsTypes }: Extent = {},
): Generator<Obstacle> {
  const isChanged = ({ fileName }: SourceFile): number =>
    Number(before.textOf(fileName) !== after.textOf(fileName))
  const files = after.files
    .filter(({ fileName }) => only === undefined || fileName === only)
    .sort((a, b) => isChanged(b) - isChanged(a))

  for (const [index, file] of files.entries()) {
    progress(`Checking the result: file ${index + 1} of ${files.length}`)
    const errors = errorsOf(after, file, keepsTypes)
    const old = errors.length > 0 && before.program.getSourceFile(file.fileName)
    const known = old
      ? errorsOf(before, old, keepsTypes).map((error) => marksOf(before, old, error))
      : []
    for (const error of errors) {
      const { message, site } = marksOf(after, file, error)
      const match = known.findIndex((each) => each.message === message || each.site === site)
      const reason = `the result would not compile (${message})`
      if (match >= 0) known.splice(match, 1)
      else yield { place: placeOfError(after, file, error), reason }
    }
  }
}

/** An old error is known by its words or, where they name a type that changed, by its untouched line. */
function marksOf(
  snapshot: Snapshot,
  file: SourceFile,
  error: Diagnostic,
): { message: string; site: string } {
  const { text, line } = placeOfError(snapshot, file, error)
  return { message: describe(snapshot, error), site: `${error.code} ${text.split('\n')[line - 1]}` }
}

export function placeOfError(
  snapshot: Snapshot,
  file: SourceFile,
  error: Diagnostic,
): SourceLocation {
  const text = snapshot.textOf(file.fileName)
  return { fileName: file.fileName, text, line: lineAt(text, error.start ?? 0) }
}

export const describe = ({ ts }: Snapshot, { code, messageText }: Diagnostic): string =>
  `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]}`

function errorsOf(
  { ts, program, project }: Snapshot,
  file: SourceFile,
  keepsTypes = false,
): Diagnostic[] {
  const { declaration, composite } = project.options
  const declares = (declaration || composite) && !file.isDeclarationFile && !keepsTypes
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declares ? program.getDeclarationDiagnostics(file) : []),
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error)
}
