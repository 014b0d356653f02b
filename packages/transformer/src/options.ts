/** The options that every host takes. */
export interface Options {
  /** The module that lowered code imports. The default is `@casework/runtime`. */
  readonly runtime?: string | undefined
  /** Global names that no file declares: a label that holds one is no pattern for that reason. */
  readonly globals?: readonly string[] | undefined
}

export const defaultRuntime = '@casework/runtime'

/**
 * Picks Casework's options out of a host's configuration.
 *
 * @throws TypeError when one has the wrong type
 */
export function readOptions(config: { runtime?: unknown; globals?: unknown } = {}): Options {
  const { runtime, globals } = config
  if (runtime !== undefined && (typeof runtime !== 'string' || runtime === '')) {
    throw new TypeError(`Casework's "runtime" option must name a module, as "${defaultRuntime}".`)
  }
  if (globals !== undefined && !isNameList(globals)) {
    throw new TypeError(`Casework's "globals" option must be a list of names, as ["myGlobal"].`)
  }
  return { runtime, globals }
}

const isNameList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string')

/** What a tsconfig.json names as the `transform` of Casework's plugin entry. */
export const pluginName = '@casework/transformer'

export const isPluginEntry = (entry: unknown): entry is Record<string, unknown> =>
  typeof entry === 'object' &&
  entry !== null &&
  'transform' in entry &&
  entry.transform === pluginName

/**
 * The options on Casework's entry among a tsconfig's `plugins`, under those that a host was given.
 *
 * @throws TypeError when one has the wrong type
 */
export function pluginOptions(plugins: unknown, given: Options = {}): Options {
  const entry = Array.isArray(plugins) ? plugins.find(isPluginEntry) : undefined
  const { runtime = entry?.runtime, globals = entry?.globals } = given
  return readOptions({ runtime, globals })
}
