// What tsserver loads from the extension, under the very name that a tsconfig gives the plugin.
// tsserver loads a name once, so with that entry as well nothing happens twice.
import type TypeScript from 'typescript'
import plugin from '../../transformer/src/editor/tsserver/index.js'

const factory: TypeScript.server.PluginModuleFactory = (modules) => ({
  create: (info) =>
    plugin(modules).create({
      ...info,
      config: { ...info.config, global: true, onlyWhereInstalled: true },
    }),
})

export = factory
