import { createEsbuildPlugin } from 'unplugin'
import type { Options } from '../../options.js'
import { withDefault } from './entry.js'
import { definePlugin } from './unplugin.js'

/** The esbuild plugin: `plugins: [casework()]`. */
const casework = (options?: Options): { name: string; setup(build: object): void } =>
  createEsbuildPlugin(() => definePlugin(options))()

export = withDefault(casework)
