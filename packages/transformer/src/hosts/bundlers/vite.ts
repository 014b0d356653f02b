import { createRollupPlugin, createVitePlugin } from 'unplugin'
import type { LoweredFile } from '../../lower/lower-file.js'
import { isComponent } from '../components.js'
import { withDefault } from '../entry.js'
import { ModuleLowerer, type ModuleOptions } from '../lower-module.js'
import { adaptComponentPlugins, type VitePlugin } from './component-plugins.js'
import esbuildPlugin from './esbuild.js'
import { definePlugin } from './unplugin.js'
import { coveragePlugin } from './vitest-coverage.js'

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
  const latest = new Map<string, LoweredFile | undefined>()
  let isMeasuring = (): boolean => true
  function configResolved({
    plugins,
    test,
  }: {
    plugins: readonly VitePlugin[]
    test?: object
  }): void {
    adaptComponentPlugins(plugins, lowerer)
    const index = plugins.findIndex(({ name }) => name === 'vite:define')
    if (!test || !process.env.VITEST || index < 0) return
    lowerer.onLowered = (fileName, lowered) =>
      latest.set(fileName, isMeasuring() ? lowered : undefined)
    // `casework()` is one plugin, and this is the only way for one to add another. Vite's own
    // `define` comes after the user's plugins, and before Vitest instruments the code.
    ;(plugins as object[]).splice(
      index,
      0,
      coveragePlugin((fileName) => latest.get(fileName)),
    )
  }
  function configureVitest({
    vitest,
  }: {
    vitest: { config: { coverage: { enabled: boolean } } }
  }): void {
    isMeasuring = () => vitest.config.coverage.enabled
  }
  const vite = { config, configResolved, configureVitest, handleHotUpdate }
  return createVitePlugin<undefined, false>(() => ({ ...shared(), vite }))()
}

export = withDefault(casework)
