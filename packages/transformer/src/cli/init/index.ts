import path from 'node:path'
import { parseArgs } from 'node:util'
import { advice } from './init-advice.js'
import { setUpParser } from './init-parser.js'
import { withPlugins } from './init-plugins.js'
import { shownPath } from './text-file.js'
import { findConfig, readTsconfig, referencedConfigs, type TsconfigFile } from './tsconfig-file.js'

export const initHelp = `Usage: casework init [-p tsconfig]

Adds Casework's plugin entries to tsconfig.json and to the projects that it references, and says
what to install. Comments and formatting are kept, and a second run changes nothing. In a project
whose typescript is version 7, it installs the parser that Casework needs there.

Options:
  -p, --project <path>  A tsconfig file or its folder. The default is the nearest tsconfig.json`

export function initCommand(args: string[]): number {
  const { values } = parseArgs({ args, options: { project: { type: 'string', short: 'p' } } })
  const root = findConfig(values.project)
  const configs = withReferences(root)
  const projects = configs.filter(compilesFiles)
  // Every edit is tried before the first is written, so a faulty file stops them all.
  projects.forEach(withPlugins)
  for (const config of projects) {
    // Worked out afresh, since this project may extend one that has just been written.
    const text = withPlugins(config)
    const name = shownPath(config.fileName)
    if (text !== config.text) config.replace(text)
    console.log(text === config.text ? `${name} has the plugins.` : `Added the plugins to ${name}.`)
  }
  setUpParser(path.dirname(root))
  for (const paragraph of advice(path.dirname(root), configs.length > 1))
    console.log(`\n${paragraph}`)
  return 0
}

function withReferences(root: string): TsconfigFile[] {
  const configs = new Map([[root, readTsconfig(root)]])
  for (const config of configs.values()) {
    for (const fileName of referencedConfigs(config)) {
      if (!configs.has(fileName)) configs.set(fileName, readTsconfig(fileName))
    }
  }
  return [...configs.values()]
}

/** False of a file that only lists other projects. */
function compilesFiles(config: TsconfigFile): boolean {
  const { files, include = [] } = config.json
  const isEmpty = (list: unknown): boolean => Array.isArray(list) && list.length === 0
  return !(isEmpty(files) && isEmpty(include) && referencedConfigs(config).length > 0)
}
