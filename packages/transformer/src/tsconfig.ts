// Reads a tsconfig.json, and what in it bears on lowering, for every host.
import type TypeScript from 'typescript'
import type { HostHints } from './lower/lower-file.js'

type Compiler = typeof TypeScript

export interface ReadSettings {
  /** Options that take the place of the file's. */
  readonly overrides?: TypeScript.CompilerOptions
  /** Saves the walk through the project's folders. */
  readonly skipsFiles?: boolean
  /** Stands in for the disk. */
  readonly system?: TypeScript.System
}

/** Without a `config`, the file could not be read at all. */
export function readTsconfig(
  ts: Compiler,
  fileName: string,
  { overrides, skipsFiles, system = ts.sys }: ReadSettings = {},
): { config: TypeScript.ParsedCommandLine | undefined; errors: readonly TypeScript.Diagnostic[] } {
  const fatal: TypeScript.Diagnostic[] = []
  const config = ts.getParsedCommandLineOfConfigFile(fileName, overrides, {
    ...system,
    ...(skipsFiles && { readDirectory: () => [] }),
    onUnRecoverableConfigFileDiagnostic: (error) => fatal.push(error),
  })
  return { config, errors: config ? ts.getConfigFileParsingDiagnostics(config) : fatal }
}

/** Whether one of the checks of `strict` is on, as they all are by default from TypeScript 6. */
export const isCheckOn = (
  { version }: Pick<Compiler, 'version'>,
  options: Pick<TypeScript.CompilerOptions, 'strict' | 'noImplicitAny' | 'strictNullChecks'>,
  check: 'noImplicitAny' | 'strictNullChecks',
): boolean => options[check] ?? options.strict ?? parseInt(version) >= 6

type FormatOf = () => TypeScript.ResolutionMode

/**
 * What the compiler's options ask of the lowered text of a file.
 *
 * @param formatOf gives the module format that Node takes the file for, where the host knows it
 */
export function hintsFor(
  ts: Compiler,
  fileName: string,
  options: TypeScript.CompilerOptions,
  formatOf: FormatOf = () => ts.getImpliedNodeFormatForFile(fileName, undefined, ts.sys, options),
): HostHints {
  return {
    usesRequire: needsRequire(ts, fileName, options, formatOf),
    noImplicitAny: isCheckOn(ts, options, 'noImplicitAny'),
    ...(targetsES5(ts, options) && { keepsNames: true }),
  }
}

/** Before TypeScript 6 it is the default, unless the module kind is one of Node's. */
export const targetsES5 = (
  { ScriptTarget, ModuleKind, version }: Compiler,
  { target, module = ModuleKind.CommonJS }: TypeScript.CompilerOptions,
): boolean =>
  target === undefined
    ? parseInt(version) < 6 && !(module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext)
    : target < ScriptTarget.ES2015

/** Under `verbatimModuleSyntax`, a CommonJS file may not hold an `import` declaration. */
function needsRequire(
  { ModuleKind }: Compiler,
  fileName: string,
  { module, verbatimModuleSyntax }: TypeScript.CompilerOptions,
  formatOf: FormatOf,
): boolean {
  if (!verbatimModuleSyntax) return false
  const followsNode =
    module !== undefined && module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext
  return followsNode
    ? formatOf() === ModuleKind.CommonJS
    : module === ModuleKind.CommonJS || fileName.endsWith('.cts')
}
