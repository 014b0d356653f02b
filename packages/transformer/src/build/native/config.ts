// Reads the tsconfig and the flags of a native build.
import type TypeScript from 'typescript'
import type { Problem } from '../../diagnostics/catalogue.js'
import { readTsconfig } from '../../tsconfig.js'
import { type OptionValues, readSettings, refusal, type Settings } from '../settings.js'
import type { Sync } from './api.js'

export interface Project extends Settings {
  readonly configFile: string
  readonly config: Sync.ParsedCommandLine
  /** The native compiler's API reads past these, and reports none. */
  readonly syntaxErrors: readonly TypeScript.Diagnostic[]
  /** The tsconfig's, with the flags over them. */
  readonly compilerOptions: Sync.CompilerOptions & OptionValues
}

export function readProject(
  ts: typeof TypeScript,
  api: Sync.API,
  configFile: string,
  flags: Sync.ParsedCommandLine,
  isWatching: boolean,
): Project {
  const config = parseConfig(api, configFile, flags)
  const compilerOptions: Project['compilerOptions'] & Record<string, unknown> = {
    ...config.options,
    ...flags.options,
  }
  // `--outDir null` takes an option away.
  for (const [name, value] of Object.entries(flags.raw ?? {})) {
    if (value === null) delete compilerOptions[name]
  }
  const whole = readTsconfig(ts, configFile, { skipsFiles: true }).config
  const refusals = [
    ...refusedOptions(compilerOptions),
    ...(isWatching && whole?.watchOptions
      ? [refusal('watchOptions', "TypeScript 7 has none: remove them, or pass '--engine js'.")]
      : []),
    ...(whole?.raw?.contentMappers
      ? [refusal('contentMappers', 'It runs no other program on source files: remove them.')]
      : []),
  ]
  const { fileNames, projectReferences } = config
  const summary = { options: whole?.options ?? {}, fileNames, projectReferences }
  const settings = readSettings(ts, summary, compilerOptions, refusals)
  const syntaxErrors = whole ? ts.getConfigFileParsingDiagnostics({ ...whole, errors: [] }) : []
  return { ...settings, configFile, config, syntaxErrors, compilerOptions }
}

/** The options on which it depends what `include` finds. */
const selectingOptions = ['allowJs', 'checkJs', 'resolveJsonModule', 'outDir', 'declarationDir']
const noInputs = 18003

/** The API reads a tsconfig without regard to flags, so those that select files are written in. */
function parseConfig(
  api: Sync.API,
  configFile: string,
  flags: Sync.ParsedCommandLine,
): Sync.ParsedCommandLine {
  const config = api.parseConfigFile(configFile)
  const values: OptionValues = { ...(flags.raw ?? {}), ...flags.options }
  const selecting = Object.entries(values).filter(([name]) => selectingOptions.includes(name))
  if (selecting.length === 0) return config
  const json: { compilerOptions?: object } = api.readConfigFile(configFile).config ?? {}
  const { fileNames, errors } = api.parseJsonConfigFileContent(
    { ...json, compilerOptions: { ...json.compilerOptions, ...Object.fromEntries(selecting) } },
    { configFileName: configFile },
  )
  // Only the errors that come from the text have positions.
  const located = config.errors.filter(({ code }) => code !== noInputs)
  return {
    ...config,
    fileNames,
    errors: [...located, ...errors.filter(({ code }) => code === noInputs)],
  }
}

function refusedOptions(options: OptionValues): Problem[] {
  const noBuildInfo = (flag: string): string =>
    `The native engine builds whole and writes no .tsbuildinfo. Remove it, or pass '${flag}'.`
  const noThreads = "TypeScript 7's API picks its own threads. Remove it for this build."
  const advice = {
    incremental: noBuildInfo('--incremental false'),
    // Without `composite` or `incremental`, it has no meaning to `tsc` either.
    ...(!!options.composite && { tsBuildInfoFile: noBuildInfo('--tsBuildInfoFile null') }),
    checkers: noThreads,
    singleThreaded: noThreads,
    traceResolution: 'Only tsc itself acts on it: remove it for this build.',
  }
  return Object.entries(advice)
    .filter(([name]) => options[name])
    .map(([name, text]) => refusal(name, text))
}
