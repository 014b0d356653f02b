// tsdown makes declarations from the files on disk, as one module `x.d.ts` for each `x.ts`, and then
// bundles them. This loads those modules first, from what `casework build` emits.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { SourceMap } from '../../text/source-map.js'
import { runBuild } from '../build-command.js'

interface InputOptions {
  plugins?: unknown
}

/** Tried with tsdown 0.23. */
export interface TsdownConfig {
  readonly cwd: string
  readonly dts: unknown
  readonly tsconfig: string | false | undefined
  inputOptions?: InputOptions | ((options: InputOptions, ...rest: unknown[]) => unknown)
}

/** @param lowering the plugin again: the pass for CommonJS declarations has none of the user's */
export function supplyDeclarations(config: TsdownConfig, lowering: object): void {
  const { cwd, dts, tsconfig, inputOptions: own } = config
  if (!dts) return
  if (!tsconfig) throw new Error("Casework needs a tsconfig.json to write tsdown's declarations.")
  const emitter = new DeclarationEmitter(tsconfig, cwd)
  const declarations = {
    name: 'casework:declarations',
    watchChange: () => emitter.forget(),
    load: {
      order: 'pre',
      filter: { id: /\.d\.[cm]?ts$/ },
      handler: (id: string) => emitter.moduleAt(id),
    },
  }
  config.inputOptions = async (given, ...rest) => {
    const options =
      typeof own === 'function'
        ? (((await own(given, ...rest)) as InputOptions | undefined) ?? given)
        : mergeInto(given, own)
    return { ...options, plugins: [lowering, declarations, options.plugins] }
  }
}

/** As tsdown merges its defaults and the user's options: deeply, and joining lists. */
function mergeInto<Value>(defaults: Value, own: Value | undefined): Value {
  if (Array.isArray(defaults) && Array.isArray(own)) return [...own, ...defaults] as Value
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value?.constructor === Object
  if (!isPlain(defaults) || !isPlain(own)) return own ?? defaults
  const merged = Object.keys(own).map((key) => [key, mergeInto(defaults[key], own[key])])
  return { ...defaults, ...Object.fromEntries(merged) }
}

class DeclarationEmitter {
  /** By the name that each would have beside its source. */
  private outputs: Map<string, string> | undefined

  constructor(
    private readonly tsconfig: string,
    private readonly cwd: string,
  ) {}

  forget(): void {
    this.outputs = undefined
  }

  moduleAt(id: string): { code: string; map: SourceMap } | undefined {
    const sources = [id.replace(/\.d(\.[cm]?ts)$/, '$1'), id.replace(/\.d\.ts$/, '.tsx')]
    const source = sources.find((each) => each !== id && fs.existsSync(each))
    if (!source || id.includes('/node_modules/')) return undefined
    const outputs = (this.outputs ??= this.emit())
    const [code, map] = [id, `${id}.map`].map((each) => outputs.get(path.resolve(each)))
    if (code === undefined || map === undefined)
      throw new Error(`Casework has no declarations for ${source}: add it to ${this.tsconfig}.`)
    return { code, map: { ...JSON.parse(map), sourceRoot: undefined, sources: [source] } }
  }

  private emit(): Map<string, string> {
    const { root } = path.parse(path.resolve(this.tsconfig))
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'casework-'))
    // tsdown checks no types either.
    const switches = `--declaration --declarationMap --emitDeclarationOnly --noCheck --noEmit false
      --noEmitOnError false --composite false --incremental false --tsBuildInfoFile null`
    const places = ['--rootDir', root, '--outDir', folder, '--declarationDir', folder]
    try {
      if (!runBuild(['-p', this.tsconfig, ...switches.split(/\s+/), ...places], this.cwd))
        throw new Error('Casework could not write the declarations.')
      const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })
      return new Map(
        names
          .filter((name) => /\.d\.[cm]?ts(\.map)?$/.test(name))
          .map((name) => [path.join(root, name), fs.readFileSync(path.join(folder, name), 'utf8')]),
      )
    } finally {
      fs.rmSync(folder, { recursive: true, force: true })
    }
  }
}
