// The transform that is built on ts-jest, and checks types as that does.
import { createHash } from 'node:crypto'
import {
  type ConfigSet,
  TsJestTransformer,
  type TsJestTransformerOptions,
  type TsJestTransformOptions,
} from 'ts-jest'
import { type Options, readOptions } from '../../options.js'
import { exactVersion } from '../../version.js'
import { LoweringCompiler } from './compiler.js'
import { forCoverage, providerOf } from './coverage.js'

type Transformed = ReturnType<TsJestTransformer['process']>
type JestConfig = TsJestTransformOptions['config']

export class CheckingTransformer extends TsJestTransformer {
  declare protected _compiler: LoweringCompiler
  private readonly options: Options
  private readonly configs = new WeakMap<JestConfig, JestConfig>()

  constructor(private readonly given: TsJestTransformerOptions & Options = {}) {
    super(given)
    this.options = readOptions(given)
  }

  protected override _createCompiler(configSet: ConfigSet): void {
    this._compiler = new LoweringCompiler(configSet, this.options)
  }

  override process(text: string, fileName: string, options: TsJestTransformOptions): Transformed {
    return this.measured(
      super.process(text, fileName, this.marked(options)),
      text,
      fileName,
      options,
    )
  }

  override async processAsync(
    text: string,
    fileName: string,
    options: TsJestTransformOptions,
  ): ReturnType<TsJestTransformer['processAsync']> {
    return this.measured(
      await super.processAsync(text, fileName, this.marked(options)),
      text,
      fileName,
      options,
    )
  }

  override getCacheKey(text: string, fileName: string, options: TsJestTransformOptions): string {
    return createHash('sha1')
      .update(super.getCacheKey(text, fileName, this.marked(options)))
      .update(this._compiler.dependencyKey(fileName, options.cacheFS))
      .update(providerOf(options) ?? '')
      .digest('hex')
  }

  private measured(
    result: Transformed,
    text: string,
    fileName: string,
    options: TsJestTransformOptions,
  ): Transformed {
    const provider = providerOf(options)
    const lowered = provider && this._compiler.lower(text, fileName)
    const code = lowered && forCoverage(result.code, lowered, provider)
    return code && code !== result.code ? { code } : result
  }

  /**
   * ts-jest keeps one compiler for each Jest configuration, and keys its cache by it. The mark keeps
   * this compiler apart from that of a plain ts-jest in the same run, and from an older Casework's.
   */
  private marked(options: TsJestTransformOptions): TsJestTransformOptions {
    const mark = { casework: [exactVersion(), this.given] }
    const config = this.configs.get(options.config) ?? { ...options.config, ...mark }
    this.configs.set(options.config, config)
    return { ...options, config }
  }
}
