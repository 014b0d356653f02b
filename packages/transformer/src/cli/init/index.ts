import path from 'node:path'
import { parseArgs } from 'node:util'
import { advice } from './advice.js'
import { Draft } from './draft.js'
import { forbidFallthrough } from './fallthrough.js'
import { setUpParser } from './parser.js'
import { withPlugins } from './plugins.js'
import { shownPath } from '../text-file.js'
import { compilesFiles, findConfig, withReferences } from '../tsconfig-file.js'
import { UsageError } from '../usage.js'

export const initHelp = `Usage: casework init [-p tsconfig]
       casework init --all [--dry-run]

Adds Casework's plugin entries to tsconfig.json and to the projects that it references, and says
what to install. Comments and formatting are kept, and a second run changes nothing. In a project
whose typescript is version 7, it installs the parser that Casework needs there.

With --all it sets the whole project up, or the whole workspace from its root: it also installs what
is missing, and edits the scripts and the configurations of the tools in use.

Options:
  --all                 Set the whole project up
  --dry-run             With --all, print the diff and change nothing
  -p, --project <path>  A tsconfig file or its folder. The default is the nearest tsconfig.json`

export async function initCommand(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: {
      project: { type: 'string', short: 'p' },
      all: { type: 'boolean' },
      'dry-run': { type: 'boolean' },
    },
  })
  if (values.all) {
    const { initAll } = await import('./all.js')
    const folder = values.project === undefined ? '.' : path.dirname(findConfig(values.project))
    return initAll(folder, !!values['dry-run'])
  }
  if (values['dry-run']) throw new UsageError("'--dry-run' goes with '--all'.")
  const root = findConfig(values.project)
  const configs = withReferences(root)
  const projects = configs.filter(compilesFiles)
  // Every edit is tried before the first is written, so a faulty file stops them all.
  for (const config of projects) withPlugins(config)
  for (const config of projects) {
    // Worked out afresh, since this project may extend one that has just been written.
    const text = withPlugins(config)
    const name = shownPath(config.fileName)
    if (text !== config.text) config.replace(text)
    console.log(text === config.text ? `${name} has the plugins.` : `Added the plugins to ${name}.`)
  }
  setUpParser(path.dirname(root))
  const draft = new Draft()
  for (const note of forbidFallthrough(
    draft,
    projects.map(({ fileName }) => fileName),
  ))
    console.log(note)
  draft.apply()
  if (!draft.isEmpty) console.log(draft.summary())
  for (const paragraph of advice(path.dirname(root), configs.length > 1))
    console.log(`\n${paragraph}`)
  return 0
}
