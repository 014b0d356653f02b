import { createRollupPlugin, createVitePlugin } from 'unplugin'
import { isComponent } from '../components.js'
import { withDefault } from '../entry.js'
import { ModuleLowerer, type ModuleOptions } from '../lower-module.js'
import { adaptComponentPlugins, type VitePlugin } from './component-plugins.js'
import esbuildPlugin from './esbuild.js'
import { definePlugin } from './unplugin.js'

interface HotUpdate {
  readonly file: string
  read(): string | Promise<string>
}

/** The Vite and Vitest plugin: `plugins: [casework()]`. */
function casework(options?: ModuleOptions): { name: string } {
  const lowerer = new ModuleLowerer(options)
  const shared = (): ReturnType<typeof definePlugin> => definePlugin(lowerer)
  const inner = (): object => createRollupPlugin(shared)()
  // Vite reads the sources twice more without its plugins: to find dependencies, and for workers.
  function config(this: { meta?: { rolldownVersion?: string } } | undefined): object {
    const optimizeDeps = this?.meta?.rolldownVersion
      ? { rolldownOptions: { plugins: [inner()] } }
      : { esbuildOptions: { plugins: [esbuildPlugin(options)] } }
    return { optimizeDeps, worker: { plugins: () => [inner()] } }
  }
  // Vue's plugin compares the edited component with the one that it was given before.
  function handleHotUpdate(update: HotUpdate): void {
    const { file, read } = update
    if (!isComponent(file)) return
    update.read = async () => {
      const text = await read()
      return lowerer.lower(text, file)?.code ?? text
    }
  }
  const configResolved = ({ plugins }: { plugins: readonly VitePlugin[] }): void =>
    adaptComponentPlugins(plugins, lowerer)
  const vite = { config, configResolved, handleHotUpdate }
  return createVitePlugin<undefined, false>(() => ({ ...shared(), vite }))()
}

export = withDefault(casework)
