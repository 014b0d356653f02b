// Reads the tsconfig and the flags of a native build.
import type TypeScript from 'typescript'
import type { Problem } from '../../diagnostics/catalogue.js'
import { readTsconfig } from '../../tsconfig.js'
import type { Project } from '../engine.js'
import { nativeRefusals } from '../refused-options.js'
import { asksForPolling, type OptionValues, readSettings, refusal } from '../settings.js'
import type { Sync } from './api.js'
import { DiagnosticReader } from './diagnostics.js'

export interface Config extends Omit<Project, 'build'> {
  /** The tsconfig's, with the flags over them. */
  readonly compilerOptions: Sync.CompilerOptions & OptionValues
  /** Those that the command line set. */
  readonly flags: OptionValues
  readonly projectReferences: Sync.ParsedCommandLine['projectReferences']
}

export function readConfig(
  ts: typeof TypeScript,
  api: Sync.API,
  configFile: string,
  flags: Sync.ParsedCommandLine,
): Config {
  const config = parseConfig(api, configFile, flags)
  const compilerOptions: Config['compilerOptions'] & Record<string, unknown> = {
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
    ...(whole?.raw?.contentMappers
      ? [refusal('contentMappers', 'It runs no other program on source files: remove them.')]
      : []),
  ]
  const { fileNames, projectReferences } = config
  // The native compiler's API reads past these, and reports none.
  const syntaxErrors = whole ? ts.getConfigFileParsingDiagnostics({ ...whole, errors: [] }) : []
  return {
    ...readSettings(ts, whole?.options.plugins, compilerOptions, refusals),
    configFile,
    compilerOptions,
    configErrors: [...syntaxErrors, ...new DiagnosticReader(ts).read(config.errors)],
    fileNames,
    flags: { ...(flags.raw ?? {}) },
    projectReferences,
    references:
      projectReferences?.map(({ path }) => ts.resolveProjectReferencePath({ path })) ?? [],
    wantsPolling: asksForPolling(whole?.watchOptions),
  }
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
  return Object.entries(nativeRefusals)
    .filter(([name]) => options[name])
    .map(([name, text]) => refusal(name, text))
}
