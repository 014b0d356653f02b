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
