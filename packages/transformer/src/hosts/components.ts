// The scripts of `.vue` and `.svelte` files, each lowered in its place.
import type TypeScript from 'typescript'
import { SourceError } from '../diagnostics/code-frame.js'
import { loweringDiagnostics } from '../diagnostics/located.js'
import { type LoweredFile, lowerFile } from '../lower/lower-file.js'
import type { Options } from '../options.js'
import { parseMasked } from '../syntax/masks/masked-tree.js'
import { Scopes } from '../syntax/scopes.js'
import { Lines } from '../text/lines.js'
import type { Mapped } from '../text/source-map.js'
import { SpanMap } from '../text/span-map.js'
import { slice, type Span, spanOf } from '../text/span.js'

export const isComponent = (fileName: string): boolean => /\.(vue|svelte)$/.test(fileName)

interface Script extends Span {
  readonly isTypeScript: boolean
  /** A name whose extension says whether it may hold JSX. */
  readonly fileName: string
}

const commentOrScript =
  /<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^'">])*(?<!\/)>)([^]*?)<\/script\s*>/g

const scriptsOf = (text: string): Script[] =>
  [...text.matchAll(commentOrScript)].flatMap(({ index, 1: tag, 2: content = '' }) => {
    if (!tag) return []
    const language = /\slang\s*=\s*["']?(\w+)/.exec(tag)?.[1] ?? ''
    const start = index + tag.length
    return {
      ...spanOf(start, start + content.length),
      isTypeScript: /^(tsx?|typescript)$/.test(language),
      fileName: language.endsWith('x') ? 'script.tsx' : 'script.ts',
    }
  })

export const lowerScript = (
  ts: typeof TypeScript,
  text: string,
  options: Options,
  fileName = 'script.ts',
  sharesScopeWith = '',
): LoweredFile | undefined =>
  lowerFile(ts, text, fileName, options, { sharesScopeWith, usesRequire: false })

export const scriptsWithSyntax = (
  ts: typeof TypeScript,
  text: string,
  options: Options,
): Script[] =>
  lowerEach(ts, text, options).flatMap(({ script, lowered }) => (lowered ? script : []))

function lowerEach(
  ts: typeof TypeScript,
  text: string,
  options: Options,
): { script: Script; lowered: LoweredFile | undefined }[] {
  const scripts = scriptsOf(text)
  // One script sees what another declares, so those names are no patterns.
  const declared = (script: Script): string[] => {
    const { tree } = parseMasked(ts, slice(text, script), script.fileName)
    return new Scopes(tree).declaredBy(tree.file.statements)
  }
  let taken = text
  return scripts.map((script) => {
    const others = scripts.filter((each) => each !== script).flatMap(declared)
    const globals = [...(options.globals ?? []), ...others]
    const lowered = lowerScript(
      ts,
      slice(text, script),
      { ...options, globals },
      script.fileName,
      taken,
    )
    taken += lowered?.code ?? ''
    return { script, lowered }
  })
}

/** @throws SourceError when a script has an error that needs no types */
export function lowerComponent(
  ts: typeof TypeScript,
  text: string,
  fileName: string,
  options: Options,
  textOf: (lowered: LoweredFile) => Mapped,
): Mapped | undefined {
  const map = new SpanMap()
  const renamed = new Map<string, string>()
  let [code, position] = ['', 0]
  const keepUntil = (end: number): void => {
    if (end > position) map.append(end - position, spanOf(position, end), 'kept')
    code += text.slice(position, end)
  }
  for (const { script, lowered } of lowerEach(ts, text, options)) {
    if (!lowered || !script.isTypeScript) continue
    refuseErrors(lowered, script.start, text, fileName)
    keepUntil(script.start)
    const own = textOf(lowered)
    for (const [variable, name] of own.renamed ?? []) renamed.set(variable, name)
    for (const { generated, source, kind } of own.map.segments) {
      const shifted = spanOf(script.start + source.start, script.start + source.end)
      map.append(generated.end - generated.start, shifted, kind)
    }
    code += own.code
    position = script.end
  }
  if (position === 0) return undefined
  keepUntil(text.length)
  return { text, code, map, renamed }
}

function refuseErrors(lowered: LoweredFile, offset: number, text: string, fileName: string): void {
  const lines = new Lines(text)
  const errors = loweringDiagnostics(lowered, fileName).map((each) => {
    const { line, column } = lines.locate(offset + each.start)
    return { ...each, start: offset + each.start, line: line + 1, column: column + 1 }
  })
  if (errors.length > 0) throw new SourceError(errors, text)
}
