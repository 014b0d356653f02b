// The edits to the configurations of bundlers and runtimes.
import fs from 'node:fs'
import { pluginName } from '../../options.js'
import { ConfigModule, Unsafe } from './config-module.js'
import type { Package } from './workspace.js'

/** A module with this stem, as in `vite.config.ts`, `vitest.config.e2e.ts` and `webpack.prod.config.js`. */
const configNamed = (stem: string): RegExp =>
  new RegExp(String.raw`^${stem}(\.[\w-]+)*\.config(\.[\w-]+)*(?<!\.d)\.[cm]?[jt]s$`)

/**
 * Makes one edit to a configuration, or leaves it and says what to add.
 *
 * @param entry of Casework's, which the file names once it is edited
 */
export function editConfig(
  { draft }: Package,
  fileName: string,
  entry: string,
  lines: readonly string[],
  edit: (config: ConfigModule) => void,
): void {
  const text = draft.read(fileName)
  if (text.includes(entry)) return
  try {
    const config = new ConfigModule(text, fileName)
    edit(config)
    draft.write(fileName, config.edited(), `uses ${entry}`)
  } catch (error) {
    if (!(error instanceof Unsafe)) throw error
    draft.leave(fileName, `left alone, since ${error.message}. Add:`, ...lines)
  }
}

interface Bundler {
  readonly stem: string
  readonly entry: string
  readonly key?: string
  /** Whether it runs with no configuration, and so may get a new one. */
  readonly hasDefaults?: boolean
}

const bundlers: readonly Bundler[] = [
  { stem: 'vite', entry: 'vite', hasDefaults: true },
  { stem: 'vitest', entry: 'vite', hasDefaults: true },
  { stem: 'rollup', entry: 'rollup' },
  { stem: 'rolldown', entry: 'rollup' },
  { stem: 'tsdown', entry: 'rollup', hasDefaults: true },
  { stem: 'tsup', entry: 'esbuild', key: 'esbuildPlugins', hasDefaults: true },
  { stem: 'webpack', entry: 'webpack' },
  { stem: 'rspack', entry: 'webpack' },
]

export function editTools(target: Package): void {
  for (const bundler of bundlers) addPlugin(target, bundler)
  wrapNext(target)
  addToBabel(target)
  preloadInBun(target)
  adviseOnOthers(target)
}

