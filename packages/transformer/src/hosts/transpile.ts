// For hosts that must give JavaScript, one file at a time, and check no types.
import type TypeScript from 'typescript'
import { withInlineMap } from '../text/emitted-maps.js'
import { type Mapped, retargetSourceMap, type SourceMap } from '../text/source-map.js'
import type { Project } from './nearest-project.js'
import { refuseSyntaxErrors } from './syntax-errors.js'

export interface Module {
  readonly fileName: string
  /** What its map calls it. */
  readonly source: string
  readonly text: string
  readonly lowered: Mapped | undefined
  readonly isEcmaScript: boolean
  /** Whether `import()` in CommonJS becomes `require` too. */
  readonly requiresAlways?: boolean
}

/**
 * The JavaScript of one file, with a source map that leads to the user's text.
 *
 * @throws SourceError when the file does not parse
 */
export function transpile(
  { ts, compilerOptions }: Project,
  { fileName, source, text, lowered, isEcmaScript, requiresAlways }: Module,
  transformers?: TypeScript.CustomTransformers,
): string {
  // With no package.json to read, `transpileModule` tells the format by the extension alone.
  const hasJsx = fileName.endsWith('.tsx')
  const { CommonJS, ESNext, NodeNext } = ts.ModuleKind
  const module = isEcmaScript ? (hasJsx ? ESNext : NodeNext) : requiresAlways ? CommonJS : NodeNext
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(lowered?.code ?? text, {
    fileName: hasJsx ? fileName : isEcmaScript ? 'module.mts' : 'module.cts',
    compilerOptions: { ...runnable(ts, compilerOptions), module },
    reportDiagnostics: !lowered,
    ...(transformers && { transformers }),
  })
  refuseSyntaxErrors(ts, diagnostics?.filter((each) => each.file) ?? [], fileName, text)

  const map: SourceMap = { ...JSON.parse(sourceMapText!), sources: [source] }
  const code = outputText.slice(0, outputText.lastIndexOf('//# sourceMappingURL='))
  return withInlineMap(code, lowered ? retargetSourceMap(map, () => lowered) : map)
}

/** The project's options that decide what code means, with a target and JSX that Node can run. */
function runnable(
  { JsxEmit, ScriptTarget }: typeof TypeScript,
  options: TypeScript.CompilerOptions,
): TypeScript.CompilerOptions {
  const { target = ScriptTarget.ES2022, jsx = JsxEmit.Preserve } = options
  const kept = [
    'alwaysStrict',
    'emitDecoratorMetadata',
    'esModuleInterop',
    'experimentalDecorators',
    'jsxFactory',
    'jsxFragmentFactory',
    'jsxImportSource',
    'strict',
    'strictNullChecks',
    'useDefineForClassFields',
    'verbatimModuleSyntax',
  ]
  return {
    ...Object.fromEntries(kept.map((name) => [name, options[name]])),
    target: Math.min(target, ScriptTarget.ES2022),
    jsx: jsx === JsxEmit.Preserve || jsx === JsxEmit.ReactNative ? JsxEmit.ReactJSX : jsx,
    sourceMap: true,
    inlineSources: true,
  }
}
