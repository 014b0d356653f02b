import type TypeScript from 'typescript'
import { catalogue, type Problem, problem } from '../diagnostics/catalogue.js'
import type { Options } from '../options.js'
import { spanOf } from '../text/span.js'
import { parseErrorsOf } from '../typescript-internals.js'
import { foreignSpellings } from './foreign-spellings.js'
import { parseMasked } from './masks/masked-tree.js'
import type { ParsedFile } from './model.js'
import { importPosition, isModule, usesRequire } from './module-facts.js'
import { mayNeedLowering } from './quick-test.js'
import { Scopes } from './scopes.js'
import { readSwitches } from './switches.js'
import { readVariants, thenCase } from './variants.js'

/** Whether a file of this name may hold Casework syntax. */
export const isLowerable = (fileName: string): boolean =>
  /\.(tsx|[cm]?ts)$/.test(fileName) && !/\.d\.([cm]ts|([^./\\]+\.)?ts)$/.test(fileName)

/**
 * The variants and pattern switches of a file, or undefined if it has no Casework syntax.
 *
 * @param parsed TypeScript's own parse of `text`, where the host has one already
 * @param isComponent whether the text is a module whatever it holds
 */
export function parse(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
  options: Options = {},
  parsed?: TypeScript.SourceFile,
  isComponent = false,
): ParsedFile | undefined {
  if (!mayNeedLowering(text)) return undefined
  try {
    return read(ts, text, fileName, options, parsed, isComponent)
  } catch (error) {
    // TypeScript's parser recurses, and so overflows the stack on some thousands of brackets.
    if (!(error instanceof RangeError) && (error as Error).name !== 'RangeError') throw error
    return {
      variants: [],
      switches: [],
      tries: [],
      misplacedTries: [],
      syntaxErrors: [problem('tooDeepToParse', spanOf(0))],
      problems: [],
      warnings: [],
      importAt: { offset: 0, afterStatement: false },
      usesRequire: false,
      isModule: false,
    }
  }
}

function read(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
  { runtime, globals = [] }: Options,
  parsed: TypeScript.SourceFile | undefined,
  isComponent: boolean,
): ParsedFile | undefined {
  const masked = parseMasked(ts, text, fileName, parsed)
  const { tree } = masked
  const problems: Problem[] = []
  const warnings: Problem[] = []
  const variants = readVariants(masked, runtime, problems)
  warnings.push(...variants.flatMap(thenCase))
  const facts = {
    tree,
    variants,
    globals,
    scopes: new Scopes(tree),
    isModule: isComponent || isModule(tree),
  }
  const { switches, ...tries } = readSwitches(facts, masked, problems, warnings)
  const foreign = foreignSpellings(masked)
  if (
    !masked.hasMasks &&
    variants.length + switches.length + problems.length + foreign.length === 0
  )
    return undefined

  const syntaxErrors = parseErrorsOf(tree.file).map(
    ({ code, messageText, start, length }): Problem => ({
      code,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      span: tree.unmask(start, start + length),
    }),
  )
  // A `variant` with no name is not lowered, and so is no text that a compiler could go on with.
  const unnamed = problems.filter(
    ({ code, span }) =>
      code === catalogue.unnamedVariant.code &&
      [...masked.keywordVariants].some((node) => tree.span(node).start === span.start),
  )
  return {
    variants,
    switches,
    ...tries,
    // What the parser makes of the text after a foreign spelling is no further mistake.
    syntaxErrors: foreign.length > 0 ? foreign : [...syntaxErrors, ...unnamed],
    problems: foreign.length > 0 ? [] : problems.filter((each) => !unnamed.includes(each)),
    warnings,
    importAt: importPosition(tree),
    usesRequire: usesRequire(tree),
    isModule: facts.isModule,
  }
}
