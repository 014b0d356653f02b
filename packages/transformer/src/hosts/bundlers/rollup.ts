import { createRollupPlugin } from 'unplugin'
import { withDefault } from '../entry.js'
import { ModuleLowerer, type ModuleOptions } from '../lower-module.js'
import { supplyDeclarations, type TsdownConfig } from './tsdown.js'
import { definePlugin } from './unplugin.js'

/** That plugin compiles what is on disk, and only warns of what it cannot parse. */
function buildStart({ plugins }: { plugins: readonly { name: string }[] }): void {
  if (!plugins.some(({ name }) => name === 'typescript')) return
  throw new Error(
    '@rollup/plugin-typescript reads files before Casework can lower them. ' +
      'Strip types with a plugin that transforms, such as rollup-plugin-esbuild.',
  )
}

/** The plugin for Rollup, Rolldown and tsdown: `plugins: [casework(), esbuild()]`. */
function casework(options?: ModuleOptions): { name: string } {
  const lowerer = new ModuleLowerer(options)
  const lowering = (): { name: string } =>
    createRollupPlugin<undefined, false>(() => ({
      ...definePlugin(lowerer),
      rollup: { buildStart },
    }))()
  const tsdownConfigResolved = (config: TsdownConfig): void =>
    supplyDeclarations(config, lowering())
  return Object.assign(lowering(), { tsdownConfigResolved })
}

export = withDefault(casework)
