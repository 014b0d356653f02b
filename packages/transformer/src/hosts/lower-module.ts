// For hosts that are handed one module at a time, and check no types.
import type { HostHints, LoweredFile } from '../lower/lower-file.js'
import { lowerChecked } from '../lower/lower-to-run.js'
import { type Options, pluginOptions, readOptions } from '../options.js'
import { isLowerable } from '../syntax/parse.js'
import { mayNeedLowering } from '../syntax/quick-test.js'
import { withInlineMap } from '../text/emitted-maps.js'
import { withoutOmissions } from '../text/omissions.js'
import { createSourceMap, type Mapped, type SourceMap } from '../text/source-map.js'
import { isComponent, lowerComponent, lowerScript, scriptsWithSyntax } from './components.js'
import { Projects } from './nearest-project.js'

/** A bundler's id may have a query, as in `worker.ts?worker_file`. */
export const sourceIds = /\.(tsx|[cm]?ts|vue|svelte)(\?|$)/

export interface ModuleOptions extends Options {
  /** Whether the TypeScript scripts of `.vue` and `.svelte` files are lowered. */
  readonly components?: boolean | undefined
}

/** What a host learns beside the result. */
export interface Listener {
  warn?(message: string): void
  /** The result depends on this file too. */
  addDependency?(fileName: string): void
}

export class ModuleLowerer {
  /** The latest lowering of each. */
  readonly loweredComponents = new Map<string, Mapped>()
  /** Learns of each module that is lowered, or that needs no lowering. */
  onLowered: ((fileName: string, lowered: LoweredFile | undefined) => void) | undefined
  private readonly projects = new Projects()
  private readonly given: Options
  private readonly components: boolean

  /**
   * @param textOf picks the text to give; by default, the one that runs
   * @throws TypeError when an option has the wrong type
   */
  constructor(
    options: ModuleOptions = {},
    private readonly hints: HostHints = {},
    private readonly textOf: (lowered: LoweredFile) => Mapped = withoutOmissions,
  ) {
    const { components = false } = options
    if (typeof components !== 'boolean')
      throw new TypeError(`Casework's "components" option must be true or false.`)
    this.given = readOptions(options)
    this.components = components
  }

  /**
   * Undefined leaves the module as it is.
   *
   * @throws SourceError when it has an error that needs no types
   */
  lower(text: string, fileName: string, listener: Listener = {}): Mapped | undefined {
    this.loweredComponents.delete(fileName)
    this.onLowered?.(fileName, undefined)
    if (!(isLowerable(fileName) || isComponent(fileName)) || !mayNeedLowering(text))
      return undefined
    const { ts, compilerOptions, configFiles } = this.projects.of(fileName)
    for (const each of configFiles) listener.addDependency?.(each)
    const options = pluginOptions(compilerOptions.plugins, this.given)
    if (!isComponent(fileName)) {
      const lowered = lowerChecked(ts, text, fileName, options, this.hints)
      this.onLowered?.(fileName, lowered)
      return lowered && this.textOf(lowered)
    }

    const left = scriptsWithSyntax(ts, text, options).filter(
      ({ isTypeScript }) => !(isTypeScript && this.components),
    )
    if (left.length > 0) {
      const advice = left.every(({ isTypeScript }) => isTypeScript)
        ? "Use Casework's Vite plugin with 'components: true', or move that code to a .ts file."
        : `Give its <script> the attribute lang="ts".`
      listener.warn?.(`${fileName} has Casework syntax, which was not lowered. ${advice}`)
    }
    const lowered = this.components
      ? lowerComponent(ts, text, fileName, options, this.textOf)
      : undefined
    if (lowered) this.loweredComponents.set(fileName, lowered)
    return lowered
  }

  /** As `lower`, for one script that a tool has taken out of a component. */
  lowerScript(text: string, fileName: string): Mapped | undefined {
    const { ts, compilerOptions } = this.projects.of(fileName)
    const options = pluginOptions(compilerOptions.plugins, this.given)
    const lowered = this.components ? lowerScript(ts, text, options) : undefined
    return lowered && this.textOf(lowered)
  }

  /** As `lower`, in the form that bundlers take. */
  transform(
    text: string,
    fileName: string,
    listener?: Listener,
  ): { code: string; map: SourceMap } | undefined {
    const lowered = this.lower(text, fileName, listener)
    return lowered && { code: lowered.code, map: createSourceMap(lowered, fileName) }
  }

  /** As `lower`, with the map in a comment. */
  withInlineMap(text: string, fileName: string, listener?: Listener): string | undefined {
    const result = this.transform(text, fileName, listener)
    return result && withInlineMap(`${result.code}\n`, result.map)
  }
}
