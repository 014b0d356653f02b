import {
  type CompiledOutput,
  type CompilerInstance,
  type ConfigSet,
  type TsJestCompileOptions,
  TsJestCompiler,
} from 'ts-jest'
import type TypeScript from 'typescript'
import type { HostHints, LoweredFile } from '../../lower/lower-file.js'
import { lowerChecked } from '../../lower/lower-to-run.js'
import { isPluginEntry, type Options, pluginOptions } from '../../options.js'
import { retargetOutput } from '../../text/emitted-maps.js'
import { withoutOmissions } from '../../text/omissions.js'
import { isCheckOn, targetsES5 } from '../../tsconfig.js'
import { Dependencies } from './dependencies.js'
import { withLoweringService } from './language-service.js'

/** ts-jest's compiler, working on lowered text and answering in terms of the user's. */
export class LoweringCompiler implements CompilerInstance {
  private readonly options: Options
  private readonly hints: HostHints
  /** Undefined under `isolatedModules`, where no file's outcome depends on another. */
  private readonly dependencies: Dependencies | undefined
  private inner: { compiler: TsJestCompiler; knowsUpTo: number } | undefined

  constructor(
    private readonly configSet: ConfigSet,
    given: Options,
  ) {
    const { compilerModule: ts, isolatedModules, useESM } = configSet
    // ts-jest declares it more loosely than it builds it.
    const parsedTsConfig = configSet.parsedTsConfig as TypeScript.ParsedCommandLine
    const { plugins, verbatimModuleSyntax } = parsedTsConfig.options
    this.options = pluginOptions(plugins, given)
    this.hints = {
      usesRequire: (verbatimModuleSyntax && !useESM) || undefined,
      noImplicitAny: isCheckOn(ts, parsedTsConfig.options, 'noImplicitAny'),
      keepsNames: targetsES5(ts, parsedTsConfig.options),
    }
    this.dependencies = isolatedModules ? undefined : new Dependencies(ts, parsedTsConfig)
    // A compiler that ts-patch has patched would run the plugin on what is already lowered.
    if (Array.isArray(plugins))
      Object.assign(parsedTsConfig.options, { plugins: plugins.filter((it) => !isPluginEntry(it)) })
  }

  /** ts-jest's list stops two imports deep, so `dependencyKey` stands in its place. */
  getResolvedModules(): string[] {
    return []
  }

  /** Changes whenever a file that the types of `fileName` may come from does. */
  dependencyKey(fileName: string, testRun: object): string {
    return this.dependencies?.key(fileName, testRun) ?? ''
  }

  /** @throws SourceError when the file has an error that needs no types */
  lower(text: string, fileName: string): LoweredFile | undefined {
    return lowerChecked(this.configSet.compilerModule, text, fileName, this.options, this.hints)
  }

  getCompiledOutput(text: string, fileName: string, options: TsJestCompileOptions): CompiledOutput {
    // Whatever ts-jest is told to overlook, a file that did not lower must not run.
    const checked = this.lower(text, fileName)
    if (checked && this.configSet.isolatedModules) {
      const lowered = withoutOmissions(checked)
      const { code } = this.compiler().getCompiledOutput(lowered.code, fileName, options)
      return { code: retargetOutput(fileName, code, () => lowered) }
    }
    const { code, diagnostics = [] } = this.compiler().getCompiledOutput(text, fileName, options)
    // ts-jest leaves an ES module's errors to `processAsync`, which Jest 30.5 no longer calls.
    if (this.configSet.useESM && options.supportsStaticESM)
      this.configSet.raiseDiagnostics(diagnostics, fileName)
    return { code }
  }

  /** ts-jest reads each imported file once, so a watching Jest needs a new compiler after an edit. */
  private compiler(): TsJestCompiler {
    const lastChange = this.dependencies?.lastChange ?? 0
    if (!this.inner || this.inner.knowsUpTo < lastChange) {
      const knowsUpTo = Math.max(Date.now(), lastChange)
      const ts = withLoweringService(this.configSet.compilerModule, this.options, this.hints)
      const configSet: ConfigSet = Object.create(this.configSet, { compilerModule: { value: ts } })
      this.inner = { compiler: new TsJestCompiler(configSet, new Map()), knowsUpTo }
    }
    return this.inner.compiler
  }
}
