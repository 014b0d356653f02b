// The edit to Jest's configuration: Casework's transform takes the place of ts-jest's.
import { pluginName } from '../../options.js'
import { type ConfigModule, type ObjectNode, Unsafe } from './config-module.js'
import { isOnTypeScript7 } from './dependencies.js'
import { jestCommand } from './scripts.js'
import { editConfig } from './tools.js'
import type { Package } from './workspace.js'

const entry = `${pluginName}/jest`
const lines = [String.raw`transform: { '\\.tsx?$': '${entry}' }`]
const newConfig = String.raw`module.exports = {
  ${lines[0]},
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': '$1' },
  testMatch: ['**/__tests__/**/*.{ts,tsx}', '**/*.{test,spec}.{ts,tsx}', '!**/*.d.ts'],
}
`

export function editJest(target: Package): void {
  const named = /^jest([.-][\w-]+)*\.(json|[cm]?[jt]s)$/
  const isConfig = (fileName: string): boolean => /(config[^/\\]*|\.json)$/.test(fileName)
  const nearby = [...target.files(named), ...target.files(named, 'test')].filter(isConfig)
  const files = new Set([...nearby, ...target.configsNamedFor(jestCommand)])
  for (const fileName of files)
    edit(target, fileName, target.draft.read(fileName), (config) => config.objects())
  const own = target.table('jest')
  if (Object.keys(own).length > 0) {
    edit(target, target.manifest, JSON.stringify(own), (config) =>
      config.objects(config.property(config.objects()[0]!, 'jest')),
    )
  } else if (files.size === 0 && !target.root && hasNoTransform(target))
    target.draft.write(target.file('jest.config.cjs'), newConfig, `uses ${entry}`)
}

/** Whether Jest has nothing to compile TypeScript with: no ts-jest can be installed, and Babel is not set up. */
const hasNoTransform = (target: Package): boolean =>
  (!!target.dependency('jest') || target.runs(jestCommand)) &&
  isOnTypeScript7(target) &&
  target.files(/^(babel\.config|\.babelrc)/).length === 0 &&
  Object.keys(target.table('babel')).length === 0

/** @param settings the text of Jest's part of the file */
function edit(
  target: Package,
  fileName: string,
  settings: string,
  objectsOf: (config: ConfigModule) => ObjectNode[],
): void {
  if (settings.includes(entry)) return
  if (/@swc\/jest|next\/jest|esbuild-jest|jest-preset-angular/.test(settings))
    return target.draft.leave(
      fileName,
      'left alone, since its transform cannot lower. In its place, add:',
      ...lines,
    )
  // Otherwise Babel transforms, and has the plugin.
  if (!settings.includes('ts-jest') && !hasNoTransform(target)) return
  editConfig(target, fileName, entry, lines, (config) => {
    for (const object of objectsOf(config)) useTransform(config, object, settings)
  })
}

function useTransform(config: ConfigModule, object: ObjectNode, settings: string): void {
  if (config.property(object, 'projects'))
    throw new Unsafe("each of its 'projects' has a transform")
  const transform = config.property(object, 'transform')
  const names = (transform?.type === 'ObjectExpression' ? transform.properties : [])
    .flatMap((each) => (each.type === 'ObjectProperty' ? each.value : []))
    .map((value) => (value.type === 'ArrayExpression' ? value.elements[0] : value))
    // As in `require.resolve('ts-jest')`.
    .map((value) => (value?.type === 'CallExpression' ? value.arguments[0] : value))
    .filter((value) => value?.type === 'StringLiteral' && value.value === 'ts-jest')
  // It takes ts-jest's options.
  for (const name of names) config.replace(name!, config.quote(entry))
  if (names.length > 0) return
  const hasOwn =
    transform?.type === 'ObjectExpression' &&
    transform.properties.some(
      (each) =>
        each.type === 'ObjectProperty' && /ts(?![a-z]{2})|t\|j/.test(config.textOf(each.key)),
    )
  if (hasOwn) throw new Unsafe('its transform of TypeScript is computed')
  if (/Preset\(\s*[^\s)]/.test(settings)) throw new Unsafe("ts-jest's preset is given options")
  const esm = config.isJson ? '{ "useESM": true }' : '{ useESM: true }'
  const value = /Esm\w*Preset|-esm\b/.test(settings)
    ? `[${config.quote(entry)}, ${esm}]`
    : config.quote(entry)
  // The first pattern that matches a file counts.
  config.prependTo(object, 'transform', `${config.quote(String.raw`\.[cm]?tsx?$`)}: ${value}`, '{}')
}
