// The edit that `casework init` makes to one tsconfig.json.
import { editorPluginName, isEditorEntry, isPluginEntry, pluginName } from '../../options.js'
import { append, inline, nodeAt, parseJson, set } from './json-insert.js'
import { effectivePlugins, ownPlugins, readTsconfig, type TsconfigFile } from '../tsconfig-file.js'

/** Only a new entry is strict: one that is there may have warnings, and is to go on building. */
const compilerEntry = { transform: pluginName, transformProgram: true, strict: true }
const editorEntry = { name: editorPluginName }
const pluginsPath = ['compilerOptions', 'plugins']

/** The text of `config` with both plugin entries in force; the same text if they already are. */
export function withPlugins(config: TsconfigFile, read = readTsconfig): string {
  const plugins = effectivePlugins(config, read) ?? []
  const compiler = plugins.find(isPluginEntry)
  const hasEditor = plugins.some(isEditorEntry)
  if (compiler?.transformProgram === true && hasEditor) return config.text

  // A list of its own hides the inherited one, so it starts as a copy of that.
  const added = [
    ...(ownPlugins(config) ? [] : plugins),
    ...(compiler ? [] : [compilerEntry]),
    ...(hasEditor ? [] : [editorEntry]),
  ]
  let text = parseJson(config.text) ? config.text : `${config.text}{}\n`
  if (nodeAt(text, ['compilerOptions'])?.type !== 'object')
    text = set(text, [], 'compilerOptions', '{}')
  if (nodeAt(text, pluginsPath)?.type !== 'array')
    text = set(text, ['compilerOptions'], 'plugins', '[]')
  if (added.length > 0) text = append(text, nodeAt(text, pluginsPath)!, added.map(inline))
  return compiler
    ? set(text, [...pluginsPath, plugins.indexOf(compiler)], 'transformProgram', 'true')
    : text
}
