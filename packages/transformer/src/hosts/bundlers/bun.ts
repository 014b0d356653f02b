// `preload = ["@casework/transformer/bun"]`, and `Bun.build({ plugins: [casework] })`.
import fs from 'node:fs'
import path from 'node:path'
import type { Options } from '../../options.js'
import { retargetOutput } from '../../text/emitted-maps.js'
import type { Mapped } from '../../text/source-map.js'
import { withDefault } from '../entry.js'
import { ModuleLowerer, sourceIds } from '../lower-module.js'
import { type Loader, loaderFor, readIfThere } from './loading.js'

interface Builder {
  /** Only `Bun.build` has one. */
  readonly config?: { readonly outdir?: string; readonly sourcemap?: unknown }
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (module: { path: string }) => { contents: string; loader: Loader } | undefined,
  ): void
  onEnd?(end: (result: { outputs: readonly { path: string }[] }) => void): void
}

interface Plugin {
  readonly name: string
  setup(builder: object): void
}

function casework(options?: Options): Plugin {
  const lowerer = new ModuleLowerer({ ...options, components: false })
  function setup(builder: Builder): void {
    const lowerings = new Map<string, Mapped>()
    builder.onLoad({ filter: sourceIds, namespace: 'file' }, ({ path: fileName }) => {
      const lowered = lowerer.lower(readIfThere(fileName) ?? '', fileName, { warn: console.warn })
      if (lowered) lowerings.set(fileName, lowered)
      return lowered && { contents: lowered.code, loader: loaderFor(fileName) }
    })
    const { outdir, sourcemap = 'none' } = builder.config ?? {}
    if (!outdir || !sourcemap || sourcemap === 'none') return
    // Bun takes no map from a plugin, so those that it has written are led on.
    builder.onEnd?.(({ outputs }) => {
      for (const { path: output } of outputs.filter((each) => /\.([cm]?js|map)$/.test(each.path))) {
        const loweringOf = (source: string): Mapped | undefined =>
          [path.dirname(output), outdir]
            .map((base) => lowerings.get(path.resolve(base, source)))
            .find(Boolean)
        const text = fs.readFileSync(output, 'utf8')
        const retargeted = retargetOutput(output, text, loweringOf)
        if (retargeted !== text) fs.writeFileSync(output, retargeted)
      }
    })
  }
  return { name: 'casework', setup }
}

const { Bun } = globalThis as { Bun?: { plugin(plugin: Plugin): void } }
Bun?.plugin(casework())

// It is a plugin itself, and makes one with options.
const entry: typeof casework & Pick<Plugin, 'setup'> = Object.assign(casework, {
  setup: casework().setup,
})
export = withDefault(entry)
// Node finds the names that a CommonJS module exports by looking for such assignments.
module.exports.setup = entry.setup
