/** The options that every host takes. */
export interface Options {
  /** The module that lowered code imports. The default is `@casework/runtime`. */
  readonly runtime?: string | undefined
  /** Global names that no file declares: a label that holds one is no pattern for that reason. */
  readonly globals?: readonly string[] | undefined
  /** Makes each warning an error. */
  readonly strict?: boolean | undefined
}

type Unchecked = Partial<Record<keyof Options, unknown>>

export const defaultRuntime = '@casework/runtime'

/**
 * Picks Casework's options out of a host's configuration.
 *
 * @throws TypeError when one has the wrong type
 */
export function readOptions(config: Unchecked = {}): Options {
  const { runtime, globals, strict } = config
  if (runtime !== undefined && (typeof runtime !== 'string' || runtime === '')) {
    throw new TypeError(`Casework's "runtime" option must name a module, as "${defaultRuntime}".`)
  }
  if (globals !== undefined && !isNameList(globals)) {
    throw new TypeError(`Casework's "globals" option must be a list of names, as ["myGlobal"].`)
  }
  if (strict !== undefined && typeof strict !== 'boolean') {
    throw new TypeError(`Casework's "strict" option must be true or false.`)
  }
  return { runtime, globals, strict }
}

const isNameList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string')

/** Tells apart, for a cache, the options under which one text may lower or check differently. */
export const optionsKey = ({ runtime, globals, strict }: Options): string =>
  JSON.stringify([runtime, globals, !!strict])

/** What a tsconfig.json names as the `transform` of Casework's plugin entry. */
export const pluginName = '@casework/transformer'
/** What it gives as the `name` of the editor's. */
export const editorPluginName = `${pluginName}/editor`

type Entry = Record<string, unknown>

export const isPluginEntry = (entry: unknown): entry is Entry =>
  typeof entry === 'object' &&
  entry !== null &&
  'transform' in entry &&
  entry.transform === pluginName

export const isEditorEntry = (entry: unknown): entry is Entry =>
  typeof entry === 'object' && entry !== null && 'name' in entry && entry.name === editorPluginName

/**
 * The options on Casework's entry among a tsconfig's `plugins`, under those that a host was given.
 * A project that never runs `tspc` may have the editor's entry alone, and then that counts.
 *
 * @throws TypeError when one has the wrong type
 */
export function pluginOptions(plugins: unknown, given: Unchecked = {}): Options {
  const entries: unknown[] = Array.isArray(plugins) ? plugins : []
  const entry = entries.find(isPluginEntry) ?? entries.find(isEditorEntry)
  const defined = Object.entries(given).filter(([, value]) => value !== undefined)
  return readOptions({ ...entry, ...Object.fromEntries(defined) })
}
