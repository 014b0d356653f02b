import { pathToFileURL } from 'node:url'
import type TypeScript from 'typescript'
import { lowerToRun } from '../../lower/lower-to-run.js'
import { pluginOptions } from '../../options.js'
import { withInlineMap } from '../../text/emitted-maps.js'
import { retargetSourceMap, type SourceMap } from '../../text/source-map.js'
import { Projects } from '../nearest-project.js'
import { refuseSyntaxErrors } from '../syntax-errors.js'
import type { Format } from './format.js'

const projects = new Projects()

/**
 * The JavaScript of one file, with a source map that leads to the user's text.
 *
 * @throws SourceError when the file does not parse or lower
 */
export function transpile(fileName: string, format: Format): string {
  const { ts, compilerOptions } = projects.of(fileName)
  const text = ts.sys.readFile(fileName)
  if (text === undefined) throw new Error(`Casework cannot read ${fileName}.`)
  const lowered = lowerToRun(ts, text, fileName, pluginOptions(compilerOptions.plugins))

  // With no package.json to read, `transpileModule` tells the format by the extension alone.
  const isEcmaScript = format === 'module'
  const hasJsx = fileName.endsWith('.tsx')
  const module = isEcmaScript && hasJsx ? ts.ModuleKind.ESNext : ts.ModuleKind.NodeNext
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(lowered?.code ?? text, {
    fileName: hasJsx ? fileName : isEcmaScript ? 'module.mts' : 'module.cts',
    compilerOptions: { ...runnable(ts, compilerOptions), module },
    reportDiagnostics: !lowered,
  })
  refuseSyntaxErrors(ts, diagnostics?.filter((each) => each.file) ?? [], fileName, text)

  const map: SourceMap = { ...JSON.parse(sourceMapText!), sources: [pathToFileURL(fileName).href] }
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
