import { type LowerModule, moduleLowerer } from './lower-module.js'

interface LoaderContext {
  readonly resourcePath: string
  getOptions(): { options: string }
  callback(error: null, code: string, map: unknown): void
}

const lowerers = new Map<string, LowerModule>()

export default function loader(this: LoaderContext, text: string, earlierMap: unknown): void {
  const { options } = this.getOptions()
  const lowerModule = lowerers.get(options) ?? moduleLowerer(JSON.parse(options))
  lowerers.set(options, lowerModule)
  const { code = text, map = earlierMap } = lowerModule(text, this.resourcePath) ?? {}
  this.callback(null, code, map)
}
