import { createEsbuildPlugin, createRollupPlugin, createVitePlugin } from 'unplugin'
import type { Options } from '../../options.js'
import { withDefault } from './entry.js'
import { definePlugin } from './unplugin.js'

/** The Vite and Vitest plugin: `plugins: [casework()]`. */
function casework(options?: Options): { name: string } {
  const shared = (): ReturnType<typeof definePlugin> => definePlugin(options)
  const inner = (): object => createRollupPlugin(shared)()
  // Vite reads the sources twice more without its plugins: to find dependencies, and for workers.
  function config(this: { meta?: { rolldownVersion?: string } } | undefined): object {
    const optimizeDeps = this?.meta?.rolldownVersion
      ? { rolldownOptions: { plugins: [inner()] } }
      : { esbuildOptions: { plugins: [createEsbuildPlugin(shared)()] } }
    return { optimizeDeps, worker: { plugins: () => [inner()] } }
  }
  return createVitePlugin<undefined, false>(() => ({ ...shared(), vite: { config } }))()
}

export = withDefault(casework)
