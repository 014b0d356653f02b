// From Node 22.15, hooks can run on the program's own thread, where they also serve the imports of
// an ES module that is required.
import Module from 'node:module'
import { fileURLToPath } from 'node:url'
import type { Formats } from './format.js'
import { isSourceUrl, loadSource, meantBy, missedSource } from './imports.js'

interface Context {
  readonly parentURL?: string | undefined
  readonly conditions?: Iterable<string>
}

type Hook = (
  target: string,
  context: Context,
  next: (target: string, context: Context) => object,
) => object

const { registerHooks } = Module as { registerHooks?: (hooks: Record<string, Hook>) => void }

const isRequire = ({ conditions = [] }: Context): boolean => [...conditions].includes('require')

/** False where Node cannot. */
export function hookInThisThread(formats: Formats): boolean {
  registerHooks?.({
    resolve(specifier, context, next) {
      if (isRequire(context)) return next(specifier, context)
      try {
        return next(meantBy(specifier, context.parentURL), context)
      } catch (error) {
        return next(missedSource(error), context)
      }
    },
    load: (url, context, next) =>
      isSourceUrl(url) && !isRequire(context) && formats.isOurs(fileURLToPath(url))
        ? loadSource(url, formats)
        : next(url, context),
  })
  return !!registerHooks
}
