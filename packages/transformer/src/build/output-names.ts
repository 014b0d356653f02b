import path from 'node:path'
import type TypeScript from 'typescript'
import type { Project } from './engine.js'

type Placing = Pick<Project, 'configFile' | 'compilerOptions'>

/** Both compilers name, and number, the options that place an output alike. */
export const placingOptions = ({
  configFile,
  compilerOptions,
}: Placing): TypeScript.CompilerOptions =>
  ({
    ...compilerOptions,
    configFilePath: configFile.replaceAll(path.sep, '/'),
  }) as TypeScript.CompilerOptions

/** The files that a build writes for these sources, which without a `rootDir` must be all. */
export function outputNames(
  ts: typeof TypeScript,
  project: Placing,
  fileNames: readonly string[],
): string[] {
  const config = { options: placingOptions(project), fileNames: [...fileNames], errors: [] }
  const ignoresCase = !ts.sys.useCaseSensitiveFileNames
  return config.options.noEmit
    ? []
    : [...new Set(fileNames.flatMap((each) => ts.getOutputFileNames(config, each, ignoresCase)))]
}
