// The edit that `casework init` makes to one tsconfig.json.
import type { JSONPath, Node } from 'jsonc-parser'
import { editorPluginName, isEditorEntry, isPluginEntry, pluginName } from '../options.js'
import { append, inline, parseJson } from './json-insert.js'
import { effectivePlugins, ownPlugins, type TsconfigFile } from './tsconfig-file.js'

/** Only a new entry is strict: one that is there may have warnings, and is to go on building. */
const compilerEntry = { transform: pluginName, transformProgram: true, strict: true }
const editorEntry = { name: editorPluginName }
const pluginsPath = ['compilerOptions', 'plugins']

/** The text of `config` with both plugin entries in force; the same text if they already are. */
export function withPlugins(config: TsconfigFile): string {
  const plugins = effectivePlugins(config) ?? []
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

function set(text: string, object: JSONPath, key: string, value: string): string {
  const old = nodeAt(text, [...object, key])
  return old
    ? text.slice(0, old.offset) + value + text.slice(old.offset + old.length)
    : append(text, nodeAt(text, object)!, [`"${key}": ${value}`])
}

/** Of two members with one key, the last counts. */
const nodeAt = (text: string, path: JSONPath): Node | undefined =>
  path.reduce(
    (node, step) =>
      typeof step === 'number'
        ? node?.children?.[step]
        : node?.children?.findLast((member) => member.children?.[0]?.value === step)?.children?.[1],
    parseJson(text),
  )
