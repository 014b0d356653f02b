import type { UnpluginOptions } from 'unplugin'
import { isComponent } from '../components.js'
import { type ModuleLowerer, sourceIds } from '../lower-module.js'

/** What Vite and Rollup share. It only lowers: the bundler's own TypeScript step comes after it. */
export function definePlugin(lowerer: ModuleLowerer): UnpluginOptions {
  function handler(
    this: { warn(message: string): void },
    text: string,
    id: string,
  ): { code: string } | undefined {
    const [fileName = '', query] = id.replace(/^virtual-module:/, '').split('?')
    if (!isComponent(fileName) || query === undefined)
      return lowerer.transform(text, fileName, { warn: (message) => this.warn(message) })
    // Vite's search for dependencies takes the scripts out itself. Any other part is cut from
    // the whole component, which has been here.
    const code = id.startsWith('virtual-module:') && lowerer.lowerScript(text, fileName)?.code
    return code ? { code } : undefined
  }
  // Rollup's `order` goes even before plugins that are listed earlier, such as React's.
  const transform = { order: 'pre', filter: { id: sourceIds }, handler }
  return { name: 'casework', enforce: 'pre', transform }
}
