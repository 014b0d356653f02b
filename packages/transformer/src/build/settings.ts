// What a build takes from the configuration, and what in it is refused.
import type TypeScript from 'typescript'
import { type Problem, problem } from '../diagnostics/catalogue.js'
import { isPluginEntry, type Options, pluginOptions } from '../options.js'
import { spanOf } from '../text/span.js'
import { commandOptions } from './refused-options.js'

/** Compiler options by name. The two compilers give them different types. */
export type OptionValues = Readonly<Record<string, unknown>>

export interface Settings {
  readonly options: Options
  /** With any of these, nothing is built. */
  readonly refusals: readonly TypeScript.Diagnostic[]
}

const nowhere = spanOf(0)

export const refusal = (option: string, advice: string): Problem =>
  problem('optionRefused', nowhere, option, advice)

/**
 * @param pluginEntries as the JavaScript compiler read them, which alone keeps each plugin entry whole
 * @param compilerOptions those in force, flags included
 * @param ownRefusals what only this engine refuses
 */
export function readSettings(
  ts: typeof TypeScript,
  pluginEntries: unknown,
  compilerOptions: OptionValues,
  ownRefusals: readonly Problem[] = [],
): Settings {
  const entries: unknown[] = [pluginEntries].flat()
  const plugins = entries.filter(isRecord)
  const problems = [
    ...commandOptions
      .filter((name) => compilerOptions[name])
      .map((name) => refusal(name, 'Only tsc itself acts on it: remove it for this build.')),
    ...plugins
      .filter((entry) => entry.transform !== undefined && !isPluginEntry(entry))
      .map(({ transform }) =>
        refusal('plugins', `It runs no transformer, so build with tspc for '${transform}'.`),
      ),
    ...ownRefusals,
  ]
  let options: Options = {}
  try {
    options = pluginOptions(plugins)
  } catch (error) {
    if (!(error instanceof TypeError)) throw error
    problems.push(problem('badPluginOption', nowhere, error.message))
  }
  return { options, refusals: problems.map((each) => withoutFile(ts, each)) }
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

export const withoutFile = (
  ts: typeof TypeScript,
  { code, message }: Pick<Problem, 'code' | 'message'>,
): TypeScript.Diagnostic => ({
  file: undefined,
  start: undefined,
  length: undefined,
  code,
  category: ts.DiagnosticCategory.Error,
  messageText: message,
})

/** The kinds of `watchFile` and `watchDirectory` that poll, as TypeScript 5 and 6 number them. */
export const asksForPolling = ({
  watchFile,
  watchDirectory,
}: TypeScript.WatchOptions = {}): boolean =>
  (watchFile !== undefined && watchFile <= 3) ||
  !!watchDirectory ||
  /polling/i.test(process.env.TSC_WATCHFILE?.replace(/^UseFsEvents.*/i, '') ?? '')
