import { loadTypeScript } from '../../load-typescript.js'
import type { Options } from '../../options.js'
import { isPatched } from '../../typescript-internals.js'
import { withDefault } from '../entry.js'
import { ModuleLowerer, sourceIds } from '../lower-module.js'
import { type Loader, loaderFor, readIfThere } from './loading.js'

interface Build {
  readonly initialOptions: {
    readonly define?: Readonly<Record<string, string>>
    readonly loader?: Readonly<Record<string, string>>
  }
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (module: {
      path: string
    }) => { contents: string; loader: Loader; warnings: object[] } | undefined,
  ): void
  onEnd(end: () => { warnings: object[] }): void
}

const wrongDeclarations =
  "tsup reads the files on disk for 'dts', and so writes wrong declarations for Casework's syntax. Run it as 'casework exec tsup'."

/** The esbuild plugin: `plugins: [casework()]`. */
function casework(options?: Options): { name: string; setup(build: object): void } {
  const lowerer = new ModuleLowerer({ ...options, components: false })
  let hasWarned = false
  function setup({ initialOptions, onLoad, onEnd }: Build): void {
    // Any result of `onLoad`, even a warning alone, would keep the file from later plugins.
    const deferred: object[] = []
    onEnd(() => ({ warnings: deferred.splice(0) }))
    onLoad({ filter: sourceIds, namespace: 'file' }, ({ path }) => {
      const warnings: { text: string }[] = []
      const text = readIfThere(path) ?? ''
      const contents = lowerer.withInlineMap(text, path, {
        warn: (text) => warnings.push({ text }),
      })
      if (contents === undefined) return void deferred.push(...warnings)
      if (initialOptions.define?.TSUP_FORMAT && !hasWarned && !isPatched(loadTypeScript())) {
        hasWarned = true
        warnings.push({ text: wrongDeclarations })
      }
      const asked = initialOptions.loader?.[path.slice(path.lastIndexOf('.'))]
      return { contents, loader: asked === 'tsx' ? asked : loaderFor(path), warnings }
    })
  }
  return { name: 'casework', setup }
}

export = withDefault(casework)
