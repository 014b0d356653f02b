// Every use of TypeScript's private API. Tried with 5.0 to 5.9 and 6.0, and ts-patch 3 and 4.
import type TypeScript from 'typescript'

interface InternalSourceFile extends TypeScript.SourceFile {
  parseDiagnostics?: readonly TypeScript.DiagnosticWithLocation[]
  checkJsDirective?: { enabled: boolean }
  version?: string
  resolvedPath?: string
}

/** Builders ask this in place of `getSemanticDiagnostics`. */
export interface InternalProgram extends TypeScript.Program {
  getBindAndCheckDiagnostics: TypeScript.Program['getSemanticDiagnostics']
  getProgramDiagnostics: (file: TypeScript.SourceFile) => readonly TypeScript.Diagnostic[]
  writeFile: TypeScript.WriteFileCallback
}

export const internalProgram = (program: TypeScript.Program): InternalProgram =>
  program as InternalProgram

export const parseErrorsOf = (
  file: InternalSourceFile,
): readonly TypeScript.DiagnosticWithLocation[] => file.parseDiagnostics ?? []

export const hasNoCheckComment = (file: InternalSourceFile): boolean =>
  file.checkJsDirective?.enabled === false

/** Builders tell a changed file by its version, which is the hash of the text on disk. */
export function copyVersion(from: InternalSourceFile, to: InternalSourceFile): void {
  to.version = from.version
}

/** `createProgram` without ts-patch's wrapper, which would run every plugin a second time. */
export const unpatchedCreateProgram = (
  ts: typeof TypeScript & { originalCreateProgram?: typeof TypeScript.createProgram },
): typeof TypeScript.createProgram => ts.originalCreateProgram ?? ts.createProgram

/**
 * Ends the `resolvedPath` of a view. `.tsbuildinfo` stores that path with each error, and asks the
 * program for it on replay, which is how a replayed error finds the user's text again.
 */
export const viewSuffix = '.casework-source'

/** A stand-in for a lowered file that shows the user's text, for diagnostics to point into. */
export function viewWithText(file: InternalSourceFile, text: string): TypeScript.SourceFile {
  return Object.assign(Object.create(file) as InternalSourceFile, {
    text,
    end: text.length,
    lineMap: undefined,
    resolvedPath: `${file.resolvedPath}${viewSuffix}`,
  })
}

/** The `any` of an expression that has an error, or of a name that does not resolve. */
export const isErrorType = (type: TypeScript.Type & { intrinsicName?: string }): boolean =>
  type.intrinsicName === 'error' || type.intrinsicName === 'unresolved'

/** A second copy of a package's file, which the program that made it points at the first. */
export const isRedirect = (file: TypeScript.SourceFile & { redirectInfo?: unknown }): boolean =>
  file.redirectInfo !== undefined

/** A file that was never parsed, for the diagnostics of another compiler to point into. */
export function standInFile(
  ts: typeof TypeScript,
  fileName: string,
  text: string,
): TypeScript.SourceFile {
  const empty = ts.createSourceFile(fileName, '', ts.ScriptTarget.Latest)
  // Diagnostics are sorted by `path`.
  return Object.assign(viewWithText(empty, text), { path: fileName })
}
