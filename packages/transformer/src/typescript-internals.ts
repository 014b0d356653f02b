// Every use of TypeScript's private API. Tried with 5.0 to 5.9 and 6.0, and ts-patch 3 and 4.
import type TypeScript from 'typescript'

interface InternalSourceFile extends TypeScript.SourceFile {
  parseDiagnostics?: readonly TypeScript.DiagnosticWithLocation[]
  checkJsDirective?: { enabled: boolean }
  version?: string
  imports?: readonly TypeScript.Node[]
  moduleAugmentations?: readonly TypeScript.Node[]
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

/**
 * Builders tell a changed file by its version, which is the hash of the text on disk. The same
 * text lowers otherwise under other options or a newer Casework, which `lowering` stands for.
 */
export function copyVersion(
  from: InternalSourceFile,
  to: InternalSourceFile,
  lowering: string,
): void {
  to.version = from.version && `${from.version}${lowering}`
}

/** The tsconfig that these options were read from, and those that it extends. */
export function configFilesOf(options: TypeScript.CompilerOptions): string[] {
  const file = options.configFile as TypeScript.TsConfigSourceFile | undefined
  return file ? [file.fileName, ...(file.extendedSourceFiles ?? [])] : []
}

/** Whether ts-patch has made this compiler run plugins. */
export const isPatched = (ts: typeof TypeScript): boolean => 'originalCreateProgram' in ts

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

/** What tsserver has read of `package.json` files for a project. */
export const packageJsonCacheOf = (
  host: TypeScript.LanguageServiceHost & {
    getModuleResolutionCache?: () => TypeScript.ModuleResolutionCache | undefined
  },
): TypeScript.PackageJsonInfoCache | undefined =>
  host.getModuleResolutionCache?.()?.getPackageJsonInfoCache()

/** VS Code asks for fixes only for the codes on tsserver's own list, which no plugin is asked for. */
export function announceFixableCodes(
  ts: typeof TypeScript & { codefix?: { registerCodeFix(fix: object): void } },
  errorCodes: readonly number[],
): void {
  ts.codefix?.registerCodeFix({ errorCodes, getCodeActions: () => undefined })
}

/** The methods of a language service that tsserver calls, and that its types leave out. */
export interface InternalLanguageService extends TypeScript.LanguageService {
  getRegionSemanticDiagnostics(
    fileName: string,
    ranges: TypeScript.TextRange[],
  ): { diagnostics: TypeScript.Diagnostic[] } | undefined
  updateIsDefinitionOfReferencedSymbols(
    symbols: readonly TypeScript.ReferencedSymbol[],
    known: Set<TypeScript.DocumentSpan>,
  ): boolean
  mapCode(fileName: string, ...rest: unknown[]): readonly TypeScript.FileTextChanges[]
}

export const internalLanguageService = (
  service: TypeScript.LanguageService,
): InternalLanguageService => service as InternalLanguageService

/**
 * tsserver converts between offsets and lines through a program's copy of a file, for definitions
 * and declaration maps. This has it use the editor's own text for the scripts that `differs` picks.
 */
export function countLinesInScripts(
  server: TypeScript.server.ProjectService & {
    getSourceFileLike?: (fileName: string, ...rest: unknown[]) => object | undefined
  },
  differs: (script: TypeScript.server.ScriptInfo) => boolean,
): void {
  const original = server.getSourceFileLike?.bind(server)
  server.getSourceFileLike = (fileName, ...rest) => {
    const found = original?.(fileName, ...rest)
    const script = found && server.getScriptInfo(fileName)
    if (!script || !differs(script)) return found
    return {
      getLineAndCharacterOfPosition(position: number): TypeScript.LineAndCharacter {
        const { line, offset } = script.positionToLineOffset(position)
        return { line: line - 1, character: offset - 1 }
      },
      getPositionOfLineAndCharacter: (line: number, character: number): number =>
        script.lineOffsetToPosition(line + 1, character + 1),
    }
  }
}

/** Answers the questions that emit has for the checker, such as whether an import is used. */
export interface EmitResolver {
  markLinkedReferences?(node: TypeScript.Node): void
}

export interface EmitHost {
  writeFile: TypeScript.WriteFileCallback
}

/** Each file of an emit has a context of its own. That of `ts.transform` has no host. */
export interface InternalContext extends TypeScript.TransformationContext {
  getEmitResolver(): EmitResolver | undefined
  getEmitHost(): EmitHost | undefined
}

export const internalContext = (context: TypeScript.TransformationContext): InternalContext =>
  context as InternalContext

/** The resolver that `program` would itself emit `file` with. */
export function emitResolverOf(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  file: TypeScript.SourceFile,
): EmitResolver {
  const checker = program.getTypeChecker() as TypeScript.TypeChecker & {
    getEmitResolver(file: TypeScript.SourceFile): EmitResolver
  }
  const resolver = checker.getEmitResolver(file)
  // Checking a file marks the imports that it uses. Since 5.5, emit does that for an unchecked one.
  if (program.getCompilerOptions().noCheck || hasNoCheckComment(file)) {
    const mark = (node: TypeScript.Node): void => {
      const isExported = ts.isImportEqualsDeclaration(node) && !!node.modifiers
      if (ts.isImportDeclaration(node) || (ts.isImportEqualsDeclaration(node) && !isExported))
        return
      resolver.markLinkedReferences?.(node)
      ts.forEachChild(node, mark)
    }
    ts.forEachChild(file, mark)
  }
  return resolver
}

/** The names of the modules that a file imports, in any form, and of those that it augments. */
export const moduleNamesOf = (
  file: InternalSourceFile,
): Record<'imported' | 'augmented', readonly TypeScript.Node[]> => ({
  imported: file.imports ?? [],
  augmented: file.moduleAugmentations ?? [],
})

/** Only a builder's files have one. */
export const versionOfFile = (file: InternalSourceFile): string | undefined => file.version