function addPlugin(
  target: Package,
  { stem, key = 'plugins', hasDefaults, ...bundler }: Bundler,
): void {
  const { draft } = target
  const entry = `${pluginName}/${bundler.entry}`
  const hasComponents =
    bundler.entry === 'vite' && ['vue', 'svelte'].some((name) => target.dependency(name))
  const call = `casework(${hasComponents ? '{ components: true }' : ''})`
  const lines = [`import casework from '${entry}'`, `${key}: [${call}]`]
  const commands = `${stem}(-node|-cli|-dev-server)?`
  const files = new Set([...target.files(configNamed(stem)), ...target.configsNamedFor(commands)])
  for (const fileName of files) {
    const text = draft.read(fileName)
    if (
      bundler.entry === 'vite' &&
      /\b(projects|workspace)\s*:/.test(text) &&
      !text.includes(entry)
    )
      draft.leave(
        fileName,
        "Vitest's projects do not inherit its plugins. In the configuration of each, write:",
        ...lines,
      )
    // It has the plugins of that one.
    if (stem === 'vitest' && /['"]\.\/vite\.config\b/.test(text)) continue
    editConfig(target, fileName, entry, lines, (config) => {
      for (const object of config.objects()) config.prependTo(object, key, call)
      config.addImport('casework', entry)
    })
  }
  if (files.size > 0 || !target.runs(commands)) return
  // Vitest reads Vite's configuration.
  if (stem === 'vitest' && (target.runs('vite') || target.files(configNamed('vite')).length > 0))
    return
  const isElsewhere =
    fs.existsSync(target.file(`${stem}.config.json`)) || Object.keys(target.table(stem)).length > 0
  if (isElsewhere || !hasDefaults)
    draft.leave(
      target.manifest,
      `${stem} has no configuration that a plugin could be added to. In ${stem}.config.mjs, write:`,
      ...lines,
    )
  else
    draft.write(
      target.file(`${stem}.config.mjs`),
      `${lines[0]}\n\nexport default { ${lines[1]} }\n`,
      `uses ${entry}`,
    )
}

function wrapNext(target: Package): void {
  const entry = `${pluginName}/next`
  const lines = [`import withCasework from '${entry}'`, 'export default withCasework(nextConfig)']
  const files = target.files(/^next\.config\.[cm]?[jt]s$/)
  for (const fileName of files) {
    editConfig(target, fileName, entry, lines, (config) => {
      config.wrap(config.exported, 'withCasework(', ')')
      config.addImport('withCasework', entry)
    })
  }
  if (files.length === 0 && target.runs('next'))
    target.draft.write(
      target.file('next.config.mjs'),
      `${lines[0]}\n\nexport default withCasework({})\n`,
      `uses ${entry}`,
    )
}

function addToBabel(target: Package): void {
  const entry = `${pluginName}/babel`
  const lines = [`plugins: ['${entry}']`]
  for (const fileName of target.files(/^(babel\.config|\.babelrc)(\.(json|[cm]?[jt]s))?$/)) {
    editConfig(target, fileName, entry, lines, (config) => {
      for (const object of config.objects())
        config.prependTo(object, 'plugins', config.quote(entry))
    })
  }
  if (Object.keys(target.table('babel')).length === 0) return
  editConfig(target, target.manifest, entry, lines, (config) => {
    const [babel] = config.objects(config.property(config.objects()[0]!, 'babel'))
    config.prependTo(babel!, 'plugins', config.quote(entry))
  })
}

/** `bun test` has a list of its own. */
function preloadInBun(target: Package): void {
  const { draft } = target
  const [fileName, entry] = [target.file('bunfig.toml'), `${pluginName}/bun`]
  const text = draft.read(fileName)
  const runsSource = target.runs(String.raw`bun (test|.*\.(tsx|[cm]?ts))`)
  if (text.includes(entry) || !(runsSource || target.dependency('@types/bun'))) return
  const line = `preload = ["${entry}"]`
  if (/\bpreload\b|^\s*test\s*[.=]/m.test(text))
    return draft.leave(
      fileName,
      'left alone, since it preloads already. Add, at the top and under [test]:',
      line,
    )
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const withTest = /^\[test\]/m.test(text)
    ? text
    : `${text}${/[^\n]$/.test(text) ? newline : ''}${newline}[test]${newline}`
  draft.write(
    fileName,
    line + newline + withTest.replace(/^\[test\][^\r\n]*/m, `$&${newline}${line}`),
    `preloads ${entry}`,
  )
}

/** Tools whose configuration is no place for a plugin, or needs a choice. */
function adviseOnOthers(target: Package): void {
  const { draft, manifest } = target
  const see = (section: string): string => `See "${section}" in Casework's docs/hosts.md.`
  if (target.runs('esbuild|bun build'))
    draft.leave(
      manifest,
      `the command lines of esbuild and 'bun build' take no plugin: build from a script. ${see('esbuild')}`,
    )
  if (target.runs('swc'))
    draft.leave(
      manifest,
      "swc's command line takes no plugin that could lower: run 'casework build' in its place.",
    )
  if (target.files(/^deno\.jsonc?$/).length > 0)
    draft.leave(manifest, `Deno needs a preload. ${see('Deno')}`)
  if (target.dependency('@rollup/plugin-typescript'))
    draft.leave(
      manifest,
      `@rollup/plugin-typescript reads the files on disk: replace it. ${see('Rollup')}`,
    )
  for (const fileName of target.files(/^(webpack|rspack)\./)) {
    const text = draft.read(fileName)
    if (text.includes('ts-loader') && !text.includes('transpileOnly'))
      draft.leave(
        fileName,
        'ts-loader would check the files on disk. Give it:',
        'options: { transpileOnly: true }',
      )
  }
  for (const fileName of target.files(/^nest-cli\.json$/)) {
    if (/"(swc|webpack|rspack)"\s*(,|\}|$|:\s*true)/m.test(draft.read(fileName)))
      draft.leave(fileName, `only Nest's tsc builder is set up. ${see('Nest')}`)
  }
}
