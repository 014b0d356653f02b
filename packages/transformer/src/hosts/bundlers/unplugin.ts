import type { UnpluginOptions } from 'unplugin'
import { type Options, readOptions } from '../../options.js'
import { moduleLowerer, sourceIds } from './lower-module.js'

/** What the bundlers share. It only lowers: the bundler's own TypeScript step comes after it. */
export function definePlugin(options?: Options): UnpluginOptions {
  const lowerModule = moduleLowerer(readOptions(options))
  // Rollup's `order` goes even before plugins that are listed earlier, such as React's.
  const transform = {
    order: 'pre',
    filter: { id: sourceIds },
    handler: lowerModule,
  }
  return { name: 'casework', enforce: 'pre', transform }
}
