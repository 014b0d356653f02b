import type TypeScript from 'typescript'
import { defaultRuntime, type Options } from '../options.js'
import type { ParsedFile } from '../syntax/model.js'
import { parse } from '../syntax/parse.js'
import type { Code } from '../text/edits.js'
import type { Mapped } from '../text/source-map.js'
import { Lowering, type Probes } from './lowering.js'
import { runtimeImport } from './runtime-import.js'
import { lowerSwitch } from './switch.js'
import { lowerVariant } from './variant.js'

/** A file with Casework syntax, as plain TypeScript. Even a file with errors has one. */
export interface LoweredFile extends Mapped {
  readonly parsed: ParsedFile
  readonly probes: Probes
  /** Each name that lowering made up, with the word that a message is to show for it. */
  readonly generatedNames: ReadonlyMap<string, string>
  /** The import of the runtime, as `code` has it; empty if the file needs none. */
  readonly runtimeImport: string
}

export interface HostHints {
  /** TypeScript's own parse of the text, which saves another. */
  readonly sourceFile?: TypeScript.SourceFile | undefined
  /** Whether only `import x = require()` compiles here. By default, the file's own style decides. */
  readonly usesRequire?: boolean | undefined
}

/** Lowers one file, whose text has no byte-order mark. Undefined means that it stays as it is. */
export function lowerFile(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
  options: Options = {},
  hints: HostHints = {},
): LoweredFile | undefined {
  const parsed = parse(ts, text, fileName, options, hints.sourceFile)
  if (!parsed) return undefined
  const hasErrors = parsed.syntaxErrors.length + parsed.problems.length > 0
  const lowering = new Lowering(text, hints.usesRequire ?? parsed.usesRequire, hasErrors)
  const { offset, afterStatement } = parsed.importAt

  // Filled last, when all that the file needs is known.
  const imports: Code[] = []
  const carrier = parsed.variants.find((each) => afterStatement && each.span.end === offset)
  if (!carrier) lowering.edits.insert(offset, imports)
  for (const variant of parsed.variants) {
    lowerVariant(lowering, variant, variant === carrier ? imports : '')
  }

  const enclosingEnds: number[] = []
  for (const statement of parsed.switches) {
    while ((enclosingEnds.at(-1) ?? Infinity) <= statement.span.start) enclosingEnds.pop()
    lowerSwitch(lowering, statement, enclosingEnds.length)
    enclosingEnds.push(statement.span.end)
  }

  const statement = runtimeImport(lowering, options.runtime ?? defaultRuntime)
  const separator = text[offset - 1] === ';' ? ' ' : '; '
  if (statement) imports.push(afterStatement && !carrier ? separator + statement : `${statement} `)
  const { probes, generatedNames } = lowering
  return {
    text,
    parsed,
    probes,
    generatedNames,
    runtimeImport: statement,
    ...lowering.edits.apply(),
  }
}
