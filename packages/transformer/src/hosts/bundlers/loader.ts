// A loader for webpack, Rspack and Turbopack. It must run before the one that strips types.
import type { Options } from '../../options.js'
import { withDefault } from '../entry.js'
import { ModuleLowerer } from '../lower-module.js'

interface LoaderContext {
  readonly resourcePath: string
  getOptions(): Options
  addDependency(fileName: string): void
  emitWarning(warning: Error): void
  callback(error: null, code: string, map: unknown): void
}

const lowerers = new Map<string, ModuleLowerer>()

function loader(this: LoaderContext, text: string, earlierMap: unknown): void {
  const options = this.getOptions()
  const key = JSON.stringify(options)
  const lowerer =
    lowerers.get(key) ?? new ModuleLowerer({ ...options, components: false }, { onlyRuns: true })
  lowerers.set(key, lowerer)
  const result = lowerer.transform(text, this.resourcePath, {
    warn: (message) => this.emitWarning(new Error(message)),
    addDependency: (fileName) => this.addDependency(fileName),
  })
  this.callback(null, result?.code ?? text, result?.map ?? earlierMap)
}

// Callers are not to depend on the type of the context.
export = withDefault(loader as (this: never, text: string, earlierMap: unknown) => void)
