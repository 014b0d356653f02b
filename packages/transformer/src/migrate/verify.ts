import type { Diagnostic, SourceFile } from 'typescript'
import type { Place, Snapshot } from './project/snapshot.js'

/** Why something was left as it is. */
export interface Obstacle {
  readonly place: Place
  readonly reason: string
}

/**
 * For each file in turn, the first error that `after` has there and `before` has not. Files are
 * checked as they are asked for, the changed ones first, since an error is most often there.
 *
 * @example
 * const [obstacle] = addedErrors(before, before.with(texts), () => {})
 */
export function* addedErrors(
  before: Snapshot,
  after: Snapshot,
  progress: (activity: string) => void,
  only?: string,
): Generator<Obstacle> {
  const isChanged = ({ fileName }: SourceFile): number =>
    Number(before.textOf(fileName) !== after.textOf(fileName))
  const files = after.files
    .filter(({ fileName }) => only === undefined || fileName === only)
    .sort((a, b) => isChanged(b) - isChanged(a))

  for (const [index, file] of files.entries()) {
    progress(`Checking the result: file ${index + 1} of ${files.length}`)
    const errors = errorsOf(after, file)
    const old = errors.length > 0 && before.program.getSourceFile(file.fileName)
    const known = old ? errorsOf(before, old).map((error) => describe(before, error)) : []
    const added = errors.find((error) => {
      const match = known.indexOf(describe(after, error))
      return match < 0 || !known.splice(match, 1)
    })
    if (!added) continue
    const reason = `the result would not compile (${describe(after, added)})`
    yield { place: placeOfError(after, file, added), reason }
  }
}

export function placeOfError(snapshot: Snapshot, file: SourceFile, error: Diagnostic): Place {
  const text = snapshot.textOf(file.fileName)
  return { fileName: file.fileName, text, line: text.slice(0, error.start ?? 0).split('\n').length }
}

export const describe = ({ ts }: Snapshot, { code, messageText }: Diagnostic): string =>
  `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]}`

function errorsOf({ ts, program, project }: Snapshot, file: SourceFile): Diagnostic[] {
  const { declaration, composite } = project.options
  const declares = (declaration || composite) && !file.isDeclarationFile
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(declares ? program.getDeclarationDiagnostics(file) : []),
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error)
}
