import { type Options, readOptions } from '../../options.js'
import { exactVersion } from '../../version.js'

/** The loader, with all that its result depends on as JSON, where a bundler's cache sees it. */
export const loaderWith = (
  given: Options | undefined,
  name = 'loader',
): { loader: string; options: object } => ({
  loader: require.resolve(`./${name}.js`),
  options: JSON.parse(JSON.stringify({ ...readOptions(given), version: exactVersion() })),
})
