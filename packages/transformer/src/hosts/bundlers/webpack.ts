// unplugin's webpack loader drops the source map of the first loader to run, which this one is.
import { type Options, readOptions } from '../../options.js'
import { withDefault } from './entry.js'
import { sourceIds } from './lower-module.js'

interface Compiler {
  readonly options: { readonly module: { readonly rules: unknown[] } }
}

/** The webpack plugin: `plugins: [casework()]`. */
function casework(given?: Options): { apply(compiler: Compiler): void } {
  // As a query, the options are part of each module's name in webpack's cache.
  const query = new URLSearchParams({ options: JSON.stringify(readOptions(given)) })
  const loader = require.resolve('./webpack-loader.js')
  const rule = { test: sourceIds, enforce: 'pre', loader, options: String(query) }
  return { apply: ({ options }) => void options.module.rules.push(rule) }
}

export = withDefault(casework)
