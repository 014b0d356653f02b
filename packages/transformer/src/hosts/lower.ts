import type TypeScript from 'typescript'
import { type Diagnostic, loweringDiagnostics } from '../diagnostics/located.js'
import { lowerFile } from '../lower/lower-file.js'
import { type Options, readOptions } from '../options.js'
import { isLowerable } from '../syntax/parse.js'
import { withoutOmissions } from '../text/omissions.js'
import { createSourceMap, type SourceMap } from '../text/source-map.js'
import { loadTypeScript } from '../load-typescript.js'

export interface LowerOptions extends Options {
  /** Its extension says whether the text may hold JSX. The default is `module.ts`. */
  readonly fileName?: string | undefined
  /** Pass false if `code` is to be checked without that option, and its bindings keep their types. */
  readonly noImplicitAny?: boolean | undefined
  /** Pass true if `code` is only to be run, and it leaves out what only the type checker needs. */
  readonly run?: boolean | undefined
  /** The compiler to parse with. The default is the project's own. */
  readonly typescript?: typeof TypeScript | undefined
}

export interface LowerResult {
  /** Plain TypeScript, each line where it was. With nothing to lower, the text itself. */
  readonly code: string
  /** From `code` to the text; null with nothing to lower. */
  readonly map: SourceMap | null
  /** The errors that need no types. With any, `code` must not be run. */
  readonly diagnostics: readonly Diagnostic[]
}

const byteOrderMark = '\uFEFF'

/**
 * Lowers the variants and pattern switches of one file to plain TypeScript.
 *
 * @example
 * const { code, map, diagnostics } = lower('variant Light { case on, off }', { fileName: 'a.ts' })
 */
export function lower(text: string, options: LowerOptions = {}): LowerResult {
  if (typeof text !== 'string')
    throw new TypeError('lower() takes the text of a file, as a string.')
  const { fileName = 'module.ts', typescript = loadTypeScript(), noImplicitAny } = options
  const mark = text.startsWith(byteOrderMark) ? byteOrderMark : ''
  const settings = readOptions(options)
  const lowered =
    isLowerable(fileName) &&
    lowerFile(typescript, text.slice(mark.length), fileName, settings, { noImplicitAny })
  if (!lowered) return { code: text, map: null, diagnostics: [] }
  const result = options.run ? withoutOmissions(lowered) : lowered
  let map: SourceMap | undefined
  return {
    code: mark + result.code,
    get map() {
      return (map ??= createSourceMap(result, fileName))
    },
    diagnostics: loweringDiagnostics(lowered, fileName).map((each) => ({
      ...each,
      start: each.start + mark.length,
    })),
  }
}
