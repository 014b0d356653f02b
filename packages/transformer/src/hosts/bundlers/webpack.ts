// unplugin's webpack loader drops the source map of the first loader to run, which this one is.
import type { Options } from '../../options.js'
import { withDefault } from '../entry.js'
import { sourceIds } from '../lower-module.js'
import { loaderWith } from './loader-rule.js'

interface Compiler {
  readonly options: { readonly module: { readonly rules: unknown[] } }
}

/** The plugin for webpack and Rspack: `plugins: [casework()]`. */
function casework(given?: Options): { apply(compiler: Compiler): void } {
  const { loader, options } = loaderWith(given)
  // As a query, the options are part of each module's name in webpack's cache.
  const rule = { test: sourceIds, enforce: 'pre', loader, options: JSON.stringify(options) }
  return { apply: ({ options }) => void options.module.rules.push(rule) }
}

export = withDefault(casework)
