// What Vite's plugins for Vue and Svelte must be told. Tried with their versions 6 and 7.
import fs from 'node:fs'
import { retargetSourceMap, type SourceMap } from '../../text/source-map.js'
import type { ModuleLowerer } from '../lower-module.js'
import { readIfThere } from './loading.js'

interface Files {
  fileExists(fileName: string): boolean
  readFile(fileName: string): string | undefined
  realpath?(fileName: string): string
}

type Hook = { handler?: (this: object, ...args: string[]) => unknown }

export interface VitePlugin {
  readonly name: string
  readonly load?: unknown
  readonly transform?: unknown
  readonly api?: { options?: { script?: { fs?: Files } } }
}

const disk: Files = {
  fileExists: (fileName) => !!fs.statSync(fileName, { throwIfNoEntry: false })?.isFile(),
  readFile: readIfThere,
  realpath: (fileName) => fs.realpathSync(fileName),
}

export function adaptComponentPlugins(
  plugins: readonly VitePlugin[],
  lowerer: ModuleLowerer,
): void {
  for (const { name, api, load, transform } of plugins) {
    if (name === 'vite:vue') {
      lowerImportedTypes(api, lowerer)
      if (load) retargetScripts(load, lowerer)
    } else if (name === 'vite-plugin-svelte:compile' && transform) mapOnce(transform, lowerer)
  }
}

/** A Vue script becomes a module of its own, whose map knows nothing of earlier plugins. */
function retargetScripts(hook: Hook, lowerer: ModuleLowerer): void {
  const { handler } = hook
  if (!handler) return
  hook.handler = function (id = '', ...rest) {
    const loaded = handler.call(this, id, ...rest) as { map?: SourceMap } | undefined
    const lowered = /[?&]type=script\b/.test(id) && lowerer.loweredComponents.get(id.split('?')[0]!)
    return loaded?.map && lowered
      ? { ...loaded, map: retargetSourceMap(loaded.map, () => lowered) }
      : loaded
  }
}

/** Svelte applies the maps of earlier plugins, and the bundler would apply them again. */
function mapOnce(hook: Hook, lowerer: ModuleLowerer): void {
  const { handler } = hook
  if (!handler) return
  hook.handler = function (code = '', id = '', ...rest) {
    const withoutMap = new Proxy(this, {
      get(context, key) {
        const value: unknown =
          key === 'getCombinedSourcemap' ? () => undefined : Reflect.get(context, key)
        return typeof value === 'function' ? value.bind(context) : value
      },
    })
    return handler.call(lowerer.loweredComponents.has(id) ? withoutMap : this, code, id, ...rest)
  }
}

/** For `defineProps<Imported>()`, Vue's compiler reads the imported files itself. */
function lowerImportedTypes(api: VitePlugin['api'], lowerer: ModuleLowerer): void {
  if (!api?.options) return
  const { script } = api.options
  const files = script?.fs ?? disk
  function readFile(fileName: string): string | undefined {
    const text = files.readFile(fileName)
    return text && (lowerer.lower(text, fileName)?.code ?? text)
  }
  api.options = { ...api.options, script: { ...script, fs: { ...files, readFile } } }
}
