// Has the compiler check and emit a project as `tsc` does, on all its threads and straight to the
// disk. A program of the API checks on one thread, and hands each output over as text.
import fs from 'node:fs'
import path from 'node:path'
import type TypeScript from 'typescript'
import { retargetOutput } from '../../text/emitted-maps.js'
import { outputNames } from '../output-names.js'
import { exitCodes } from '../request.js'
import type { Sync } from './api.js'
import type { Config } from './config.js'
import type { Session } from './session.js'
import type { Sources } from './sources.js'

/** TypeScript 7.1's types leave this method out. Without it, a build takes the slower way. */
interface WithOrchestrator extends Sync.API {
  createBuildOrchestrator(
    configFiles: string[],
    options: Sync.BuildOrchestratorOptions,
  ): Sync.BuildOrchestrator
}

export interface WholeBuild {
  /** Of every step, in terms of the lowered text. */
  readonly reported: readonly Sync.Diagnostic[]
  readonly emitSkipped: boolean
}

/**
 * It would build referenced projects too, and could not wait for Casework's errors before it
 * emits. And a flag reaches it only as a line of the tsconfig.
 */
export const canBuildWhole = (
  api: Sync.API,
  { references, configErrors, compilerOptions, flags }: Config,
): boolean =>
  'createBuildOrchestrator' in api &&
  references.length + configErrors.length === 0 &&
  !(compilerOptions.noEmitOnError && !compilerOptions.noEmit) &&
  Object.values(flags).every((value) => typeof value === 'boolean')

export function buildWhole(
  ts: typeof TypeScript,
  session: Session,
  config: Config,
  sources: Sources,
): WholeBuild {
  const { api } = session
  const { configFile, flags } = config
  const json: { compilerOptions?: object } = api.readConfigFile(configFile).config ?? {}
  const withFlags = { ...json, compilerOptions: { ...json.compilerOptions, ...flags } }
  session.reader = {
    inputs: undefined,
    read: (fileName) =>
      path.resolve(fileName) === configFile
        ? JSON.stringify(withFlags)
        : sources.read(fileName)?.isLowered
          ? sources.get(fileName)!.code
          : undefined,
  }
  // Lowering while the compiler runs would hold up all its threads.
  for (const fileName of config.fileNames) sources.read(fileName)
  const { status, diagnostics = [] } = (api as WithOrchestrator)
    .createBuildOrchestrator([configFile], { force: true })
    .build()
  const isEmitting = !config.compilerOptions.noEmit
  if (isEmitting) retargetMaps(ts, config, sources)
  return { reported: diagnostics, emitSkipped: isEmitting && status === exitCodes.outputsSkipped }
}

function retargetMaps(ts: typeof TypeScript, config: Config, sources: Sources): void {
  // TypeScript 7 infers no other root, as an older parser would.
  const compilerOptions = { rootDir: path.dirname(config.configFile), ...config.compilerOptions }
  for (const { fileName, lowered } of sources.all()) {
    for (const output of lowered
      ? outputNames(ts, { ...config, compilerOptions }, [fileName])
      : []) {
      const hasMap = output.endsWith('.map') || config.compilerOptions.inlineSourceMap
      if (!hasMap || !fs.statSync(output, { throwIfNoEntry: false })?.isFile()) continue
      const text = fs.readFileSync(output, 'utf8')
      const retargeted = retargetOutput(output, text, () => lowered)
      if (retargeted !== text) fs.writeFileSync(output, retargeted)
    }
  }
}
