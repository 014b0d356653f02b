import { createRollupPlugin } from 'unplugin'
import type { Options } from '../../options.js'
import { withDefault } from './entry.js'
import { definePlugin } from './unplugin.js'

/** That plugin compiles what is on disk, and only warns of what it cannot parse. */
function buildStart({ plugins }: { plugins: readonly { name: string }[] }): void {
  if (!plugins.some(({ name }) => name === 'typescript')) return
  throw new Error(
    '@rollup/plugin-typescript reads files before Casework can lower them. ' +
      'Strip types with a plugin that transforms, such as rollup-plugin-esbuild.',
  )
}

/** The Rollup plugin: `plugins: [casework(), esbuild()]`. */
const casework = (options?: Options): { name: string } =>
  createRollupPlugin<undefined, false>(() => ({
    ...definePlugin(options),
    rollup: { buildStart },
  }))()

export = withDefault(casework)
