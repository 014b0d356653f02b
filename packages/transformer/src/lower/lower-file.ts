import type TypeScript from 'typescript'
import { defaultRuntime, type Options } from '../options.js'
import type { Arm, ParsedFile, PatternSwitch } from '../syntax/model.js'
import { parse } from '../syntax/parse.js'
import { type Code, mark } from '../text/edits.js'
import type { WithOmissions } from '../text/omissions.js'
import { slice, spanOf } from '../text/span.js'
import { LimitExceeded } from './limits.js'
import { Lowering, type Probes, type Repeat } from './lowering.js'
import { runtimeImport } from './runtime-import.js'
import { lowerSwitches } from './switches.js'
import { lowerVariant } from './variant.js'

/** A file with Casework syntax, as plain TypeScript. Even a file with errors has one. */
export interface LoweredFile extends WithOmissions {
  readonly parsed: ParsedFile
  readonly probes: Probes
  /** Each name that lowering made up, with the word that a message is to show for it. */
  readonly generatedNames: ReadonlyMap<string, string>
  /** For each arm of a chain of `?:`, the variable that holds each of its bindings. */
  readonly variables: ReadonlyMap<Arm, ReadonlyMap<string, string>>
  readonly repeats: readonly Repeat[]
  /** The import of the runtime, as `code` has it; empty if the file needs none. */
  readonly runtimeImport: string
}

export interface HostHints {
  /** TypeScript's own parse of the text, which saves another. */
  readonly sourceFile?: TypeScript.SourceFile | undefined
  /** Whether only `import x = require()` compiles here. By default, the file's own style decides. */
  readonly usesRequire?: boolean | undefined
  /** Whether that option is on, so that a `var` takes the type of what it is assigned. By default it is. */
  readonly noImplicitAny?: boolean | undefined
  /** Whether variables must run under the names that are checked, as for ES5, where the compiler renames them too. */
  readonly keepsNames?: boolean | undefined
  /** Whether no checker reads it, so that it can do without the syntax that Babel's presets refuse. */
  readonly onlyRuns?: boolean | undefined
  /**
   * Whether only a linter reads it. The import then goes last, constructors are properties, which need no `this`,
   * and what gives the user's code no scope or type is left out, since every rule pays for each node.
   */
  readonly isLinted?: boolean | undefined
  /**
   * For one script of a component, the others: code in the same scope, whose names are taken.
   * Such a script is a module even with no `import`.
   */
  readonly sharesScopeWith?: string | undefined
}

/** Lowers one file, whose text has no byte-order mark. Undefined means that it stays as it is. */
export function lowerFile(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
  options: Options = {},
  hints: HostHints = {},
): LoweredFile | undefined {
  const parsed = parse(
    ts,
    text,
    fileName,
    options,
    hints.sourceFile,
    hints.sharesScopeWith !== undefined,
  )
  if (!parsed) return undefined
  try {
    return lowerParsed(text, parsed, options, hints)
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error
    // As after a syntax error, the compiler is to go no further.
    return lowerParsed(
      text,
      { ...parsed, switches: [], tries: [], misplacedTries: [], syntaxErrors: [error.problem] },
      options,
      hints,
      parsed.switches,
    )
  }
}

/** @param omitted switches to leave out altogether */
function lowerParsed(
  text: string,
  parsed: ParsedFile,
  options: Options,
  hints: HostHints,
  omitted: readonly PatternSwitch[] = [],
): LoweredFile {
  const hasErrors = parsed.syntaxErrors.length + parsed.problems.length > 0
  const lowering = new Lowering(text, hints.usesRequire ?? parsed.usesRequire, hasErrors, hints)
  const { offset, afterStatement } = hints.isLinted
    ? { offset: text.length, afterStatement: false }
    : parsed.importAt

  for (const { span, form } of omitted)
    lowering.edits.replace(
      span,
      form.kind === 'statement' || form.kind === 'constElse' ? '{}' : 'undefined',
    )

  // Filled last, when all that the file needs is known.
  const imports: Code[] = []
  const carrier = parsed.variants.find((each) => afterStatement && each.span.end === offset)
  if (!carrier && !hints.isLinted) lowering.edits.insert(offset, imports)
  for (const variant of parsed.variants) {
    lowerVariant(lowering, variant, variant === carrier ? imports : '')
  }

  const problems = [...parsed.problems, ...lowerSwitches(lowering, parsed)]

  if (hints.isLinted) lowering.edits.wrap(spanOf(0, offset), '', ['\n;', imports])
  const statement = runtimeImport(lowering, options.runtime ?? defaultRuntime, parsed.isModule)
  const separator = text[offset - 1] === ';' ? ' ' : '; '
  const importSpan = { start: 0, end: 0 }
  const marked = [
    mark((at) => (importSpan.start = at)),
    statement,
    mark((at) => (importSpan.end = at)),
  ]
  if (statement) imports.push(afterStatement && !carrier ? [separator, marked] : [marked, ' '])
  const { probes, generatedNames, variables, renamed, repeats } = lowering
  const result = lowering.edits.apply()
  return {
    text,
    parsed: { ...parsed, problems },
    probes,
    generatedNames,
    variables,
    renamed,
    repeats,
    runtimeImport: slice(result.code, importSpan),
    ...result,
  }
}
