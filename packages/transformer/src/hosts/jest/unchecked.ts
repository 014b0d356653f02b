// The transform of a project without ts-jest, as one on TypeScript 7 is. It checks no types.
import { createHash } from 'node:crypto'
import type { TsJestTransformOptions as TransformOptions } from 'ts-jest'
import { lowerChecked } from '../../lower/lower-to-run.js'
import { type Options, pluginOptions, readOptions } from '../../options.js'
import { withoutOmissions } from '../../text/omissions.js'
import { exactVersion } from '../../version.js'
import { Projects } from '../nearest-project.js'
import { transpile } from '../transpile.js'
import { forCoverage, providerOf } from './coverage.js'
import { hoistMocks } from './mocks.js'

export class UncheckedTransformer {
  private readonly projects = new Projects()
  private readonly given: Options

  constructor(given: Options = {}) {
    this.given = readOptions(given)
  }

  process(text: string, fileName: string, options: TransformOptions): { code: string } {
    const project = this.projects.of(fileName)
    const { ts, compilerOptions } = project
    const own = pluginOptions(compilerOptions.plugins, this.given)
    const checked = lowerChecked(ts, text, fileName, own)
    const isEcmaScript = options.supportsStaticESM
    const code = transpile(
      // Jest, not the tsconfig, says which kind of module this is.
      isEcmaScript
        ? project
        : { ...project, compilerOptions: { ...compilerOptions, verbatimModuleSyntax: false } },
      {
        fileName,
        source: fileName,
        text,
        lowered: checked && withoutOmissions(checked),
        isEcmaScript,
        requiresAlways: !options.supportsDynamicImport,
      },
      { before: [hoistMocks(ts)] },
    )
    const provider = providerOf(options)
    return { code: checked && provider ? forCoverage(code, checked, provider) : code }
  }

  getCacheKey(text: string, fileName: string, options: TransformOptions): string {
    const { ts, compilerOptions } = this.projects.of(fileName)
    const { configString, supportsStaticESM, supportsDynamicImport } = options
    const jest = [configString, supportsStaticESM, supportsDynamicImport, providerOf(options)]
    return createHash('sha1')
      .update(JSON.stringify([exactVersion(), ts.version, compilerOptions, jest, fileName, text]))
      .digest('hex')
  }
}
