// A dry run of `casework migrate --from switches`, against `tsc --noEmit` of the same TypeScript.
import path from 'node:path'
import { inTurns, node, root, tools } from './commands.mjs'
import { generate } from './programs.mjs'
import { project } from './projects.mjs'

const files = 2000
const tsc = path.join(root, 'node_modules/typescript/bin/tsc')

/** A switch on a copy of the tag is none that the route takes. */
function withSites(sites) {
  const every = files / Math.min(files, sites)
  const program = Object.entries(generate(0, files, 8)).map(([name, text], index) => {
    let left = index % every === 0 ? Math.ceil(sites / files) : 0
    const hide = (head) => (left-- > 0 ? head : 'const tag = value.case\n  switch (tag)')
    return [name, text.replaceAll('switch (value.case)', hide)]
  })
  return project(`migrate-${sites}`, Object.fromEntries(program))
}

export function measureMigrating(rounds) {
  const commands = {
    tsc: [tsc, '--noEmit'],
    migrate: [tools.casework, 'migrate', '--from', 'switches'],
  }
  return [200, 2000, 10_000].map((sites) => {
    const cwd = withSites(sites)
    const times = inTurns(Object.keys(commands), rounds, (name) => {
      const start = performance.now()
      const { stdout } = node(commands[name], cwd)
      if (name === 'migrate' && !stdout.includes(`Would migrate ${sites} switches`))
        throw new Error(`Not ${sites} switches: ${stdout.slice(-200)}`)
      return { seconds: (performance.now() - start) / 1000 }
    })
    return { sites, ...times }
  })
}
